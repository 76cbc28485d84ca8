import type { presets as english } from '../en/playground-presets.js';

export const presets: typeof english = {
  crossed: [
    '内外方向不一致',
    '斜着滑动时，下拉刷新抢走了 ViewPager 的手势。选中 `refresh`，让它的 `onInterceptTouchEvent` 对横向的 MOVE 返回 false。',
  ],
  'same-direction': [
    '内外方向一致',
    '滚动的总是页面，里面的列表怎么也滚不动。在 `list` 上，把 DOWN 的 `requestDisallow` 设为 true。',
  ],
  nested: [
    '两种冲突嵌套',
    '三个 View 都想要这次拖动。在 `list` 上，把 DOWN 的 `requestDisallow` 设为 true。然后向左拖动试试，再把横向 MOVE 的这一项设为 false，就又能翻页了。',
  ],
  bubbling: [
    '没被消费的事件会沿父容器逐级冒泡',
    '只有 DOWN 才会。`child` 不消费 MOVE，这些事件跳过 `parent`，直接到了 Activity。',
  ],
  declining: [
    '只要有一个事件不消费，就会失去手势',
    '只有不消费 DOWN 才会。`button` 对每个 MOVE 都返回 false，照样触发了点击。试试让它对 DOWN 返回 false。',
  ],
  'intercepted-event': [
    '被拦截的那个事件会交给父容器的 onTouchEvent',
    '它变成了发给 `button` 的 CANCEL。`parent` 从下一个事件才开始处理。',
  ],
  'cancel-is-rare': ['CANCEL 很少见', '每一次从按钮上开始的滚动，都会发出一个 CANCEL。'],
  'one-line-dispatch': [
    '事件分发无非是 intercept ? onTouchEvent : child',
    '`parent` 从未拦截，手势却由它处理，因为 `child` 没有消费 DOWN。此后它甚至不会再被询问是否拦截。',
  ],
  timeouts: [
    '长按超时是 500 ms，轻点超时是 115\u00a0ms',
    '实际是 400 ms 和 100 ms。这次手指在 450 ms 后抬起：看看 `button` 何时进入按下状态，何时触发长按。',
  ],
  'pre-press': [
    'DOWN 总是先进入预按下状态',
    '这里的 `button` 立刻就进入了按下状态。在 `parent` 上，把“延迟子 View 按下”设为 true 试试。',
  ],
  'slop-cancels': [
    '移动超过 TouchSlop，按下状态就会取消',
    '手指移动了 160 px，但没离开 `button`，照样触发了点击。拖到按钮之外，按下状态才会结束。',
  ],
  'click-inside': [
    'onClick 是在 onTouchEvent 里执行的',
    '它是 post 出去的。展开 UP 和它后面的那一行：点击执行时，`onTouchEvent` 已经返回了。',
  ],
  'listener-first': [
    '触摸监听器总是最先执行，View 默认会消费事件',
    '`child` 被禁用了，所以监听器被跳过；它又不可点击，所以不消费事件。把“启用”设为 true 试试。',
  ],
  'click-or-long': [
    '点击和长按是互斥的',
    '这里两个都触发了，因为长按监听器返回的是 false。让它返回 true 试试。',
  ],
  'invalidate-menu': [
    'invalidateOptionsMenu 会调用 onPrepareOptionsMenu',
    '它什么都不调用。到了下一帧，菜单才被清空、重新创建，然后准备。请看控制台。',
  ],
  'recycler-menu': [
    '给 RecyclerView 注册上下文菜单，列表项就有菜单了',
    '菜单不会弹出，因为列表项不可长按，而列表自己也不检测长按。',
  ],
  'velocity-units': [
    'computeCurrentVelocity(1000) 统计的是一秒内的速度',
    '1000 只是单位。手指在 480 ms 内移动了 310 px，但算数的只有最后缓慢的 100 ms。请看控制台。',
  ],
  'scroll-sign': [
    '滚到最右端时，scrollX 是负数',
    '这时它是正数，而且达到最大值。打开手机下方的“边界”就能看到。',
  ],
  'pager-ends': [
    'ViewPager 在第一页时不消费触摸事件',
    '它照样消费。左边已经没有页面了，`parent` 还是什么都收不到。',
  ],
  'paging-off': [
    '要禁止翻页，重写 onTouchEvent 就够了',
    '`pager` 是不翻页了，但它仍然会拦截、会抖一下，还会给 `button` 发 CANCEL。让它的 `onInterceptTouchEvent` 对 MOVE 返回 false。',
  ],
  'inner-interception': [
    '用内部拦截法时，父容器什么都不拦截',
    '`list` 放开了横向的拖动，`pager` 却没有接手。让它的 `onInterceptTouchEvent` 对 MOVE 返回 true。',
  ],
  blank: ['从空白开始', '选中一个 View，往里面添加控件，或者在外面包一层。'],
};
