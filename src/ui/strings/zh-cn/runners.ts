import type { runners as english } from '../en/runners.js';

export const runners: typeof english = {
  runner: {
    label: '运行器',
    names: { 'built-in': '内置', webcontainer: 'WebContainer' },
    builtIn: '速度快，数据不会离开本页。',
    phases: {
      idle: '在本标签页中运行真正的 vitest，需从 StackBlitz 和 npm 加载。',
      boot: '正在启动 WebContainer（1/3）…',
      install: '正在安装 vitest（2/3）…',
      run: '正在运行 vitest（3/3）…',
      ready: 'vitest 已安装就绪。',
    },
    progress: 'WebContainer 的进度',
    cancel: '取消',
    retry: '重试',
    instead: '已改用内置运行器评分，测试完全相同。',
    failed: {
      isolation: '本页没有启用跨源隔离，无法运行 WebContainer。站点须通过 HTTPS 提供，并带上两个响应头。',
      load: '无法从本站加载 WebContainer 的文件，可以试试刷新页面。',
      boot: 'WebContainer 启动失败。',
      install: 'WebContainer 未能安装 vitest。',
      run: 'vitest 在 WebContainer 中没有运行完。',
    },
    pastLimit: (seconds) => `时限为 ${seconds} 秒。`,
    unreachable: '如果刚才断网了，或有插件屏蔽了 stackblitz.com，请解决后刷新页面。',
  },
};
