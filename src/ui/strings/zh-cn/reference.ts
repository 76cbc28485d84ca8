import type { reference as english } from '../en/reference.js';

export const reference: typeof english = {
  reference: {
    title: 'API 参考',
    lead:
      '这里列出 `touchpath/engine` 和 `touchpath/testing` 的全部导出，答案只能从前者导入。' +
      '与 Android 同名的类，方法名和参数顺序都与 Android 一致。各条说明取自源码的文档注释，保留英文原文。',
    subjects: {
      views: 'View 与 ViewGroup',
      input: '触摸事件与手势',
      scrolling: '滚动',
      lists: '列表与翻页',
      widgets: '布局与控件',
      animation: '动画',
      menus: '菜单',
      drawing: '绘制',
      time: '时间与消息',
      app: '设备、Activity 与资源',
      trace: '调用记录',
      utilities: '工具',
      testing: '编写测试',
    },
    sections: {
      constructor: '构造函数',
      constants: '常量',
      staticMethods: '静态方法',
      properties: '属性',
      methods: '方法',
      inherited: '继承的成员',
    },
    extendedBy: '子类',
    overrides: '重写自',
    inheritedFrom: (name, count) => `继承自 ${name}（${count}）`,
  },
};
