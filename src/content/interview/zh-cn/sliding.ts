import type { QuestionWords } from '../../../interview/question.js';

export const sliding: Readonly<Record<string, QuestionWords>> = {
  'ways-to-move': {
    ask: '实现 View 的滑动有哪几种方式？怎么选？',
    answer:
      '一是滚动它的父容器，开销小，父容器里的内容会一起动，适合列表和翻页。二是修改平移量，只移动这一个 View，触摸区域也跟着走，不用重新布局，适合拖动和动画。三是修改布局参数，代价是要重新布局，适合需要旁边的 View 让出位置的场景。',
    followUp: {
      ask: '那 `offsetLeftAndRight` 呢？',
      answer: '它直接改 View 的左右边界，不重新布局，也不更新布局参数。所以下一次布局时，View 又会回到原位。',
    },
    shows: '修改外边距移动了按钮，也把旁边的 View 一起挤开了。',
  },
  'scroll-to': {
    ask: '`scrollTo` 和 `scrollBy` 移动的是什么？',
    answer:
      '是 View 的内容，而不是 View 本身：对 ViewGroup 来说是子 View，对 `TextView` 来说是文字。它的边界和背景都不动。`scrollTo` 设置绝对的偏移量；`scrollBy` 在当前偏移量上累加，内部调用的也是 `scrollTo`。两者都是瞬间完成的，没有动画。',
    followUp: {
      ask: '那怎样用滚动来移动一个按钮？',
      answer: '滚动它的父容器，符号取反。它的兄弟 View 也会跟着动。',
    },
    shows: '按钮滚动的是它自己。文字挪了位置，按钮还在原处。',
  },
  'scroll-sign': {
    ask: '手指把内容往左拖，`scrollX` 是变大还是变小？',
    answer:
      '变大。`scrollX` 表示 View 的左边缘位于内容的什么位置，所以内容越往左移，它就越大。因此拖动时的滚动量，是上一次的位置减去当前位置。它在起点是 0，滚到尽头时等于内容宽度减去 View 的宽度。',
    followUp: {
      ask: '`scrollTo` 滚到两端会自己停住吗？',
      answer:
        '普通的 `View` 和 `ViewGroup` 不会。`ScrollView` 是重写了它来限制范围的，自定义 ViewGroup 也得这样做。',
    },
    shows: '`onScrollChanged` 的值一直涨到 240，正好是内容的 600 减去 View 的 360。',
  },
  'tween-click': {
    ask: '按钮做完 `TranslateAnimation` 之后，为什么只有点原来的位置才有反应？',
    answer:
      'View 动画（补间动画）只改变 View 的绘制效果，不改变它的任何属性。命中测试用的是 View 的边界和它自身的变换，根本不知道有这个动画。`fillAfter` 也只是让画面停在那里。改用属性动画去改 `translationX`，触摸区域就会跟着走。',
    followUp: {
      ask: '平移同样不改变 `getLeft`，为什么它就可以？',
      answer:
        '父容器会先用子 View 的逆矩阵换算触摸坐标，再判断是否落在边界内。平移、缩放和旋转都在这个矩阵里。',
    },
    shows: '轻点落在按钮的画面上，事件却没有分发给按钮。',
  },
  'how-scroller-works': {
    ask: '`Scroller` 实现弹性滑动的原理是什么？',
    answer:
      '它自己只负责计算。`startScroll` 只是记下起点、距离和时间，然后由你请求重绘。View 绘制之前会调用 `computeScroll`，你在里面用 `computeScrollOffset` 算出当前时刻的位置，滚动过去，再次请求重绘。如此循环，直到 `computeScrollOffset` 返回 false。',
    followUp: {
      ask: '掉帧的话，滑动时间会变长吗？',
      answer: '不会。位置是按已经过去的时间算的，某一帧来晚了，只是这一步跨得大一些。',
    },
    shows: '点击之后，每一帧滚动一小段，一直滚到 400。',
  },
  'scroller-does-nothing': {
    ask: '调用了 `startScroll`，View 却纹丝不动，少了什么？',
    answer:
      '少了读取它的那个循环。`Scroller` 不持有 View，也没有线程和定时器。要么是 `startScroll` 之后没有请求重绘，`computeScroll` 根本没被调用；要么是没有重写 `computeScroll`，让它滚动到当前位置。',
    followUp: {
      ask: '那为什么过一会儿，View 又突然跳过去了？',
      answer: '因为别的原因触发了重绘。`computeScroll` 终于得以执行，发现时间早就到了，于是直接滚到终点。',
    },
    shows: '点“Next”时什么都没动。之后的这次重绘，一步就滚完了 400 px。',
  },
};
