import type { DecisionReason } from '../../engine/trace/reasons.js';
import { MENU_DECISION_REASONS } from './menu-reasons.js';

export const DECISION_REASONS: Record<DecisionReason, string> = {
  ...MENU_DECISION_REASONS,

  'no-touch-target': '不再问 {view} 是否拦截：没有子 View 持有手势，事件直接归它自己。',
  'intercept-disallowed': '不问 {view} 是否拦截：它内部的 View 已禁止它拦截。',
  'disallow-cleared-by-down': 'DOWN 会清除 {view} 的禁止拦截标志，之前的请求作废。',
  'disallow-unchanged': '{view} 的标志已经是这个值，请求不再向上传递。',
  'intercepted-down': '{view} 拦截了 DOWN，子 View 收不到这个手势的任何事件。',
  'intercepted-mid-gesture':
    '{view} 拦截了：这个事件变成子 View 的 CANCEL，它自己的 onTouchEvent 从下一个事件开始接手。',
  'hidden-child-skipped': '{view} 在手指下方，但不可见，所以跳过。',
  'child-declined-down': '{child} 对 DOWN 返回了 false，不会再收到这根手指的事件。',
  'no-child-took-down': '{view} 的子 View 都不消费 DOWN，所以 {view} 像普通 View 一样自己处理。',
  'became-touch-target': '{child} 对 DOWN 返回了 true，成为 {view} 的触摸目标。',
  'finger-joins-target': '新手指落在 {child} 上，而它已持有一根手指，所以并入同一个手势。',
  'finger-goes-to-oldest': '没有子 View 接收新手指，所以交给最早成为触摸目标的 {child}。',
  'no-bubbling': '子 View 没有消费这个事件，但只有 DOWN 才会回传给父容器，所以 {view} 不会处理它。',

  'listener-skipped-disabled': '{view} 已禁用，不调用它的触摸监听器。',
  'listener-consumed': '触摸监听器返回了 true，所以不调用 {view} 的 onTouchEvent。',
  clickable: '{view} 可点击或可长按，所以消费这个手势。',
  'not-clickable': '{view} 既不可点击也不可长按，所以不消费。',
  'disabled-but-clickable': '{view} 已禁用但可点击，所以照样消费手势，只是不作响应。',
  'press-delayed': '{container} 可能要滚动，所以 {view} 等 100 ms 再进入按下状态。',
  'finger-left-view': '手指移出 {view} 超过 {slop} px，按下状态结束。',
  'long-press-not-pressed': '长按定时器到期，但 {view} 已不在按下状态。',
  'long-click-unhandled': '{view} 的长按没有被处理，所以抬起手指仍会触发点击。',
  'no-click-not-pressed': '手指抬起时 {view} 不在按下状态，不触发点击。',
  'no-click-after-long-click': '{view} 的长按已被处理，不触发点击。',
  'no-click-cancelled': '手势被取消，{view} 不触发点击。',

  'within-slop': '手指沿 {view} 的滚动方向移动了 {distance} px，没有超过 {slop} px 的阈值。',
  'drag-began': '手指沿 {view} 的滚动方向移动了 {distance} px，超过 {slop} px 的阈值，开始滚动。',
  'content-fits': '{view} 的内容无需滚动就能显示完整，所以它不会拦截。',
  'fling-caught': '{view} 还在滚动，这次触摸只是让它停下，不算轻点。',
  'fling-speed': '手指以 {speed} px/s 的速度离开 {view}，足以触发惯性滑动。',
  'too-slow-to-fling': '手指以 {speed} px/s 的速度离开 {view}，不足以触发惯性滑动。',
  'no-fling-at-end': '{view} 已滚到内容的尽头，不做惯性滑动。',
  'list-takes-down': '{view} 消费这个手势：它可能是轻点第 {row} 行，也可能是滚动的开始。',
  'row-has-focusable': '这一行里有 Button 之类可获取焦点的 View，所以 {view} 不触发行点击。',

  'nested-scroll-accepted': '{parent} 同意与 {view} 配合嵌套滑动。',
  'nested-child-scrolls': '{view} 内部的 View 正在与它嵌套滑动，{view} 无需拦截。',
  'nested-pre-scroll-taken': '滑动距离先交给 {parent}，它消费了 ({x}, {y}) px。',
  'nested-scroll-left-over': '{view} 还剩 ({x}, {y}) px 没有消费，交给 {parent}。',

  'pager-not-yet':
    '{view} 继续等待：横向距离须超过 {slop} px，且大于纵向的两倍；目前横向 {dx} px，纵向 {dy} px。',
  'pager-intercepts': '{view} 接管手势：横向 {dx} px，超过 {slop} px 的阈值，且大于纵向 {dy} px 的两倍。',
  'pager-gives-up': '手指纵向移动了 {dy} px，超过 {slop} px 的阈值，{view} 放弃这个手势。',
  'pager-yields-to-child': '手指下有 View 能朝这个方向滚动，{view} 放弃这个手势。',
  'pager-has-given-up': '{view} 此前已放弃这个手势，不再判断。',
  'pager-caught-page': '{view} 的页面还在归位，被手指按住，立即开始拖动。',
  'pager-missed-down': '{view} 中 ViewPager 自身的代码没有收到这根手指的 DOWN，无法跟随它拖动。',
  'pager-holds-still':
    '{view} 持有手势，但还不移动：横向距离须超过 {slop} px 且大于纵向；目前横向 {dx} px，纵向 {dy} px。',
  'pager-starts-drag': '{view} 开始拖动：横向 {dx} px，超过 {slop} px 的阈值，且大于纵向的 {dy} px。',
  'pager-flicked': '手指以 {speed} px/s 的速度离开，算作快滑，{view} 顺势翻到第 {page} 页。',
  'pager-released': '这不算快滑，要拖过 60% 才会翻页：{view} 归位到第 {page} 页。',
  'pager-cancelled': '拖动被取消，{view} 回到第 {page} 页。',
  'pager-has-no-pages': '{view} 没有页面，所以不消费。',
  'pager-input-disabled': 'ViewPager2 关闭了用户输入，所以 {view} 不消费。',
  'pager-snaps-to-nearest': '没有惯性滑动，{view} 归位到离中心最近的第 {page} 页。',

  'refresh-unavailable': '{view} 已禁用或正在刷新，所以不处理。',
  'refresh-child-can-scroll': '{view} 的子 View 还没滚到顶部，下拉留给子 View 处理。',
  'refresh-ignores-disallow': '在 {version} 版中，子 View 未开启嵌套滑动时，{view} 不理会禁止拦截的请求。',
  'refresh-triggered': '刷新指示器被下拉了 {distance} px，超过触发刷新所需的 {trigger} px。',
  'refresh-pull-too-short': '刷新指示器被下拉了 {distance} px，没有超过触发刷新所需的 {trigger} px。',
};
