import { toSnapshot } from '../input/event-data.js';
import type { MotionEvent } from '../input/motion-event.js';
import { TOUCH_STATE } from '../internal.js';
import { NONE } from '../util/none.js';
import type { CallReason, DecisionReason } from './reasons.js';
import type {
  CallRecord,
  DecisionRecord,
  PendingTimer,
  TimerRecord,
  TouchState,
  TraceRecord,
  TraceValue,
} from './records.js';
import { ViewNames } from './view-names.js';

/** The record of what a device did, and why. */
export interface Trace {
  /** Oldest first, in order of entry. */
  readonly records: readonly TraceRecord[];
  /** How many records were let go to keep `records` under its limit. */
  readonly dropped: number;
  /** While false, nothing is recorded. Behaviour is the same either way. */
  enabled: boolean;
  /** Hands over the records so far, and forgets them. */
  take(): TraceRecord[];
  /** Calls `observer` as each record is made, and again as a call returns. Returns how to stop. */
  observe(observer: TraceObserver): () => void;
}

export type TraceObserver = (record: TraceRecord, moment: 'made' | 'returned') => void;

/** A view, an Activity or a Window. */
export type Subject = object & { [TOUCH_STATE]?: () => Omit<TouchState, 'timers'> };

export interface CallDetails {
  readonly event?: MotionEvent;
  readonly args?: readonly TraceValue[];
}

/** Minutes of dragging. When it is reached, the older half goes. */
const MAX_RECORDS = 200_000;
const UNTOUCHED = { pressed: false, touchTargets: NONE, disallowIntercept: false };

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Records are written out field by field: spreading them together was a large part of an event's cost. */
export class Tracer implements Trace {
  enabled = true;
  dropped = 0;
  records: TraceRecord[] = [];
  readonly names = new ViewNames();
  readonly #clock: { readonly now: number };
  readonly #observers = new Set<TraceObserver>();
  #timers: readonly PendingTimer[] = [];
  #nextReason: CallReason | undefined;
  #seq = 0;
  /** The subjects of the calls that have not returned, outermost first. */
  readonly #open: Subject[] = [];

  constructor(clock: { readonly now: number }) {
    this.#clock = clock;
  }

  /** The view whose method is running now, if any. */
  get caller(): Subject | undefined {
    return this.#open.at(-1);
  }

  take(): TraceRecord[] {
    const taken = this.records;
    this.records = [];
    return taken;
  }

  observe(observer: TraceObserver): () => void {
    this.#observers.add(observer);
    return () => void this.#observers.delete(observer);
  }

  input(event: MotionEvent): void {
    if (!this.enabled) return;
    const { now: time } = this.#clock;
    this.#add({ kind: 'input', seq: this.#seq++, time, depth: this.#open.length, event: toSnapshot(event) });
  }

  /** Gives the reason for the watched call that the engine is about to make (see `watchCalls`). */
  because(reason: CallReason): void {
    this.#nextReason = reason;
  }

  takeReason(): CallReason {
    const reason = this.#nextReason ?? 'called-by-app';
    this.#nextReason = undefined;
    return reason;
  }

  call<T>(subject: Subject, method: string, reason: CallReason, details: CallDetails, run: () => T): T {
    if (!this.enabled) return run();
    const record: Writable<CallRecord> = {
      kind: 'call',
      seq: this.#seq++,
      time: this.#clock.now,
      depth: this.#open.length,
      view: this.names.of(subject),
      method,
      reason,
      args: details.args ?? NONE,
      state: this.#stateOf(subject),
    };
    if (details.event) record.event = toSnapshot(details.event);
    this.#add(record);
    this.#open.push(subject);
    try {
      const result = run();
      if (typeof result === 'boolean') record.result = result;
      return result;
    } catch (error) {
      record.threw = true;
      throw error;
    } finally {
      this.#open.pop();
      record.stateAfter = this.#stateOf(subject);
      if (this.#observers.size > 0) this.#tell(record, 'returned');
    }
  }

  decide(
    subject: Subject,
    reason: DecisionReason,
    values: Readonly<Record<string, TraceValue | Subject>> = {},
    skipped?: string,
  ): void {
    if (!this.enabled) return;
    const named: Record<string, TraceValue> = {};
    for (const key in values) {
      const value = values[key] as TraceValue | Subject;
      named[key] = typeof value === 'object' ? this.names.of(value) : value;
    }
    const record: Writable<DecisionRecord> = {
      kind: 'decision',
      seq: this.#seq++,
      time: this.#clock.now,
      depth: this.#open.length,
      view: this.names.of(subject),
      reason,
      values: named,
      state: this.#stateOf(subject),
    };
    if (skipped) record.skipped = skipped;
    this.#add(record);
  }

  timer(timer: PendingTimer, phase: TimerRecord['phase']): void {
    this.#timers =
      phase === 'set' ? [...this.#timers, timer] : this.#timers.filter((other) => other !== timer);
    if (!this.enabled) return;
    const { now: time } = this.#clock;
    this.#add({ kind: 'timer', seq: this.#seq++, time, depth: this.#open.length, ...timer, phase });
  }

  #stateOf(subject: Subject): TouchState {
    const { pressed, touchTargets, disallowIntercept } = subject[TOUCH_STATE]?.() ?? UNTOUCHED;
    return { pressed, touchTargets, disallowIntercept, timers: this.#timers };
  }

  #add(record: TraceRecord): void {
    if (this.records.length >= MAX_RECORDS) this.dropped += this.records.splice(0, MAX_RECORDS / 2).length;
    this.records.push(record);
    if (this.#observers.size > 0) this.#tell(record, 'made');
  }

  #tell(record: TraceRecord, moment: 'made' | 'returned'): void {
    for (const observer of this.#observers) observer(record, moment);
  }
}
