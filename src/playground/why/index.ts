// Finds, in a trace, the step that kept an event or a click from a view.
import { innerListName, isRowOf } from '../../scenario/device/widgets.js';
import { pathTo } from '../edit-tree.js';
import { byEvent } from '../../live/by-event.js';
import type { Replay } from '../replay.js';
import type { Answer, Question } from './answer.js';
import { Inquiry } from './inquiry.js';
import { actionOf, callIn, decisionIn, receipt, type Records } from './search.js';

export { type Answer, type Question, QUESTIONS } from './answer.js';

/** Why a view did not get something: for an event, the first of that action that it missed. */
export function why(replay: Replay, view: string, question: Question): Answer {
  const path = pathTo(replay.sketch.tree, view).flatMap(({ id, type }) =>
    type === 'ViewPager2' && id !== view ? [id, innerListName(id)] : [id],
  );
  const touches: Records[][] = [];
  for (const event of byEvent(replay.records)) {
    if (actionOf(event) === 'DOWN') touches.push([]);
    touches.at(-1)?.push(event);
  }

  if (question === 'onClick' || question === 'onLongClick') {
    const isRow = (name: string): boolean => isRowOf(view, name);
    const methods = [question, question.replace('on', 'onItem')];
    const calls = replay.records.filter((record) => record.kind === 'call');
    const step = calls.find(
      (call) => methods.includes(call.method) && (call.view === view || isRow(call.view)),
    );
    if (step) return { kind: 'did', by: view, step };
    const touch =
      touches.findLast(([down = []]) => callIn(down, view, 'dispatchTouchEvent')) ?? touches.at(-1);
    if (!touch) return { kind: 'no-such-event', by: view };
    const row = String(decisionIn(touch[0] ?? [], view, 'became-touch-target')?.values.child);
    return new Inquiry(replay, touch, isRow(row) ? [...path, row] : path).unclicked(
      question === 'onLongClick',
    );
  }

  for (const touch of touches) {
    const at = touch.findIndex((event) => actionOf(event) === question && !receipt(event, view));
    if (at >= 0) return new Inquiry(replay, touch, path).missed(at);
  }
  const first = touches.flat().find((event) => actionOf(event) === question);
  return first ? { kind: 'did', by: view, step: receipt(first, view) } : { kind: 'no-such-event', by: view };
}
