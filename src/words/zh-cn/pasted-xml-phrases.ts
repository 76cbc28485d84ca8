import type { Phrases } from '../phrasebook.js';
import { XML_PHRASES } from './xml-phrases.js';

/** Why a pasted layout cannot be read. Here the parser's own words are translated too, since they are most of it. */
export const PASTED_XML_PHRASES: Phrases = {
  ...XML_PHRASES,
  '<layout> must hold a view.': '<layout> 里必须有一个 View。',
  '<{=tag}> is not a view. Paste a file from res/layout.': '<{tag}> 不是 View。请粘贴 res/layout 下的文件。',

  '{fault}. The text is empty.': '{fault}。内容是空的。',
  '{fault}. This is not text: decode UTF-16 first, and use the source of a compiled file.':
    '{fault}。这不是文本：UTF-16 的文件请先解码，编译过的文件请改用它的源文件。',
  '{fault}. Entities are never expanded. Write the character itself, or its number, as in &#160;.':
    '{fault}。这里不会展开实体，请直接写这个字符，或者写它的编号，例如 &#160;。',
  '{fault}. For an ampersand, write &amp;.': '{fault}。& 要写成 &amp;。',
  '{fault}.': '{fault}。',

  'Root element is missing or invalid': '缺少根元素，或者根元素无效',
  'Extra content at the end of the document': '根元素之后还有多余的内容',
  'Unclosed start tag for element `{=name}`': '元素 {name} 的开始标签没有闭合',
  'Unclosed end tag for element {=name}': '元素 {name} 的结束标签没有闭合',
  'Missing end tag for element {=name}': '元素 {name} 缺少结束标签',
  'Attribute value expected': '缺少属性值，或者属性值没有用半角引号括起来',
  'Unclosed attribute': '属性值没有闭合',
  'Unescaped `<` is not allowed in an attribute value': '属性值里的 < 必须转义',
  'Value of the `xml:space` attribute must be "default" or "preserve"':
    'xml:space 的值只能是 "default" 或 "preserve"',
  'Missing end quote': '缺少结束的引号',
  'Expected a name': '这里应当是一个名称',
  'Invalid character': '含有无效字符',
  'Unclosed comment': '注释没有闭合',
  "The string `--` isn't allowed inside a comment": '注释里不能出现 --',
  'Unclosed CDATA section': 'CDATA 段没有闭合',
  'Element content may not contain the CDATA section close delimiter `]]>`':
    '元素内容里不能出现 CDATA 的结束符 ]]>',
  'Unterminated reference (a reference must end with `;`)': '引用没有以分号结束',
  'Invalid character reference': '字符引用无效',
  'Character reference resolves to an invalid character': '字符引用指向无效字符',
  "Named entity isn't defined: {=entity}": '实体 {entity} 没有定义',
  'Invalid XML declaration': 'XML 声明无效',
  'Invalid or unclosed XML declaration': 'XML 声明无效，或者没有闭合',
  "XML declaration isn't allowed here": 'XML 声明只能写在文件开头',
  'XML version is missing or invalid': '缺少 XML 版本号，或者版本号无效',
  'Invalid character in version number': '版本号里有无效字符',
  'Invalid character in encoding name': '编码名称里有无效字符',
  'Only "yes" and "no" are permitted as values of `standalone`': 'standalone 的值只能是 "yes" 或 "no"',
  'Invalid processing instruction': '处理指令无效',
  'Unterminated processing instruction': '处理指令没有结束',
  'Whitespace is required after a processing instruction name': '处理指令的名称后面必须有空白',
  'Unclosed doctype declaration': 'DOCTYPE 声明没有闭合',
  'Unclosed internal subset': 'DOCTYPE 的内部子集没有闭合',
  'Expected a public identifier': '这里应当是公共标识符',
  'Expected a system identifier': '这里应当是系统标识符',
  'Invalid character in public identifier': '公共标识符里有无效字符',
};
