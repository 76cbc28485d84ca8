import type { QuestionWords } from '../../../interview/question.js';

export const interception: Readonly<Record<string, QuestionWords>> = {
  'when-asked-to-intercept': {
    ask: '每个事件都会调用 `onInterceptTouchEvent` 吗？',
    answer:
      '不会。`DOWN` 时会调用；之后只有在子 View 持有手势，并且没有被禁止拦截时才会调用。一旦 ViewGroup 拦截过，或者没有子 View 消费 `DOWN`，它就没有触摸目标，后续事件会直接交给它自己的 `onTouchEvent`。',
    followUp: {
      ask: '如果一段逻辑必须看到到达这个 ViewGroup 的每个事件，该写在哪里？',
      answer: '写在它的 `dispatchTouchEvent` 里。不管下面是谁持有手势，这个方法都会被调用。',
    },
    shows: '父容器被询问了三次。它返回 true 之后，就再也没被问过。',
  },
  'intercept-a-move': {
    ask: '子 View 消费了 `DOWN`，父容器随后拦截了一个 `MOVE`，两者各会收到什么？',
    answer:
      '这个事件会变成 `CANCEL` 发给子 View，之后子 View 就什么都收不到了。父容器的 `onTouchEvent` 收不到这个事件，要从下一个开始。它也没见过 `DOWN`，所以手势开始时的信息，凡是用得着的，都得在 `onInterceptTouchEvent` 里先记下来。',
    followUp: {
      ask: '父容器之后还能把事件还给子 View 吗？',
      answer: '不能。触摸目标已经清掉了，只有 `DOWN` 才能建立新的。想让两者共享一个手势，要用嵌套滑动。',
    },
    shows: '被拦截的 `MOVE` 成了按钮的 `CANCEL`。卡片从下一个事件才开始处理，而且跳了一下。',
  },
  'when-cancel': {
    ask: 'View 什么时候会收到 `ACTION_CANCEL`？',
    answer:
      '本来持有手势，中途又失去的时候。最常见的是被祖先容器拦截，比如每一次从按钮上开始的滚动。View 在手势中途被移除，或者手势被系统抢走，也会收到。手指移出 View 的范围，并不会产生 `CANCEL`。',
    followUp: {
      ask: '能把它和 `UP` 放在同一个分支里处理吗？',
      answer:
        '只有清理工作可以。`UP` 的意思是“执行”，`CANCEL` 的意思是“作废”：要重置状态，但不能触发点击、发送或惯性滑动。',
    },
    shows: '滚动从按钮上开始。按钮只收到 `CANCEL`，没有 `UP`，所以麦克风一直开着。',
  },
  disallow: {
    ask: '`requestDisallowInterceptTouchEvent` 的作用和原理是什么？',
    answer:
      '子 View 调用父容器的这个方法，父容器会设置禁止拦截标志，并把请求逐级向上传递，于是所有祖先容器都带上了这个标志。有标志在，ViewGroup 就不会调用自己的 `onInterceptTouchEvent`，手势也就一直留在子 View 手里。标志保持到手势结束，或者再次调用并传入 false 为止。',
    followUp: {
      ask: '它能阻止父容器拦截 `DOWN` 吗？',
      answer:
        '不能。ViewGroup 收到 `DOWN` 会先清除标志，再判断是否拦截，这时子 View 还没见到事件。一旦拦截，子 View 连提出请求的机会都没有。',
    },
    shows: '`DOWN` 时，请求一路传到根 View。之后的 `MOVE`，页面都没有被询问是否拦截。',
  },
  'disallow-does-nothing': {
    ask: '初始化 View 时调用了 `requestDisallowInterceptTouchEvent(true)`，父容器却照样滚动，为什么？',
    answer:
      '这个标志只对一个事件序列有效。每个 ViewGroup 收到 `DOWN` 都会清除它，所以在那之前的请求都不算数。应当在每个手势里，等子 View 收到 `DOWN` 时再请求，并且确保子 View 消费了这个 `DOWN`。',
    followUp: {
      ask: '等到第一个 `MOVE` 再请求，来得及吗？',
      answer:
        '手指慢才来得及。每个 `MOVE` 都是先问父容器，再给子 View；滑得快的话，第一个 `MOVE` 就已经超过 TouchSlop 了。',
    },
    shows: '`DOWN` 清除了标志，页面把签名当成了滚动。',
  },
  'group-consumes-down': {
    ask: 'ViewGroup 在自己的 `onTouchEvent` 里消费了 `DOWN`，`UP` 会怎么传递？',
    answer:
      '沿着触摸目标链传到这个 ViewGroup 为止，不再往下。它上面的各级容器都会被询问是否拦截，它自己却不会，因为它没有触摸目标。它的 `dispatchTouchEvent` 直接把事件交给自己的监听器和 `onTouchEvent`，子 View 什么都收不到。',
    followUp: {
      ask: '这对自定义可滚动的 ViewGroup 意味着什么？',
      answer:
        '拖动有两条路径到达它：子 View 消费了 `DOWN`，就靠拦截；没有子 View 消费，就直接到达。所以两个方法里都要判断 TouchSlop，而且 `onTouchEvent` 必须消费 `DOWN`。',
    },
    shows: '标题没有消费 `DOWN`，父容器消费了。此后父容器再也没被询问是否拦截。',
  },
};
