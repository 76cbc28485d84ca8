import type { QuestionWords } from '../../../interview/question.js';

export const conflicts: Readonly<Record<string, QuestionWords>> = {
  'sliding-conflicts': {
    ask: '常见的滑动冲突有哪几种？怎么解决？',
    answer:
      '三种：内外滑动方向不一致，内外方向一致，以及这两种情况的多层嵌套。先定规则，明确手势该归谁：方向不一致，看拖动的角度；方向一致，看子 View 还能不能滚动。再落实规则：外部拦截法写在父容器的 `onInterceptTouchEvent` 里，内部拦截法由子 View 调用 `requestDisallowInterceptTouchEvent`。',
    followUp: {
      ask: '`ViewPager` 里嵌套列表，为什么不用处理冲突？',
      answer:
        '因为两者都内置了这样的规则。`ViewPager` 只拦截明显是横向的拖动；列表一旦开始滚动，就会禁止祖先容器拦截。',
    },
    shows: '两者都在等拖动超过各自的阈值。这次是横向拖动，所以 `ViewPager` 拦截，列表收到 `CANCEL`。',
  },
  'outer-interception': {
    ask: '外部拦截法怎么写？',
    answer:
      '重写父容器的 `onInterceptTouchEvent`。`DOWN` 时记下位置并返回 false，否则子 View 什么事件都收不到。`MOVE` 时，如果到 `DOWN` 位置的距离超过了 TouchSlop，并且主要沿着父容器的滑动方向，就返回 true。`UP` 时返回 false，否则子 View 会收到 `CANCEL`，点击就触发不了。',
    followUp: {
      ask: '有没有应该拦截 `DOWN` 的情况？',
      answer:
        '有，父容器还在归位或惯性滑动的时候。这时用户按下去是想让它停住，不应该点到恰好从手指下经过的东西。',
    },
    shows: '这个翻页容器没有判断 TouchSlop。轻点时手指稍微一抖就被它拦截，列表项的点击就丢了。',
  },
  'inner-interception': {
    ask: '内部拦截法怎么写？',
    answer:
      '由子 View 来决定。在它的 `dispatchTouchEvent` 里，`DOWN` 时禁止父容器拦截；`MOVE` 时如果发现手势该归父容器，再重新允许拦截。父容器也要配合：不能拦截 `DOWN`，但要拦截后续事件，这样禁止一解除，它就能立刻接手。',
    followUp: {
      ask: '子 View 解除禁止时的那个事件，父容器收得到吗？',
      answer:
        '收不到，那个事件已经从父容器经过了。下一个事件它才会被询问，而这个事件会变成子 View 的 `CANCEL`；再下一个，才由它处理。',
    },
    shows: '推子先禁止翻页容器拦截，随后又解除。翻页容器拦截了下一个 `MOVE`。',
  },
  'scroller-in-pager': {
    ask: '`ViewPager` 里的 `HorizontalScrollView` 已经滚到头了，再滑动，为什么有时能翻页，有时不能？',
    answer:
      '这是两个阈值在赛跑。`HorizontalScrollView` 在拖动超过 8 dp 时就认领手势，哪怕已经滚不动了，并且禁止 `ViewPager` 拦截。`ViewPager` 要 16 dp，但每个事件都是先问它。慢慢滑，先超过的是 8 dp，结果谁都不动；快滑时，一个事件就同时超过两个阈值，`ViewPager` 抢先拦截。',
    followUp: {
      ask: '怎样才能每次都翻页？',
      answer: '让子 View 用 `canScrollHorizontally` 判断，只要沿拖动方向已经滚不动了，就重新允许父容器拦截。',
    },
    shows: '里面的 `HorizontalScrollView` 先超过了自己的阈值，禁止了 `ViewPager` 拦截。结果两个都没动。',
  },
  'turn-paging-off': {
    ask: '怎样禁止用户滑动 `ViewPager`？',
    answer:
      '让 `onInterceptTouchEvent` 和 `onTouchEvent` 都返回 false。拖动有两条路径到达 `ViewPager`：子 View 消费了 `DOWN`，就靠拦截；没有子 View 消费，就直接到达。只重写 `onTouchEvent` 的话，它仍然会给子 View 发 `CANCEL`，页面也会挪动一点。`setCurrentItem` 不受影响。',
    followUp: {
      ask: '那 `ViewPager2` 呢？',
      answer: '它是 `final` 类，没法重写。调用 `setUserInputEnabled(false)` 就行。',
    },
    shows: '只有 `onTouchEvent` 返回了 false。`ViewPager` 照样拦截，按钮收到 `CANCEL`，页面也挪动了。',
  },
  'banner-in-pager2': {
    ask: '`ViewPager2` 里嵌套横向列表，滑动为什么会被 `ViewPager2` 抢走？',
    answer:
      '它是基于 `RecyclerView` 实现的，拖动一超过阈值就拦截，从不检查子 View 还能不能滚动，而老的 `ViewPager` 是会检查的。它又是 `final` 类，所以只能用内部拦截法：由子 View 或者包在它外面的一层容器，在 `DOWN` 时禁止拦截，发现沿那个方向滚不动了，再允许拦截。',
    followUp: {
      ask: '为什么必须在 `DOWN` 时就禁止拦截？',
      answer:
        '每个 `MOVE` 都是 `ViewPager2` 先看到。快滑时，第一个 `MOVE` 就已经超过阈值，子 View 等来的只会是 `CANCEL`。',
    },
    shows: '横向列表明明还能滚动，`ViewPager2` 内部的 `RecyclerView` 还是抢走了这次快滑。',
  },
  'list-in-scroll-view': {
    ask: '`ScrollView` 里嵌套的列表滚不动，是什么原因？怎么解决？',
    answer:
      '两者方向相同，等的也是同一个 TouchSlop，而父容器先被询问，所以每次拖动都被 `ScrollView` 抢走，哪怕它自己已经滚到头。可以给它加一条规则：只在该它滚动的时候才拦截。也可以换用支持嵌套滑动的父容器和列表，或者干脆合并成一个多类型的列表。',
    followUp: {
      ask: '把列表撑到和内容一样高，不行吗？',
      answer: '那样所有列表项都会一次性创建和绑定，复用就完全失效了。',
    },
    shows: '`ScrollView` 已经滚到头了，却仍然拦截。列表收到了 `CANCEL`。',
  },
  'sticky-header': {
    ask: '列表上方有一个头部，要能随着滑动收起，你会怎么实现？',
    answer:
      '把两者放进同一个父容器，它最多只滚动一个头部的高度。超过 TouchSlop 之后，向上拖时，只要头部还露在外面就拦截；向下拖时，只有列表已经在顶部才拦截。其余的拖动都交给列表。列表是否在顶部，用 `canScrollVertically(-1)` 判断。',
    followUp: {
      ask: '为什么不用列表的 `getScrollY` 来判断？',
      answer: '列表是靠移动和复用列表项来滚动的，它的 `getScrollY` 始终是 0。',
    },
    shows: '第一次拖动收起了头部。这一次父容器不拦截，滚动的是列表。',
  },
  'why-nested-scrolling': {
    ask: '有了事件拦截，为什么还需要嵌套滑动机制？',
    answer:
      '为了共享同一个手势。拦截是单向的：父容器一旦接手，子 View 收到 `CANCEL` 后就再也拿不到事件，所以头部一收起，拖动就戛然而止。嵌套滑动里，事件始终在子 View 手里，它把每一步的滑动距离交给父容器去分，于是一次拖动可以先滚动一个，再接着滚动另一个。',
    followUp: {
      ask: '给子 View 伪造一个 `DOWN` 发过去，不行吗？',
      answer:
        '只能解决一半。子 View 要重新等拖动超过 TouchSlop，速度信息也丢了；如果手指紧接着就抬起，还可能被误判成点击。',
    },
    shows: '头部收起后，父容器想交出手势，但列表再也没有收到这个手势的任何事件。',
  },
  'nested-scroll-order': {
    ask: '说一下嵌套滑动的调用流程。',
    answer:
      '`DOWN` 时，子 View 向上查找 `onStartNestedScroll` 返回 true 的祖先容器。之后每滑动一步，先回调这个容器的 `onNestedPreScroll`，它把自己消费的距离写进 `consumed`；子 View 滚动剩下的部分；还有剩余，再通过 `onNestedScroll` 交给容器。最后以 `onStopNestedScroll` 结束。',
    followUp: {
      ask: '可折叠的头部，是在哪个回调里移动的？',
      answer:
        '收起是在 `onNestedPreScroll` 里，赶在列表滚动之前。展开是在列表到顶之后，用剩余的距离完成的。想让惯性滑动也能带动它，还要接受 `TYPE_NON_TOUCH`。',
    },
    shows: '父容器在列表滚动之前消费了最初的 64 px，同一次拖动剩下的距离由列表滚动。',
  },
};
