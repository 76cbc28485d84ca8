import { REASONS } from '../../../words/zh-cn/explain.js';
import type { Stretch } from '../../plot/lanes.js';
import { areTooMany } from '../../plot/stretches.js';
import type { stepper as english } from '../en/stepper.js';

function stretch({ from, to, due }: Stretch): string {
  if (to === undefined) return `${from} ms 起`;
  if (due !== undefined) return `${to} ms 时取消`;
  return from === to ? `${from} ms` : `${from}–${to} ms`;
}

export const stepper: typeof english = {
  stepper: {
    title: '单步查看',
    close: '关闭',
    notLoaded: '加载失败，请刷新页面',
    loading: '正在回放手势…',
    nothing: '手机上还没有任何操作。先触摸屏幕，再来单步查看。',
    noPhone: '这项测试没有操作手机，没有可以单步查看的内容。',
    noReplay: '无法回放这项测试。',
    cut: '录制已达上限，提前结束。',
    screen: '这一步的手机画面',
    tree: 'View 树',
    steps: '步骤',
    controls: '在手势中前进或后退',
    previousEvent: '上一个事件',
    previousCall: '上一次调用',
    nextCall: '下一次调用',
    nextEvent: '下一个事件',
    event: '事件',
    call: '调用',
    keys: '← → 切换调用，加 Shift 切换事件',
    position: (step, steps, ms) => `第 ${step} / ${steps} 步 · ${ms} ms`,
    fold: '折叠重复项',
    frame: '绘制了一帧，画面有变化。',
    stillScreen: '布局已完成，画面静止，也没有触摸。',
    touchTarget: '触摸目标',
    disallowed: '禁止拦截',
    pressed: '按下状态',
    down: '向下分发：',
    up: '返回：',
    charts: { timeline: '时间线', position: '位置', speed: '速度' },
    noMotion: '这个手势中没有任何移动。',
    backToFault: '跳到那一步',
    fault: {
      threw: '问题出在这里：抛出了异常。',
      extra: (call, result) =>
        `问题出在这里：${call} ${result === undefined ? '被调用了' : `返回了 ${result}`}，参考答案则不会。`,
      missing: (call, result) =>
        `问题出在这里：在参考答案中，这个事件会让 ${call} ${result === undefined ? '被调用' : `返回 ${result}`}。`,
      screen: '问题出在这里：从这一步起，画面与参考答案不同。',
      unknown: '测试就是在这里检查结果的。',
    },
  },
  plot: {
    ms: 'ms',
    units: { position: 'px', speed: 'px/s' },
    finger: (axis) => `手指（${axis} 方向）`,
    rowsOf: (view) => `${view} 的列表项`,
    fingerDown: (id) => (id === 0 ? '手指按下' : `手指 ${id} 按下`),
    pressed: (view) => `${view}：按下状态`,
    timer: (view, timer) => `${view}：${REASONS.timers[timer] ?? timer}`,
    stretches: (all) =>
      areTooMany(all) ? `${all[0]?.from} ms 起，共 ${all.length} 次` : all.map(stretch).join('、'),
  },
};
