import type { CallReason } from '../../engine/trace/reasons.js';
import { MENU_CALL_REASONS } from './menu-reasons.js';

export const CALL_REASONS: Record<CallReason, string> = {
  ...MENU_CALL_REASONS,

  'called-by-app': '这次调用来自你自己的代码。',
  'from-touchscreen': '事件从触摸屏传来，先到达窗口的根 View：{view}。',
  'window-callback': 'DecorView 总是先把事件交给 Activity，之后才轮到各个 View。',
  'gesture-began': '手势开始，通知 Activity 一次。',
  'through-the-window': 'Activity 把事件交给它的 Window。',
  'into-the-views': 'Window 把事件交回 DecorView，由它像普通 ViewGroup 一样分发。',
  'no-view-handled': '没有 View 处理这个事件，最后交给 Activity。',

  'ask-intercept-down': '手势开始，在交给子 View 之前，先问 {view} 是否拦截。',
  'ask-intercept-again': '手势由子 View 持有，所以再问一次 {view} 是否拦截。',
  'under-finger': '手指下还没试过的子 View 中，{view} 在最上层。',
  'touch-target': '{view} 消费了 DOWN，所以不论手指移到哪里，后续事件都交给它。',
  'cancel-intercepted': '父容器拦截了，这个事件变成 CANCEL 发给 {view}，此后它不再收到事件。',
  'cancel-passed-on': '父容器收到 CANCEL，转发给原先持有手势的 {view}。',
  'cancel-stale-gesture': '上一个手势还没结束就来了新的 DOWN，所以给 {view} 补发 CANCEL，结束旧手势。',
  'cancel-removed': '{view} 在持有手势时被移出窗口，所以收到 CANCEL。',
  'touch-delegate': '手指按在 TouchDelegate 的区域内，所以事件转发给 {view}。',
  'disallow-relayed': '子 View 把请求向上传给 {view}。',
  'widget-keeps-gesture': '子 View 正在滚动，要求 {view} 在这个手势结束前不要拦截。',

  'listener-goes-first': '{view} 已启用且设有触摸监听器，所以事件先交给监听器。',
  'no-touch-listener': '事件由 {view} 自己处理，它没有触摸监听器。',
  'listener-declined': '触摸监听器返回了 false，所以 {view} 自己处理事件。',
  'listener-was-skipped': '{view} 已禁用，但它的 onTouchEvent 仍会执行。',
  'press-shown': '{view} 进入按下状态。',
  'press-ended': '{view} 退出按下状态。',
  'click-performed': '执行 {view} 的点击。',
  'long-click-performed': '手指一直按在 {view} 上，达到了长按超时。',
  'content-moved': '{view} 的内容滚动到了 ({0}, {1})。',

  'row-clicked': '手指抬起前 {view} 没有滚动，所以第 {0} 行被点击。',
  'page-chosen': '{view} 的当前页变为第 {0} 页。',
  'refresh-began': '{view} 的刷新指示器已就位，开始刷新。',
  'pager-state-changed': '{view} 进入{0|空闲,拖动,归位}状态。',

  'gesture-down': '每个 DOWN 都会立即回调。',
  'gesture-show-press': '手指按住 100 ms，没有超出 TouchSlop。',
  'gesture-tap-up': '手指在长按触发前抬起，且没有超出 TouchSlop。',
  'gesture-scroll': '手指已超出 TouchSlop，内容应滚动 ({0}, {1}) px。',
  'gesture-long-press': '手指按住 400 ms，没有超出 TouchSlop。',
  'gesture-fling': '手指抬起时速度为 ({0}, {1}) px/s，超过了惯性滑动的最小速度。',
  'gesture-tap-confirmed': '第一次 DOWN 之后 300 ms 内没有再次按下，确认为单击。',
  'gesture-double-tap': '第二次 DOWN 来得够快、离得够近，构成双击。',
  'gesture-double-tap-event': '这个事件属于双击中的第二次轻点。',
};
