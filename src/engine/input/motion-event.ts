import { compose, IDENTITY } from '../graphics/affine.js';
import type { Affine } from '../graphics/display-list.js';
import { SPLIT, TRANSFORM } from '../internal.js';
import { IllegalArgumentException } from '../util/exceptions.js';
import { float } from '../util/numbers.js';
import { ACTION_NAMES } from './actions.js';

/** One finger, in screen coordinates. */
export interface Pointer {
  readonly id: number;
  readonly x: number;
  readonly y: number;
}

interface Sample {
  readonly time: number;
  readonly pointers: readonly Pointer[];
}

export const LOCAL_POINTERS = Symbol('localPointers');
export const MAX_POINTERS = 16;
export const MAX_POINTER_ID = 31;

/** One step of a gesture: what happened, and where every finger is. */
export class MotionEvent {
  /** The first finger touched. It starts a gesture. */
  static readonly ACTION_DOWN = 0;
  /** The last finger lifted. It ends the gesture. */
  static readonly ACTION_UP = 1;
  static readonly ACTION_MOVE = 2;
  /** The gesture was taken away. Undo what it began; do not act on it. */
  static readonly ACTION_CANCEL = 3;
  static readonly ACTION_OUTSIDE = 4;
  /** Another finger touched. `getActionIndex` says which. */
  static readonly ACTION_POINTER_DOWN = 5;
  /** A finger lifted while others stay down. `getActionIndex` says which. */
  static readonly ACTION_POINTER_UP = 6;
  static readonly ACTION_MASK = 0xff;
  static readonly ACTION_POINTER_INDEX_MASK = 0xff00;
  static readonly ACTION_POINTER_INDEX_SHIFT = 8;
  static readonly INVALID_POINTER_ID = -1;
  static readonly EDGE_TOP = 1;
  static readonly EDGE_BOTTOM = 2;
  static readonly EDGE_LEFT = 4;
  static readonly EDGE_RIGHT = 8;

  readonly #downTime: number;
  #action: number;
  #edgeFlags = 0;
  #latest: Sample;
  #history: readonly Sample[] = [];
  /** From the screen to the view that now holds the event. */
  #toLocal: Affine = IDENTITY;

  private constructor(downTime: number, action: number, latest: Sample) {
    this.#downTime = downTime;
    this.#action = action;
    this.#latest = latest;
  }

  /** A copy. Keep one of these, not the event you were handed: dispatch changes that one in place. */
  static obtain(source: MotionEvent): MotionEvent;
  /** An event with one finger, whose id is 0. */
  static obtain(
    downTime: number,
    eventTime: number,
    action: number,
    x: number,
    y: number,
    metaState?: number,
  ): MotionEvent;
  /** An event with several fingers, in index order. */
  static obtain(
    downTime: number,
    eventTime: number,
    action: number,
    pointers: readonly Pointer[],
  ): MotionEvent;
  static obtain(
    first: MotionEvent | number,
    time = 0,
    action = 0,
    place: number | readonly Pointer[] = 0,
    y = 0,
  ): MotionEvent {
    if (typeof first !== 'number') return first.#copy(first.#latest, first.#history);
    const pointers = typeof place === 'number' ? [{ id: 0, x: place, y }] : place;
    checkPointers(pointers);
    return new MotionEvent(first, action, { time, pointers: pointers.map(inFloats) });
  }

  /** For example `ACTION_MOVE` or `ACTION_POINTER_DOWN(1)`. */
  static actionToString(action: number): string {
    const name = ACTION_NAMES[action & MotionEvent.ACTION_MASK];
    if (!name) return String(action);
    const index = action >> MotionEvent.ACTION_POINTER_INDEX_SHIFT;
    return name.startsWith('POINTER') ? `ACTION_${name}(${index})` : `ACTION_${name}`;
  }

  /** The action with the pointer index packed into it. With several fingers, use `getActionMasked`. */
  getAction(): number {
    return this.#action;
  }

  setAction(action: number): void {
    this.#action = action;
  }

  getActionMasked(): number {
    return this.#action & MotionEvent.ACTION_MASK;
  }

