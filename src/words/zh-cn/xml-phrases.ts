import type { Phrases } from '../phrasebook.js';

/** What the engine says of resources, and of the XML of layouts and menus. */
export const XML_PHRASES: Phrases = {
  'XML line {#line}, column {#column}: {problem}': 'XML 第 {line} 行第 {column} 列：{problem}',
  'XML line {#line}: {problem}': 'XML 第 {line} 行：{problem}',
  '{file} line {#line}, column {#column}: {problem}': '{file} 第 {line} 行第 {column} 列：{problem}',
  '{file} line {#line}: {problem}': '{file} 第 {line} 行：{problem}',
  '@layout/{=name}': '@layout/{name}',
  '@menu/{=name}': '@menu/{name}',
  '{problem} Did you mean {=name}?': '{problem}你是不是想写 {name}？',
  '{problem} It has {=written}, which is not {=missing}.': '{problem}现在写的是 {written}，不是 {missing}。',

  // Parsing
  "No XML parser is loaded. Import the engine as 'touchpath/engine'.":
    "没有加载 XML 解析器。请从 'touchpath/engine' 导入引擎。",
  'Duplicate attribute: {=name}.': '属性重复：{name}。',
  'The prefix {=prefix}: is not declared. Add xmlns:{=name}="{=address}" to the root element.':
    '前缀 {prefix}: 没有声明。请在根元素上添加 xmlns:{name}="{address}"。',
  'Elements are nested more than {#depth} deep, which is the limit.': '元素嵌套超过了 {depth} 层的上限。',
  'This has {#count} characters, and the limit is {#limit}.':
    '共有 {count} 个字符，超过了 {limit} 个的上限。',
  '{=problem}. The text is empty.': '{problem}。文本是空的。',
  '{=problem}. This is not text: decode UTF-16 first, and use the source of a compiled file.':
    '{problem}。这不是文本：UTF-16 请先解码，编译过的文件请改用源文件。',
  '{=problem}. Entities are never expanded. Write the character itself, or its number, as in &#160;.':
    '{problem}。实体不会被展开，请直接写字符，或写它的编号，如 &#160;。',
  '{=problem}. For an ampersand, write &amp;.': '{problem}。& 符号请写成 &amp;。',

  // Layouts
  "A {=type} is XML text or '@{=folder}/name', not {=given}.":
    "{type} 应为 XML 文本或 '@{folder}/name'，不能是 {given}。",
  "inflate's root must be a ViewGroup or null, not {=given}.":
    'inflate 的 root 必须是 ViewGroup 或 null，不能是 {given}。',
  "Error inflating class {=tag}: there is no such view here.{hint} To use a class of your own, call LayoutInflater.from(context).registerView('{=name}', YourClass).":
    "Error inflating class {tag}：这里没有这种 View。{hint}要使用自定义 View，请调用 LayoutInflater.from(context).registerView('{name}', YourClass)。",
  ' The nearest is FrameLayout or LinearLayout.': '最接近的是 FrameLayout 或 LinearLayout。',
  ' The nearest is FrameLayout or include.': '最接近的是 FrameLayout 或 include。',
  ' The nearest is {=name}.': '最接近的是 {name}。',
  'Error inflating class {=tag}: {cause}': 'Error inflating class {tag}：{cause}',
  'Cannot add <{=tag}>: {cause}': '无法添加 <{tag}>：{cause}',
  'Cannot register {=tag}: give a tag name, and then a class that extends View.':
    '无法注册 {tag}：请先传标签名，再传继承 View 的类。',
  'You must supply a {=name} attribute.': 'You must supply a {name} attribute。这个属性不能省略。',
  '<merge /> can be used only with a valid ViewGroup root and attachToRoot=true.':
    '只有 root 是有效的 ViewGroup 且 attachToRoot=true 时，才能使用 <merge />。',
  '<merge /> must be the root element.': '<merge /> 必须是根元素。',
  '<layout> must hold exactly one view.': '<layout> 中必须有且只有一个 View。',
  '<include /> cannot be the root element.': '<include /> 不能作为根元素。',
  'This is a menu. Inflate it with a MenuInflater.': '这是菜单，请用 MenuInflater 加载。',
  '<view> needs a class attribute. For a plain view, write <View>.':
    '<view> 需要 class 属性。普通 View 请写 <View>。',
  '<{=tag}> cannot be inside {=parent}, which is not a ViewGroup.':
    '{parent} 不是 ViewGroup，不能包含 <{tag}>。',
  'You must specify a layout in the include tag: <include layout="@layout/name" />.':
    'include 标签必须指定布局：<include layout="@layout/name" />。',
  'One inflation may have {#limit} elements, with all that it includes.':
    '一次加载最多 {limit} 个元素，include 进来的也算在内。',
  'Views are nested more than {#depth} deep, which is the limit. Does a layout include or inflate itself?':
    'View 嵌套超过了 {depth} 层的上限。是不是有布局 include 或加载了它自己？',
  'Could not find method {=method} in {=owner} for android:onClick. Define it on your Activity, and inflate with that Activity as the context.':
    'Could not find method {method}：{owner} 中没有 android:onClick 指定的方法。请在 Activity 中定义它，并用这个 Activity 作为 Context 加载布局。',

  // Menus
  'inflate needs the Menu to fill as its second argument, not {=given}.':
    'inflate 的第二个参数应为要填充的 Menu，不能是 {given}。',
  'Expecting menu, got {=tag}.': 'Expecting menu, got {tag}。根元素必须是 <menu>。',
  'A menu may have {#limit} elements, and this has {#count}.': '菜单最多 {limit} 个元素，这里有 {count} 个。',
  'An <item> can hold only one <menu>.': '一个 <item> 只能包含一个 <menu>。',
  '<{=tag}> can hold only <{=one}> and <{=other}>, not <{=stray}>.':
    '<{tag}> 只能包含 <{one}> 和 <{other}>，不能包含 <{stray}>。',
  '<{=tag}> can hold only <{=one}>, not <{=stray}>.': '<{tag}> 只能包含 <{one}>，不能包含 <{stray}>。',

  // Values
  'An item is "{=value}", which is not {expected}.': '有一项的值是“{value}”，应为{expected}。',
  '{=name} is "{=value}", which is not {expected}.': '{name} 的值是“{value}”，应为{expected}。',
  '{=name} is "{=value}", but must look like {=example}.':
    '{name} 的值是“{value}”，应写成 {example} 的形式。',
  'a number': '数字',
  'a whole number': '整数',
  'a whole number from 0 to {#most}': '整数（0 到 {most}）',
  'true or false': '布尔值 true 或 false',
  'true, false or auto': '下列之一：true、false、auto',
  'a colour: #RGB, #ARGB, #RRGGBB or #AARRGGBB': '颜色：#RGB、#ARGB、#RRGGBB 或 #AARRGGBB',
  'a number with a unit, such as 16dp, 14sp or 1px': '带单位的数值，如 16dp、14sp 或 1px',
  'match_parent, wrap_content or a number with a unit, such as 16dp, 14sp or 1px':
    '带单位的数值（如 16dp、14sp、1px）、match_parent 或 wrap_content',
  '{=name} is "{=value}", which is not one of {=words}.': '{name} 的值是“{value}”，应为下列之一：{words}。',
  'made of {=words}, joined by |': '下列各项用 | 连接的组合：{words}',
  'An element may have {#limit} attributes, with those of its style.':
    '一个元素最多 {limit} 个属性，样式中的也算在内。',
  "obtainStyledAttributes needs the attrs of a view's constructor.":
    'obtainStyledAttributes 需要 View 构造函数收到的 attrs。',
  "A TypedArray takes an attribute's name, not {=given}.": 'TypedArray 需要属性名，传入的却是 {given}。',

  // Resources
  "{=reference} is not among this device's resources.": '这台设备的资源中没有 {reference}。',
  '{=reference} is not modelled.': '引擎没有模拟 {reference}。',
  '{=reference} refers to itself, or through more than {#depth} aliases.':
    '{reference} 引用了自身，或经过的别名超过 {depth} 层。',
  '{=reference} has more than {#depth} ancestors, which is the limit.':
    '{reference} 的继承层级超过了 {depth} 层的上限。',
  '{=reference} has no item for "other".': '{reference} 缺少“other”这一项。',
  'Resources have no kind "{=kind}".{hint} There are {=kinds}.':
    '没有“{kind}”这类资源。{hint}可用的有：{kinds}。',
  'The theme {=reference} is in none of the values files.': '所有 values 文件中都没有主题 {reference}。',
  '{=name} must be an object that holds each entry under its name.': '{name} 必须是以名称为键的对象。',
  "{=name} must be XML as a string. Decode a file's bytes first.":
    '{name} 必须是 XML 字符串。文件的字节请先解码。',
  'A values file starts with <resources>, not <{=tag}>.':
    'values 文件的根元素应为 <resources>，不是 <{tag}>。',
  '<{=tag}> needs a {=name} attribute.': '<{tag}> 需要 {name} 属性。',
  'Cannot format "{=pattern}": {=part} is not %s, %d, %f, %n or %%.':
    '无法格式化“{pattern}”：{part} 不是 %s、%d、%f、%n 或 %%。',
  'Cannot format "{=pattern}": there is no argument for {=part}.':
    '无法格式化“{pattern}”：{part} 没有对应的参数。',
  'Cannot format "{=pattern}": {=part} cannot show {=value}.':
    '无法格式化“{pattern}”：{part} 无法显示 {value}。',
};
