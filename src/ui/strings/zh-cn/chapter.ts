import type { chapter as english } from '../en/chapter.js';

export const chapter: typeof english = {
  languageName: '简体中文',
  siteDescription: '一门讲解 Android View 触摸体系的交互式课程。',
  notFound: {
    title: '页面不存在',
    text: '这个地址沿着 View 树一路分发下去，又一路传了回来，没有页面消费它。',
    home: '返回首页',
  },
  cell: {
    edit: '编辑',
    run: '运行',
    reset: '重置',
    editor: (file) => `${file}。Tab 用于缩进；先按 Esc 再按 Tab 可离开编辑器。`,
  },
  lookUp: {
    title: '查阅',
    cheatSheet: '速查表',
    api: 'API 参考',
    seeItRun: (chapter) => `到“${chapter}”中看演示`,
  },
  myth: '误区',
  prediction: {
    title: '猜一猜',
    right: '答对了。',
    wrong: (answer) => `不对。答案是：${answer}。`,
  },
};
