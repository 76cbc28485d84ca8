import type { QuestionWords } from '../../../interview/question.js';

export const clicks: Readonly<Record<string, QuestionWords>> = {
  'listener-order': {
    ask: '`onTouch`、`onTouchEvent` 和 `onClick` 的执行顺序是怎样的？',
    answer:
      '先 `onTouch`，再 `onTouchEvent`，最后 `onClick`。每来一个事件，只要 View 是启用的，`dispatchTouchEvent` 就先调用触摸监听器；它返回 false，才调用 `onTouchEvent`。`onTouchEvent` 在 `UP` 时才把点击 post 出去，所以 `onClick` 排在最后，而且只有一次。排在前面的，都可以让后面的收不到事件。',
    followUp: {
      ask: '如果 `onTouch` 返回 true，点击还会触发吗？',
      answer:
        '不会。点击是 `onTouchEvent` 产生的，而它根本没被调用。监听器要是消费了事件，就应当在识别出轻点时自己调用 `performClick`。',
    },
    shows: '`DOWN` 和 `UP` 都是先经过监听器，再到 `onTouchEvent`，最后才是点击。',
  },
  'only-down': {
    ask: '`OnTouchListener` 只收到了 `DOWN`，后续事件都收不到，是什么原因？',
    answer:
      '这个 View 没有消费 `DOWN`。监听器返回了 false，而 View 又不可点击，所以 `onTouchEvent` 也返回了 false。父容器只会把后续事件交给消费了 `DOWN` 的子 View。对 `DOWN` 返回 true，或者把 View 设为可点击就行了。',
    followUp: {
      ask: '同样的监听器，为什么放到 `Button` 上就正常？',
      answer:
        '`Button` 默认可点击，监听器不消费 `DOWN`，它的 `onTouchEvent` 也会消费。`TextView` 和 `ImageView` 默认不可点击，设置了点击监听器之后才可以。',
    },
    shows: '监听器和 `onTouchEvent` 都没有消费 `DOWN`，之后一个 `MOVE` 也没来。',
  },
  'disabled-view': {
    ask: '被禁用的 View 还会消费触摸事件吗？',
    answer:
      '只要它可点击或可长按，就会。它的 `onTouchEvent` 返回 true，但别的什么都不做：没有按下状态，也没有点击。它的触摸监听器则会被跳过。所以禁用的按钮是一块死区，父容器和被它挡住的 View 都拿不到这次轻点。',
    followUp: {
      ask: '想让父容器响应这次轻点，该怎么做？',
      answer:
        '把它设为既不可点击，也不可长按。注意要放在 `setOnClickListener` 之后，因为这个方法哪怕传入 null，也会把 `clickable` 打开。',
    },
    shows: '监听器被跳过，`onTouchEvent` 返回 true，没有触发任何点击。',
  },
  'parent-and-child-click': {
    ask: '父容器和子 View 都设置了点击监听器，点子 View 时谁会响应？',
    answer:
      '只有子 View。`DOWN` 先分发给子 View，之后才轮到父容器自己的 `onTouchEvent`，而可点击的子 View 会把它消费掉。父容器的 `onTouchEvent` 根本见不到这个事件序列，自然产生不了点击。Android 的点击不像 Web 那样会冒泡。',
    followUp: {
      ask: '想让父容器来响应，该怎么做？',
      answer: '让它的 `onInterceptTouchEvent` 对 `DOWN` 返回 true，或者把子 View 设为不可点击。',
    },
    shows: '星标消费了 `DOWN` 并触发点击。它所在的那一行只是被询问了是否拦截。',
  },
  'long-press': {
    ask: 'View 的长按是怎么检测的？',
    answer:
      '靠定时器，而不是靠某个事件。`DOWN` 时，`onTouchEvent` 向主线程 post 一个延时检查，延时就是长按超时：现在的 Android 上是 400 ms，除非用户改过。`UP`、`CANCEL` 或者手指移出 View，都会把它移除。如果到点时 View 仍处于按下状态，就调用 `performLongClick`。',
    followUp: {
      ask: '如果触摸监听器只消费了 `UP`，会怎样？',
      answer:
        '`onTouchEvent` 就没机会移除定时器了。明明只是轻点一下，手指离开之后却会触发长按，而且 View 会一直停在按下状态。',
    },
    shows: '`DOWN` 设下定时器。400 ms 时它到点了，这时手指还按着，并没有任何事件。',
  },
  'click-and-long-click': {
    ask: '按一次，`onLongClick` 和 `onClick` 有可能都触发吗？',
    answer:
      '有可能。`onLongClick` 的返回值表示这次长按是否已被处理。如果它返回 false，又没有上下文菜单或提示文字接手，那么手指抬起时照常触发点击。只想要长按，就返回 true。',
    followUp: {
      ask: '一个按钮只设置了点击监听器，按住五秒再松手，还会触发点击吗？',
      answer: '会，松手时触发。点击没有时间限制，只有长按被处理了，点击才会取消。',
    },
    shows: '`onLongClick` 返回 false，所以 `UP` 时还会触发点击，这个键把 + 和 0 都输入了。',
  },
  'slide-off': {
    ask: '按住一个按钮，手指滑出去，再滑回来松手，会触发点击吗？',
    answer:
      '不会。手指一旦超出按钮边界，且超出的距离大于 TouchSlop，`onTouchEvent` 就会清除按下状态和相关的定时器。只有 `DOWN` 才能进入按下状态，所以滑回来也恢复不了。到 `UP` 时 View 不在按下状态，就不会触发点击。',
    followUp: {
      ask: '手指滑出去的时候，按钮会收到 `CANCEL` 吗？',
      answer:
        '不会。它仍然是触摸目标，每个 `MOVE` 和最后的 `UP` 都收得到。只是如果外层有可滚动的容器抢走了这次拖动，它就会收到 `CANCEL`，所以这两件事常被混为一谈。',
    },
    shows: '按键收到了每一个事件，其中没有 `CANCEL`。手指一滑出去，按下状态就结束了。',
  },
  'click-is-posted': {
    ask: '`onClick` 是在 `onTouchEvent` 里直接调用的吗？',
    answer:
      '不是。`UP` 时，`onTouchEvent` 只是 post 一个 `Runnable`，由它去调用 `performClick`。它同样在主线程执行，但要等这次分发返回之后。这样 View 的外观可以先更新，然后你的点击逻辑才开始执行。',
    followUp: {
      ask: '重写 `onTouchEvent` 时，Lint 为什么提示要调用 `performClick`？',
      answer:
        '无障碍服务和键盘是直接通过 `performClick` 来点击的，完全不产生触摸事件。逻辑如果只写在 `onTouchEvent` 里，它们就触发不了。',
    },
    shows: '`UP` 把点击 post 了出去，等所有分发调用都返回之后，它才执行。',
  },
  'press-in-a-list': {
    ask: '开始滚动列表时，手指按到的那一行为什么不会高亮？',
    answer:
      '只要有祖先容器的 `shouldDelayChildPressedState` 返回 true，`DOWN` 就只会让 View 进入预按下状态，过了 100 ms 的轻点超时才显示按下效果。滚动通常在这之前就开始了，随之而来的 `CANCEL` 会移除这个定时器。没有这样的祖先容器，View 就会立刻进入按下状态。',
    followUp: {
      ask: '那点得特别快的时候，按下效果是怎么显示出来的？',
      answer: '`UP` 时发现 View 还在预按下状态，就把它设为按下状态，再 post 一个任务，64 ms 后取消按下。',
    },
    shows: '这一行设下了轻点定时器，`CANCEL` 又把它取消了。`setPressed` 始终没有被调用。',
  },
  'bigger-target': {
    ask: '不改布局，怎样扩大一个小 View 的点击区域？',
    answer:
      '给它的某个祖先容器设置 `TouchDelegate`，传入这个小 View 和一个更大的矩形，矩形要用该容器的坐标。`DOWN` 落在矩形内，又没有子 View 消费时，容器的 `onTouchEvent` 就会把整个事件序列转发给小 View。矩形要在布局完成后计算，View 的位置变了还得重算。',
    followUp: {
      ask: '这个方案有什么局限？',
      answer:
        '一个 View 只能有一个 `TouchDelegate`，后设置的会覆盖前一个。扩大的区域不能超出那个容器；手指下如果有可点击的子 View，仍然是它优先。',
    },
    shows: '轻点没有落在 × 上，横幅的 `onTouchEvent` 把事件转交给了它。',
  },
};
