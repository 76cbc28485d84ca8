import type { editor as english } from '../en/editor.js';

export const editor: typeof english = {
  editor: {
    label: '你的答案（TypeScript）',
    keys:
      'Tab 用于缩进；先按 Esc 再按 Tab 可离开编辑器。Alt+/（Mac 上是 Control+/）或 Ctrl+空格补全代码，' +
      'Ctrl+I 或 Command+I 查看光标处名称的说明，F8 跳到下一个问题。',
    phrases: {
      Completions: '补全建议',
      Diagnostics: '问题',
      'No diagnostics': '没有问题',
      'Selection deleted': '已删除所选内容',
      close: '关闭',
    },
    addsImport: '导入',
    overrides: '重写',
    implements: '实现',
    syntaxError: '语法错误',
    typeError: '类型错误，不影响运行和检查。',
    overload: (index, count) => `${index}/${count}`,
  },
};
