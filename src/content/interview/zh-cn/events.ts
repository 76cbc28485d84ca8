import type { QuestionWords } from '../../../interview/question.js';

export const events: Readonly<Record<string, QuestionWords>> = {
  'left-and-x': {
    ask: 'View 的 `getLeft`、`getX` 和 `getTranslationX` 有什么区别？',
    answer:
      '三者都是相对于父容器的。`getLeft` 是布局确定下来的位置；`getTranslationX` 是布局之后再叠加的偏移量，绘制和命中测试时都会算上它；`getX` 是两者之和，也就是 View 实际显示的位置。所以平移一个 View，变的是 `getX`，`getLeft` 不变。',
    followUp: {
      ask: '那 `setX` 改的是哪一个？',
      answer:
        '改的是平移量。`setX(x)` 就是把它设为 `x - getLeft()`，所以不会重新布局，兄弟 View 也不会跟着动。',
    },
    shows: '包裹是靠平移移动的。标签按它的 `getLeft` 定位，所以留在了原地。',
  },
  'width-is-zero': {
    ask: '为什么在 `onCreate` 里调用 `getWidth` 得到的是 0？怎样才能拿到真实宽度？',
    answer:
      '添加 View 只是请求了一次布局，测量和布局要等到之后的某一帧才执行，在那之前它的四条边都是 0。所以要等布局完成再取宽度：可以用 `OnLayoutChangeListener` 或 `doOnLayout`，也可以写在 View 自己的 `onSizeChanged` 里。',
    followUp: {
      ask: '`getMeasuredWidth` 和 `getWidth` 有什么区别？',
      answer:
        '`getMeasuredWidth` 是 View 自己在 `onMeasure` 里定下的宽度；`getWidth` 是右边界减左边界，由父容器在布局时设置。两者通常相等，但最终是父容器说了算。',
    },
    shows: '书签的位置是按进度条的宽度算的，而进度条才刚添加进来，所以书签停在了起点。',
  },
  'what-is-a-gesture': {
    ask: '一个完整的事件序列由哪些事件组成？',
    answer:
      '一个 `DOWN`，任意多个 `MOVE`，最后以一个 `UP` 或一个 `CANCEL` 结束，两者不会都有。多指操作时，中间还会有 `POINTER_DOWN` 和 `POINTER_UP`。哪个 View 消费了 `DOWN`，整个序列就都交给它，手指移出它的范围也一样，除非被祖先容器抢走。',
    followUp: {
      ask: '轻点一下，一定只有 `DOWN` 和 `UP` 吗？',
      answer:
        '在模拟器上用鼠标点，往往是这样。但真实的手指总会有点偏移，会产生 `MOVE`，所以一见 `MOVE` 就当成拖动的代码，到了真机上就会出问题。',
    },
    shows: '这次轻点里夹着几个 `MOVE`，卡片把它当成了滑动。',
  },
  'x-and-raw-x': {
    ask: '`MotionEvent` 的 `getX` 和 `getRawX` 有什么区别？',
    answer:
      '`getX` 相对于当前收到事件的那个 View。事件向下分发时，每一层父容器都会根据自己的滚动量，以及子 View 的位置和变换，把坐标换算一次。`getRawX` 是屏幕坐标，在哪一层取都一样。',
    followUp: {
      ask: '要让 View 跟着手指走，该用哪一个？',
      answer:
        '如果是逐次累加位移，就用屏幕坐标。View 自己的坐标系会跟着它一起动，这一次移了多少，下一次的位移就少算多少，结果 View 一路抖动，速度只有手指的一半。',
    },
    shows: '面板按 `getY` 跟随手指。手指移动了 200 px，面板只移动了 100 px。',
  },
  'touch-slop': {
    ask: 'TouchSlop 是什么？怎么用？',
    answer:
      '它是系统认定的最小滑动距离，手指移动超过它才算拖动，默认是 8 dp。它的像素值因屏幕而异，要通过 `ViewConfiguration.getScaledTouchSlop` 获取。用法是拿手指到 `DOWN` 位置的距离和它比较，一旦超过，这个手势剩下的部分就都按拖动处理。',
    followUp: {
      ask: '为什么不拿相邻两个事件之间的距离来比？',
      answer: '慢慢拖的时候，每个事件只移动一两个像素，没有哪一步能超过 TouchSlop，拖动就永远开始不了。',
    },
    shows: '卡片拿每一步的位移和 TouchSlop 比较，结果把缓慢的滑动当成了轻点。',
  },
  'action-masked': {
    ask: '`getAction` 和 `getActionMasked` 有什么区别？',
    answer:
      '对于 `POINTER_DOWN` 和 `POINTER_UP`，`getAction` 的第二个字节里还带着触点索引。所以第二根手指按下时它返回 261，并不等于 `ACTION_POINTER_DOWN` 的值 5。`getActionMasked` 只返回动作类型，索引则用 `getActionIndex` 取。只有一根手指时，两个方法的结果相同。',
    followUp: {
      ask: '`MOVE` 事件的 `getActionIndex` 返回什么？',
      answer: '永远是 0。`MOVE` 不针对某一根手指，它带着所有手指的位置，你跟踪的是哪一根，要自己去查。',
    },
    shows: '计数器按 `getAction` 分支，漏掉了第二根手指的按下，最后数成了 -1。',
  },
  'pointer-id': {
    ask: '多点触控里，触点 ID 和触点索引有什么区别？',
    answer:
      '只要手指不抬起，它的 ID 就不变。索引只是它在当前这个事件里的下标，别的手指按下或抬起时就可能变。所以跨事件保存的应当是 ID，每次调用 `getX` 或 `getY` 之前，再用 `findPointerIndex` 把它换成索引。',
    followUp: {
      ask: '拖动过程中，正在跟踪的那根手指抬起了，该怎么处理？',
      answer:
        '在 `POINTER_UP` 时改为跟踪一根还按着的手指，并把记下的上一次位置重置为这根手指的位置。否则内容会跳一下，跳的正好是两指之间的距离。',
    },
    shows: '第一根手指抬起后，1 号手指的索引变成了 0，线条一下子连到了它那里。',
  },
  'two-buttons': {
    ask: '两根手指同时按两个按钮，两个都会触发点击吗？',
    answer:
      '默认都会。父容器会拆分事件：每按下一根新的手指就做一次命中测试，并为每个子 View 各记一个触摸目标。第二个按钮收到的是普通的 `DOWN` 和 `UP`，里面只有它自己那根手指，所以在两个按钮看来，都只是一次普通的轻点。',
    followUp: {
      ask: '怎样才能只让其中一个响应？',
      answer:
        '在两者最近的公共父容器上关掉 `splitMotionEvents`。这样后按下的手指，都会交给消费了第一根手指的那个子 View。',
    },
    shows: '这一行收到的 `POINTER_DOWN`，到第二个按钮那里成了 `DOWN`，两个按钮都触发了点击。',
  },
};
