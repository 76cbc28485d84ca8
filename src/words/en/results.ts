import type { Results } from '../explainer.js';

export const RESULTS: Results = {
  ofDown: {
    dispatchTouchEvent: [
      'Neither {view} nor anything in it took DOWN, so it answers false.',
      '{view}, or a view in it, took DOWN, so it answers true and will get the rest of the gesture.',
    ],
    onTouchEvent: [
      '{view} declines DOWN, and with it the gesture.',
      '{view} takes DOWN, and with it the gesture.',
    ],
  },
  ofAny: {
    dispatchTouchEvent: [
      'Nothing in {view} handled the event, so it answers false.',
      'The event was handled in {view}, so it answers true.',
    ],
    onInterceptTouchEvent: [
      '{view} does not intercept, so the event goes on down.',
      '{view} intercepts, so its children lose the gesture.',
    ],
    onTouch: [
      'The touch listener of {view} leaves the event to the view.',
      'The touch listener of {view} consumes the event.',
    ],
    onTouchEvent: ['{view} says that it has not handled the event.', '{view} has handled the event.'],
    onLongClick: [
      'The listener leaves the long click unhandled.',
      'The listener has handled the long click.',
    ],
  },
  plain: ['The call returns false.', 'The call returns true.'],
  threw: 'An exception leaves this call, so it returns nothing.',
};