  /** The index of the finger that POINTER_DOWN or POINTER_UP is about; otherwise 0. */
  getActionIndex(): number {
    return (this.#action & MotionEvent.ACTION_POINTER_INDEX_MASK) >> MotionEvent.ACTION_POINTER_INDEX_SHIFT;
  }

  /** Which edges of the screen a DOWN was on. The touchscreen here never sets them. */
  getEdgeFlags(): number {
    return this.#edgeFlags;
  }

  setEdgeFlags(flags: number): void {
    this.#edgeFlags = flags;
  }

  getDownTime(): number {
    return this.#downTime;
  }

  getEventTime(): number {
    return this.#latest.time;
  }

  getPointerCount(): number {
    return this.#latest.pointers.length;
  }

  /** A finger keeps its id while it is down. Its index changes as other fingers come and go. */
  getPointerId(pointerIndex: number): number {
    return pointerAt(this.#latest, pointerIndex).id;
  }

  /** -1 if that finger is not in this event. */
  findPointerIndex(pointerId: number): number {
    return this.#latest.pointers.findIndex(({ id }) => id === pointerId);
  }

  /** Distance from the left edge of the view that received the event. */
  getX(pointerIndex = 0): number {
    return this.#localX(pointerAt(this.#latest, pointerIndex));
  }

  /** Distance from the top edge of the view that received the event. */
  getY(pointerIndex = 0): number {
    return this.#localY(pointerAt(this.#latest, pointerIndex));
  }

  /** Distance from the left edge of the screen. It does not change when the view moves. */
  getRawX(pointerIndex = 0): number {
    return pointerAt(this.#latest, pointerIndex).x;
  }

  /** Distance from the top edge of the screen. It does not change when the view moves. */
  getRawY(pointerIndex = 0): number {
    return pointerAt(this.#latest, pointerIndex).y;
  }

  /** Shifts `getX` and `getY`. Raw coordinates stay. */
  offsetLocation(dx: number, dy: number): void {
    if (dx === 0 && dy === 0) return;
    const old = this.#toLocal;
    this.#toLocal = [old[0], old[1], old[2], old[3], old[4] + dx, old[5] + dy];
  }

  /** Shifts the event so that its first finger is at (x, y). */
  setLocation(x: number, y: number): void {
    this.offsetLocation(x - this.getX(), y - this.getY());
  }

  /** Makes the present position history, and gives a one-finger event a newer one. */
  addBatch(eventTime: number, x: number, y: number): void {
    if (this.getPointerCount() > 1) throw new IllegalArgumentException('addBatch takes one-finger events.');
    const id = this.getPointerId(0);
    const pointer = { id, x: x - this.#toLocal[4], y: y - this.#toLocal[5] };
    this.#history = [...this.#history, this.#latest];
    this.#latest = { time: eventTime, pointers: [inFloats(pointer)] };
  }

  getHistorySize(): number {
    return this.#history.length;
  }

  getHistoricalEventTime(position: number): number {
    return this.#past(position).time;
  }

  getHistoricalX(...args: [position: number] | [pointerIndex: number, position: number]): number {
    return this.#localX(this.#pastPointer(args));
  }

  getHistoricalY(...args: [position: number] | [pointerIndex: number, position: number]): number {
    return this.#localY(this.#pastPointer(args));
  }

  /** Does nothing: events are not pooled here. */
  recycle(): void {}

  toString(): string {
    const fingers = this.#latest.pointers.map((p) => `${p.id}:${this.#localX(p)},${this.#localY(p)}`);
    return `MotionEvent { ${MotionEvent.actionToString(this.#action)} [${fingers.join(' ')}] }`;
  }

  [LOCAL_POINTERS](): [id: number, x: number, y: number][] {
    return this.#latest.pointers.map((pointer) => [pointer.id, this.#localX(pointer), this.#localY(pointer)]);
  }

  [TRANSFORM](matrix: Affine): void {
    this.#toLocal = compose(this.#toLocal, matrix);
  }

  /** This event as a view sees it that holds only some fingers: its first is a DOWN, another's is a MOVE. */
  [SPLIT](holds: (pointerId: number) => boolean): MotionEvent {
    const held = ({ time, pointers }: Sample): Sample => ({
      time,
      pointers: pointers.filter(({ id }) => holds(id)),
    });
    const part = this.#copy(held(this.#latest), this.#history.map(held));
    const action = this.getActionMasked();
    const isDown = action === MotionEvent.ACTION_POINTER_DOWN;
    if (!isDown && action !== MotionEvent.ACTION_POINTER_UP) return part;

    const index = part.findPointerIndex(this.getPointerId(this.getActionIndex()));
    if (index < 0) part.#action = MotionEvent.ACTION_MOVE;
    else if (part.getPointerCount() > 1) part.#action = withPointerIndex(action, index);
    else part.#action = isDown ? MotionEvent.ACTION_DOWN : MotionEvent.ACTION_UP;
    return part;
  }

  #copy(latest: Sample, history: readonly Sample[]): MotionEvent {
    const copy = new MotionEvent(this.#downTime, this.#action, latest);
    copy.#history = history;
    copy.#toLocal = this.#toLocal;
    copy.#edgeFlags = this.#edgeFlags;
    return copy;
  }

  #localX({ x, y }: Pointer): number {
    return float(this.#toLocal[0] * x + this.#toLocal[2] * y + this.#toLocal[4]);
  }

  #localY({ x, y }: Pointer): number {
    return float(this.#toLocal[1] * x + this.#toLocal[3] * y + this.#toLocal[5]);
  }

  #past(position: number): Sample {
    const sample = this.#history[position];
    if (sample) return sample;
    throw new IllegalArgumentException(
      `historyPos out of range: ${position}, but this event has ${this.#history.length} older samples.`,
    );
  }

  #pastPointer(args: [number] | [number, number]): Pointer {
    return args.length === 1 ? pointerAt(this.#past(args[0]), 0) : pointerAt(this.#past(args[1]), args[0]);
  }
}

export function withPointerIndex(action: number, index: number): number {
  return action | (index << MotionEvent.ACTION_POINTER_INDEX_SHIFT);
}

function inFloats({ id, x, y }: Pointer): Pointer {
  return { id, x: float(x), y: float(y) };
}

function pointerAt({ pointers }: Sample, index: number): Pointer {
  const pointer = pointers[index];
  if (pointer) return pointer;
  const advice =
    index === -1
      ? 'findPointerIndex returns -1 once that finger has lifted; check for it.'
      : 'If that is a pointer id, turn it into an index with findPointerIndex.';
  throw new IllegalArgumentException(
    `pointerIndex out of range: ${index}, but this event's pointer count is ${pointers.length}. ${advice}`,
  );
}

function checkPointers(pointers: readonly Pointer[]): void {
  if (pointers.length < 1 || pointers.length > MAX_POINTERS) {
    throw new IllegalArgumentException(
      `An event holds 1 to ${MAX_POINTERS} pointers, not ${pointers.length}.`,
    );
  }
  if (pointers.length > 1 && new Set(pointers.map(({ id }) => id)).size < pointers.length) {
    throw new IllegalArgumentException('Each pointer of an event needs its own id.');
  }
}
