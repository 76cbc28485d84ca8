import type { SLIP_WORDS as ENGLISH } from '../slips.js';

export const SLIP_WORDS: typeof ENGLISH = {
  'leaving-cancels': {
    claim: '手指移出 View，它就会收到 `CANCEL`。',
    truth: '它仍然持有手势，每个事件都收得到，只是坐标落在了边界之外。',
  },
  'disabled-lets-through': {
    claim: '禁用的 View 会让触摸穿透过去。',
    truth: '只要它可点击，就照样消费事件，只是什么都不做。',
  },
  'on-touch-event-first': {
    claim: '`onTouchEvent` 先于触摸监听器执行。',
    truth: 'View 启用时，先执行的是监听器；监听器不消费的事件，才轮到 `onTouchEvent`。',
  },
  'listener-only-watches': {
    claim: '触摸监听器只是旁观，不管它返回什么，`onTouchEvent` 都会执行。',
    truth: '监听器返回 true 的事件到不了 `onTouchEvent`，而按下状态和点击都是在那里产生的。',
  },
  'listener-replaces': {
    claim: '设置了触摸监听器，`onTouchEvent` 就不再执行。',
    truth: '这是逐个事件决定的。监听器不消费的事件，都会接着交给 `onTouchEvent`。',
  },
  'long-click-result-ignored': {
    claim: '不管 `onLongClick` 返回什么，手指抬起时都会触发点击。',
    truth: '返回 true 表示长按已被处理，之后就不会再有点击。',
  },
  'tap-timeout-is-long-press': {
    claim: '按住的时间超过轻点超时，就算长按。',
    truth: '100 ms 的轻点超时只用来推迟按下效果。长按需要 400 ms。',
  },
  'long-click-waits-for-up': {
    claim: '是不是长按，要等手指抬起时才判定。',
    truth: '长按靠的是 `DOWN` 时设下的定时器。`onTouchEvent` 收不到 `UP`，就没有谁来取消它。',
  },
  'press-comes-back': {
    claim: '只要手指在抬起之前滑回来，按下状态就还在。',
    truth: '手指一离开 View，按下状态和相关的定时器就都清除了。只有新的 `DOWN` 才能重新开始。',
  },
  'events-follow-finger': {
    claim: '每个事件都发给当时位于手指下的 View。',
    truth: '只有 `DOWN` 会做命中测试。后续事件都发给消费了它的 View，不管手指在哪里。',
  },
  'declined-down-still-hears': {
    claim: 'View 不消费 `DOWN`，也还能消费后续事件。',
    truth: '后续事件一个都不会给它。只有消费了 `DOWN` 的 View 才会成为触摸目标。',
  },
  'down-settles-all': {
    claim: 'View 只要消费了 `DOWN`，之后不管返回什么，整个事件序列都算它消费的。',
    truth: '每个事件都会发给它，但它不消费的那些，会接着交给 Activity 的 `onTouchEvent`。',
  },
  'parent-goes-first': {
    claim: '父容器如果自己处理触摸，就会比子 View 先拿到事件。',
    truth: '除非它拦截，否则只有在没有子 View 消费 `DOWN` 时，才轮到它的 `onTouchEvent`。',
  },
  'intercept-before-dispatch': {
    claim: 'ViewGroup 的 `onInterceptTouchEvent` 先于 `dispatchTouchEvent` 调用。',
    truth: '`dispatchTouchEvent` 才是入口，`onInterceptTouchEvent` 正是由它调用的。',
  },
  'intercept-climbs': {
    claim: '最先被询问是否拦截的，是最近的父容器。',
    truth: '询问发生在事件向下分发的途中，所以最外层的最先被问到。',
  },
  'intercepting-consumes': {
    claim: '拦截了事件，就等于消费了事件。',
    truth: '拦截只改变事件的去向。ViewGroup 的 `onTouchEvent` 仍然要返回 true 才算消费。',
  },
  'intercepting-always-cancels': {
    claim: '只要发生拦截，子 View 就会收到 `CANCEL`。',
    truth: '只有持有手势的子 View 才会收到。如果被拦截的是 `DOWN`，子 View 什么都收不到。',
  },
  'always-asked': {
    claim: '不管子 View 请求过什么，父容器都会被询问是否拦截。',
    truth: '请求禁止拦截之后，直到手势结束，所有祖先容器的 `onInterceptTouchEvent` 都不会被调用。',
  },
  'disallow-lasts': {
    claim: '请求一次禁止拦截，只要不撤销就一直有效。',
    truth: '每次 `DOWN` 都会清除禁止拦截标志，所以每个手势都得重新请求。',
  },
  'disallow-beats-down': {
    claim: '请求禁止拦截，可以阻止父容器拦截 `DOWN`。',
    truth: '父容器收到 `DOWN` 就会清除标志，而且它被询问时，子 View 还没见到事件。',
  },
};
