import type { QuestionWords } from '../../../interview/question.js';

export const dispatch: Readonly<Record<string, QuestionWords>> = {
  'how-dispatch-works': {
    ask: '说一下 Android 的事件分发机制。',
    answer:
      '分发 `DOWN` 是一个找目标的过程：从 Activity 经过 Window，沿 View 树往下走。每个 ViewGroup 都可以拦截；不拦截，就从最上层开始，依次交给手指下的子 View；都不消费，再自己处理。哪个子 View 消费了，ViewGroup 就把它记为触摸目标。后续事件不再查找，直接沿这条链往下传，但链上的每个 ViewGroup 仍然可以拦截。',
    followUp: {
      ask: '这条链保存在哪里？什么时候清空？',
      answer:
        '每个 `ViewGroup` 都有一个触摸目标链表 `mFirstTouchTarget`，每个持有手指的子 View 占一个节点。`UP`、`CANCEL`、发生拦截，以及新的 `DOWN`，都会清空它。',
    },
    shows: '`DOWN` 建立了通向贴纸的链。之后的 `MOVE` 都沿着它走，手指移到照片上也一样。',
  },
  'three-methods': {
    ask: '`dispatchTouchEvent`、`onInterceptTouchEvent` 和 `onTouchEvent` 分别起什么作用？',
    answer:
      '`dispatchTouchEvent` 是入口，负责分发，返回值表示这个 View 或它的下级有没有消费事件。在 ViewGroup 里，它会调用 `onInterceptTouchEvent`，判断要不要把事件序列从子 View 手里拦下来。`onTouchEvent` 是 View 真正处理事件的地方，返回值表示是否消费。',
    followUp: {
      ask: 'Activity 和普通的 `View` 有其中哪几个方法？',
      answer:
        '有 `dispatchTouchEvent` 和 `onTouchEvent`。只有 `ViewGroup` 才有 `onInterceptTouchEvent`。不过 Activity 也能扣下事件，在 `dispatchTouchEvent` 里不调用 `super` 就行。',
    },
    shows: '页面开始分发，被询问是否拦截，然后把事件交给贴纸，由贴纸处理。',
  },
  'decor-view-or-window': {
    ask: '触摸事件最先到达的是 DecorView、Window 还是 Activity？',
    answer:
      '是 DecorView，因为 `ViewRootImpl` 只认识它的根 View。DecorView 把事件交给 Window 的回调，也就是 Activity；Activity 调用 Window 的 `superDispatchTouchEvent`，Window 又把事件传回 DecorView；这一次，DecorView 才像普通的 ViewGroup 那样往下分发。',
    followUp: {
      ask: '为什么要这样绕一圈？',
      answer:
        '这样窗口的所有者能最先看到每个事件，也能给没有 View 消费的事件兜底，而 View 体系完全不必知道 Activity 的存在。`Dialog` 也是以同样的方式充当 Window 回调的。',
    },
    shows: '看最前面的几次调用：DecorView、Activity、Window，然后又是 DecorView。',
  },
  'nobody-consumes': {
    ask: '如果没有任何 View 消费 `DOWN`，后续的 `MOVE` 和 `UP` 会传到哪里？',
    answer:
      '`DOWN` 已经沿着各级祖先容器的 `onTouchEvent` 一路回传到了 Activity，没有哪个 ViewGroup 记下触摸目标。所以后续事件只能到达 DecorView，它没有子 View 可交，事件随后就到了 Activity 的 `onTouchEvent`。你布局里的 View 一个都收不到。',
    followUp: {
      ask: 'Activity 对 `DOWN` 返回什么，有影响吗？',
      answer: '没有。系统是按手指落下的位置选定窗口的，不管返回什么，整个事件序列都会发给这个窗口。',
    },
    shows: '`DOWN` 逐级回传，经过了每一个父容器。`MOVE` 到 DecorView 就折返了。',
  },
  'declined-move': {
    ask: '一个 View 消费了 `DOWN`，却对某个 `MOVE` 返回 false，这个 `MOVE` 会交给谁？',
    answer:
      '交给 Activity 的 `onTouchEvent`。各级父容器的 `onTouchEvent` 不会被调用：ViewGroup 只有在没有触摸目标时才自己处理事件，而这时它们都有。所以 false 会沿着各级 `dispatchTouchEvent` 一路返回，最后只有 Activity 来处理。',
    followUp: {
      ask: '这个 View 还能收到下一个事件吗？',
      answer: '能，后面的全都能收到。谁持有手势，只取决于对 `DOWN` 的返回值。',
    },
    shows: '星星不消费 `MOVE`。这些事件跳过卡片，直接到了 Activity，而 `UP` 照样发给星星。',
  },
  'overlapping-views': {
    ask: '两个兄弟 View 重叠在一起，触摸事件会给谁？',
    answer:
      '先问上层的那个：Z 值大的优先；Z 值相同，后绘制的优先，通常也就是后添加的那个。它不消费 `DOWN`，就接着问下层的。所以不可点击的 View 哪怕看上去完全不透明，点击也会穿透它。',
    followUp: {
      ask: '怎样防止点击穿透遮罩？',
      answer: '让遮罩消费 `DOWN`，最简单的办法就是把它设为可点击。',
    },
    shows: '说明文字先被问到，但没有消费。它下面的照片触发了点击。',
  },
  'invisible-view': {
    ask: '看不见的 View 能收到触摸事件吗？',
    answer:
      '如果只是 `alpha` 为 0，能。命中测试看的是可见性和变换后的边界，从来不看透明度，也不看画了什么。所以淡出之后仍然可点击的遮罩，会吞掉所有点击。淡出结束时，要把它设为 `INVISIBLE` 或 `GONE`。',
    followUp: {
      ask: '`INVISIBLE` 的 View 有没有可能收到 `DOWN`？',
      answer: '有可能，只要它身上还挂着 View 动画（补间动画）。所以隐藏 View 时要把动画清掉。',
    },
    shows: '遮罩的 `alpha` 是 0，却消费了这次轻点。按钮根本没被问到。',
  },
  'see-every-touch': {
    ask: '怎样监听一个 Activity 里的所有触摸，比如用来做无操作超时？',
    answer:
      '重写 Activity 的 `dispatchTouchEvent`，并调用 `super`。这个窗口的每个事件，它都比任何子 View 先看到。如果只想知道手势开始了，可以用 `onUserInteraction`，它只在 `DOWN` 时调用一次。Activity 的 `onTouchEvent` 不行，它只收得到没有 View 消费的事件。',
    followUp: {
      ask: '这样做会漏掉什么？',
      answer: '对话框、弹出窗口和软键盘上的触摸。它们各自是独立的窗口，事件不经过 Activity。',
    },
    shows: '两个事件都经 Activity 分发，手势开始的通知它只收到一次。它的 `onTouchEvent` 没有被调用。',
  },
};
