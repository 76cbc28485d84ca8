import { IllegalArgumentException } from '../engine/index.js';
import { FRAME_MS } from '../engine/os/frame-time.js';

/** A place on the screen, in px. */
export type Point = readonly [x: number, y: number];

/** One event, `t` ms after its gesture began. It has the shape of an event in a scenario. */
export interface GestureEvent {
  readonly t: number;
  readonly action: 'DOWN' | 'MOVE' | 'UP' | 'CANCEL' | 'POINTER_DOWN' | 'POINTER_UP';
  /** For POINTER_DOWN and POINTER_UP: which of `pointers` it is about. */
  readonly index?: number;
  readonly pointers: readonly (readonly [id: number, x: number, y: number])[];
}

/** A whole touch, as plain data. */
export type Gesture = readonly GestureEvent[];

/** A touchscreen reports once a frame. */
export const REPORT_MS = FRAME_MS;
/** Longer than the 100 ms that VelocityTracker looks back. */
const REST_MS = 7 * REPORT_MS;

/** The share of the way at each report of a steady movement that lasts `ms`, with the time of that report. */
export function reports(ms: number): [share: number, elapsed: number][] {
  if (!(Number.isFinite(ms) && ms > 0))
    throw new IllegalArgumentException(`A movement must last over 0 ms, not ${ms}.`);
  const count = Math.max(1, Math.round(ms / REPORT_MS));
  const all: [number, number][] = [];
  for (let step = 1; step <= count; step++) all.push([step / count, Math.round((ms * step) / count)]);
  return all;
}

/** One finger's gesture in the making. Each method returns a new stroke, so a beginning can be shared. */
export class Stroke {
  readonly #events: Gesture;
  readonly #at: Point;
  readonly #time: number;

  private constructor(events: Gesture, at: Point, time: number) {
    this.#events = events;
    this.#at = at;
    this.#time = time;
  }

  /** @internal */
  static from(at: Point): Stroke {
    return new Stroke([{ t: 0, action: 'DOWN', pointers: [[0, ...at]] }], at, 0);
  }

  /** Goes in a straight line at a steady speed, with a MOVE each frame. */
  moveTo([x, y]: Point, ms = REPORT_MS): Stroke {
    const [fromX, fromY] = this.#at;
    const moves = reports(ms).map(([share, elapsed]): GestureEvent => ({
      t: this.#time + elapsed,
      action: 'MOVE',
      pointers: [[0, fromX + (x - fromX) * share, fromY + (y - fromY) * share]],
    }));
    return new Stroke([...this.#events, ...moves], [x, y], this.#time + Math.round(ms));
  }

  moveBy([dx, dy]: Point, ms = REPORT_MS): Stroke {
    return this.moveTo([this.#at[0] + dx, this.#at[1] + dy], ms);
  }

  /** Lets time pass with no event. */
  wait(ms: number): Stroke {
    if (!(Number.isFinite(ms) && ms >= 0))
      throw new IllegalArgumentException(`A wait must last 0 ms or more, not ${ms}.`);
    return new Stroke(this.#events, this.#at, this.#time + ms);
  }

  /** Comes to a stop, so that lifting does not fling. Waiting is not enough: a list ignores a silent pause. */
  rest(): Stroke {
    return this.wait(REST_MS).moveTo(this.#at);
  }

  up(): Gesture {
    return this.#end('UP');
  }

  /** Ends as when the system takes the gesture away. */
  cancel(): Gesture {
    return this.#end('CANCEL');
  }

  #end(action: 'UP' | 'CANCEL'): Gesture {
    return [...this.#events, { t: this.#time, action, pointers: [[0, ...this.#at]] }];
  }
}

/** Starts a gesture of your own: `touch([10, 20]).moveBy([100, 0], 300).rest().up()`. */
export function touch(at: Point): Stroke {
  return Stroke.from(at);
}
