import type { CallReason, DecisionReason } from '../engine/trace/reasons.js';
import type { ActionName, CallRecord, TimerName, TimerRecord, TraceRecord } from '../engine/trace/records.js';
import { fill } from './fill.js';

/** One language's sentences for why a record happened. */
export interface Reasons {
  readonly inputs: Record<ActionName, string>;
  readonly calls: Record<CallReason, string>;
  readonly decisions: Record<DecisionReason, string>;
  readonly timers: Record<TimerName, string>;
  readonly phases: Record<TimerRecord['phase'], string>;
  readonly waits: Record<'later' | 'soon', string>;
}

type Meanings = readonly [whenFalse: string, whenTrue: string];

/** One language's sentences for what a result means. */
export interface Results {
  readonly ofDown: Record<'dispatchTouchEvent' | 'onTouchEvent', Meanings>;
  readonly ofAny: Record<
    'dispatchTouchEvent' | 'onInterceptTouchEvent' | 'onTouch' | 'onTouchEvent' | 'onLongClick',
    Meanings
  >;
  readonly plain: Meanings;
  readonly threw: string;
}

/** Says why a record happened, in one plain sentence. */
export function explainer(words: Reasons): (record: TraceRecord) => string {
  return (record) => {
    switch (record.kind) {
      case 'input':
        return words.inputs[record.event.action];
      case 'call':
        return fill(words.calls[record.reason], {
          ...Object.fromEntries(record.args.entries()),
          view: record.view,
        });
      case 'decision':
        return fill(words.decisions[record.reason], { ...record.values, view: record.view });
      case 'timer': {
        const ms = record.due - record.time;
        return fill(words.phases[record.phase], {
          timer: words.timers[record.timer],
          view: record.view,
          wait: fill(ms > 0 ? words.waits.later : words.waits.soon, { ms }),
        });
      }
    }
  };
}

/** Says what a call's result means, in one plain sentence. */
export function resultExplainer(words: Results): (call: CallRecord) => string {
  return ({ view, method, event, result, threw }) => {
    if (threw) return words.threw;
    const name = method === 'superDispatchTouchEvent' ? 'dispatchTouchEvent' : method;
    const tables: Record<string, Meanings>[] =
      event?.action === 'DOWN' ? [words.ofDown, words.ofAny] : [words.ofAny];
    const meanings = tables.find((table) => Object.hasOwn(table, name))?.[name] ?? words.plain;
    return fill(meanings[result ? 1 : 0], { view });
  };
}
