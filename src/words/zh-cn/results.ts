import type { Results } from '../explainer.js';

export const RESULTS: Results = {
  ofDown: {
    dispatchTouchEvent: [
      '{view} 和它内部的 View 都没有消费 DOWN，所以返回 false。',
      '{view} 或它内部的 View 消费了 DOWN，所以返回 true，后续事件都会交给它。',
    ],
    onTouchEvent: ['{view} 不消费 DOWN，也就放弃了整个手势。', '{view} 消费了 DOWN，也就接下了整个手势。'],
  },
  ofAny: {
    dispatchTouchEvent: [
      '{view} 及其内部都没有处理这个事件，所以返回 false。',
      '事件已在 {view} 中得到处理，所以返回 true。',
    ],
    onInterceptTouchEvent: ['{view} 不拦截，事件继续向下分发。', '{view} 拦截了事件，子 View 失去这个手势。'],
    onTouch: ['{view} 的触摸监听器不消费，事件留给 View 自己处理。', '{view} 的触摸监听器消费了事件。'],
    onTouchEvent: ['{view} 表示没有处理这个事件。', '{view} 处理了这个事件。'],
    onLongClick: ['监听器没有处理这次长按。', '监听器处理了这次长按。'],
  },
  plain: ['这次调用返回 false。', '这次调用返回 true。'],
  threw: '这次调用抛出了异常，没有返回值。',
};
