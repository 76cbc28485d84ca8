import type { QuestionWords } from '../../../interview/question.js';

export const gestures: Readonly<Record<string, QuestionWords>> = {
  'velocity-tracker': {
    ask: '怎样获取手指滑动的速度？',
    answer:
      '获取一个 `VelocityTracker`，用 `addMovement` 把每个事件都交给它。`UP` 时先调用 `computeCurrentVelocity(1000)`，再读 `getXVelocity`，单位是像素每秒，然后和 `ViewConfiguration` 里的最小惯性滑动速度比较。最后在 `UP` 或 `CANCEL` 时回收它，只回收一次。',
    followUp: {
      ask: '参数 1000 是指统计最近一秒的速度吗？',
      answer:
        '不是，它只是单位。`VelocityTracker` 是对最近 100 ms 的轨迹做曲线拟合，所以先慢慢拖、最后快滑一下，测出来的速度就很快。',
    },
    shows: '手势的大部分时间都很慢，测出的速度却超过了每秒 1500 px。',
  },
  'write-a-fling': {
    ask: '怎样给自定义的滚动 View 加上惯性滑动？',
    answer:
      '`UP` 时从 `VelocityTracker` 取出速度。滚动偏移量和手指的方向相反，所以要取反，再连同当前偏移量和滚动范围一起传给 `OverScroller.fling`。然后请求重绘，在 `computeScroll` 里跟着它滚动。下一次 `DOWN` 时让它停下来。',
    followUp: {
      ask: '为什么用 `OverScroller`，而不用 `Scroller`？',
      answer:
        '它到达边界之前不会提前减速，还可以越过边界再回弹。`Scroller` 发现会越界时，会把整段惯性滑动放慢，好正好停在边界上。',
    },
    shows: '`UP` 之后列表继续滚动，从手指的速度逐渐减到静止。',
  },
  'single-or-double': {
    ask: '怎样区分单击和双击？',
    answer:
      '用 `GestureDetector`。`onSingleTapUp` 在手指抬起时立刻回调，所以双击的第一下也会触发它。`onSingleTapConfirmed` 要等到 `DOWN` 之后 300 ms，确认没有第二下才回调。`onDoubleTap` 则在第二次 `DOWN` 时回调。',
    followUp: {
      ask: '为什么不一律用 `onSingleTapConfirmed`？',
      answer: '那样每次点击都会慢半拍。只有双击另有含义的地方才需要它。',
    },
    shows: '先是 `onSingleTapUp`，第二次 `DOWN` 时是 `onDoubleTap`，没有 `onSingleTapConfirmed`。',
  },
  'detector-only-long-press': {
    ask: '`GestureDetector` 从不回调滚动和惯性滑动，每次触摸都被识别成长按，是什么原因？',
    answer:
      '`onDown` 返回了 false，`SimpleOnGestureListener` 默认就是这样，而 View 又直接返回了 `GestureDetector` 的结果。于是 View 没有消费 `DOWN`，收不到后续事件。可定时器已经设下了，又等不到 `MOVE` 或 `UP` 来取消，到点就回调长按。让 `onDown` 返回 true 就行了。',
    followUp: {
      ask: '只有这一种改法吗？',
      answer:
        '不是。关键在于 View 要消费 `DOWN`。也可以不管 `GestureDetector` 返回什么，直接让 `onTouchEvent` 返回 true。',
    },
    shows: '座位图没有消费 `DOWN`，错过了这次快滑。它的定时器到点后，报告了一次长按。',
  },
  'hold-then-drag': {
    ask: '手指先按住停一会儿再拖动，为什么收不到 `onScroll`？',
    answer:
      '停的那一会儿被识别成了长按，而长按之后，`GestureDetector` 会忽略这个手势里所有的 `MOVE`。不需要长按，就调用 `setIsLongpressEnabled(false)`；两个都要，就在 `onTouchEvent` 里自己处理拖动。',
    followUp: {
      ask: '滚动结束时，会回调哪个方法？',
      answer: '没有这样的回调。`onFling` 只在手指带着足够的速度抬起时才有，所以得自己监听 `UP` 和 `CANCEL`。',
    },
    shows: '`onLongPress` 在 400 ms 时回调。之后的 `MOVE` 都没有触发 `onScroll`。',
  },
};
