import type { Phrases } from '../phrasebook.js';
import { ENGINE_PHRASES } from './engine-phrases.js';
import { XML_PHRASES } from './xml-phrases.js';

const EXCEPTIONS = [
  'Error',
  'TypeError',
  'RangeError',
  'ReferenceError',
  'IllegalArgumentException',
  'IllegalStateException',
  'IndexOutOfBoundsException',
  'Resources.NotFoundException',
  'InflateException',
  'ScenarioError',
];

/**
 * What the compiler, the sandbox and the engine say about code that cannot run or was stopped.
 * The words of the JavaScript engine and of the parsers stay as they are, since people search for them.
 */
export const PROBLEM_PHRASES: Phrases = {
  'Line {#line}, column {#column}: {reason}': '第 {line} 行第 {column} 列：{reason}',
  'Line {#line}: {reason}': '第 {line} 行：{reason}',
  ...Object.fromEntries(EXCEPTIONS.map((name) => [`${name}: {reason}`, `${name}: {reason}`])),

  // Compiling
  'Syntax error: {=reason}': '语法错误：{reason}',
  'The answer is larger than the limit of {#size} kB.': '答案超过了 {size} kB 的上限。',
  'The code is nested or chained too deeply to be compiled.': '代码的嵌套或链式调用太深，无法编译。',
  'It is not a text file. Save it as plain text, in UTF-8.': '这不是文本文件。请以 UTF-8 编码保存为纯文本。',
  "'{=module}' cannot be imported. An answer is one file that imports only from the engine: write import { View } from '{=engine}', naming the classes that you need.":
    "无法导入 '{module}'。答案只有一个文件，且只能从引擎导入：请写 import { View } from '{engine}'，并列出要用的类。",
  "import() is not available. Write import { View } from '{=engine}' at the top of the file, naming the classes that you need.":
    "不能使用 import()。请在文件开头写 import { View } from '{engine}'，并列出要用的类。",
  "The engine has no default export. Use braces: import { {=name} } from '{=engine}'.":
    "引擎没有默认导出，请加上花括号：import { {name} } from '{engine}'。",
  "'{=engine}' has no {=name}. The closest name that it has is {=closest}.":
    "'{engine}' 没有导出 {name}，最接近的名称是 {closest}。",
  "An exercise cannot import '{=module}' here.": "练习不能在这里导入 '{module}'。",
  '{fault} Write: export default {=example}': '{fault}请写成：export default {example}',
  'The file has no default export.': '文件没有默认导出。',
  'The default export is an instance, and must be the class itself.': '默认导出的是实例，应当导出类本身。',
  'The default export must be a class that extends {=base}.': '默认导出必须是继承 {base} 的类。',
  'The code has no class {=name} that extends {=base}.': '代码中没有继承 {base} 的 {name} 类。',
  'tree: the number of times that its views are measured is past the limit of {=limit}':
    'View 的测量次数超过了 {limit} 次的上限。',

  // Running
  'Your code threw {=value}. Throw new Error(…) to see the line.':
    '你的代码抛出了 {value}。改为抛出 new Error(…) 就能看到行号。',
  'Your code threw a value that cannot be shown.': '你的代码抛出了一个无法显示的值。',
  'Stack overflow: a method calls itself without end. To call the inherited one, write super, not this.':
    '栈溢出：有方法在无限递归。调用父类的方法要用 super，不是 this。',
  "{=name} is not a function. Check its spelling in the API reference: the engine has only a part of Android's methods.":
    '{name} 不是函数。请对照 API 参考检查拼写：引擎只实现了 Android 的部分方法。',
  "ReferenceError: {=name} is not defined. Add import { {=imported} } from '{=engine}'.":
    "ReferenceError: {name} 未定义。请加上 import { {imported} } from '{engine}'。",
  'ReferenceError: {=name} is not defined. Time is virtual here: use postDelayed(action, milliseconds).':
    'ReferenceError: {name} 未定义。这里的时间是虚拟的，请改用 postDelayed(action, milliseconds)。',
  'ReferenceError: {=name} is not defined': 'ReferenceError: {name} 未定义',
  "TypeError: {=error}. Built-ins and the engine's classes cannot be changed: override the method in a subclass.":
    'TypeError: {error}。内置对象和引擎的类不能修改，请在子类中重写方法。',

  // Stopping
  'This loop was stopped, because it does not seem to end.': '这个循环似乎不会结束，已被终止。',
  'Your code ran too long {where} and was stopped. {advice}': '{where}，你的代码运行太久，已被终止。{advice}',
  'Does this loop ever end?': '这是不是死循环？',
  'Look for something that repeats without end.': '请检查是否有无休止重复的操作。',
  'Your code used up its {#size} MB of memory {where}.': '{where}，你的代码耗尽了 {size} MB 内存。',
  'in the test "{outer} > {group} > {test}"': '在测试“{outer} › {group} › {test}”中',
  'in the test "{group} > {test}"': '在测试“{group} › {test}”中',
  'in the test "{test}"': '在测试“{test}”中',
  'while its file was loading': '加载文件时',
  'while the tests were being set up': '准备测试时',
  'A test waits for a promise that nothing will settle.': '有一项测试在等待永远不会有结果的 Promise。',
  'The memory is at its maximum.': '内存已达上限。',

  // Runners
  'The sandbox did not start.': '沙箱未能启动。',
  'The sandbox failed: {reason}': '沙箱出错：{reason}',
  'The sandbox was given no port.': '沙箱没有收到通信端口。',
  'The worker could not start.': 'Worker 未能启动。',
  'Your code broke the sandbox: {=error}': '你的代码导致沙箱崩溃：{error}',
  'npm ended with code {#code}.\n{=output}': 'npm 已退出，退出码为 {code}。\n{output}',
  'vitest ended early, with code {#code}.\n{=output}': 'vitest 提前退出，退出码为 {code}。\n{output}',
  'vitest reports this test as {=status}.': 'vitest 报告这项测试的状态为 {status}。',
  'The journal of the run cannot be read.': '无法读取这次运行的日志。',
  "vitest's report cannot be read.": '无法读取 vitest 的报告。',

  // Gestures
  'The screen was still busy after {#ms} ms: something keeps posting or invalidating.':
    '{ms} ms 后屏幕仍未静止：有代码在不停地 post 或请求重绘。',
  '{missing} It shows none.': '{missing}一个也没有。',
  '{missing} It shows "{=others}.': '{missing}现有："{others}。',
  ...Object.fromEntries(
    Object.entries({ view: ' View ', text: '文字 ', icon: '图标 ' }).flatMap(([kind, word]) => [
      [`There is no ${kind} "{=name}" on the screen.`, `屏幕上找不到${word}"{name}"。`],
      [`There is no ${kind} "{=name}" in {=view}.`, `{view} 中找不到${word}"{name}"。`],
    ]),
  ),
  'A movement must last over 0 ms, not {=ms}.': '移动的时长必须大于 0 ms，不能是 {ms}。',
  'A wait must last 0 ms or more, not {=ms}.': '等待的时长至少为 0 ms，不能是 {ms}。',

  ...ENGINE_PHRASES,
  ...XML_PHRASES,
};
