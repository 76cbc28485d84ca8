import { ApplicationContext, type Context } from '../content/context.js';
import type { ResourceSet } from '../content/resource-set.js';
import type { DisplayList } from '../graphics/display-list.js';
import { LayoutInflater } from '../inflate/layout-inflater.js';
import type { ViewClass } from '../inflate/view-classes.js';
import type { MotionEvent } from '../input/motion-event.js';
import { Touchscreen } from '../input/touchscreen.js';
import { FRAME_MS } from '../os/frame-time.js';
import { makeCurrent, Runtime } from '../os/runtime.js';
import type { Trace } from '../trace/tracer.js';
import { metricsFor, type ScreenOptions } from '../util/display-metrics.js';
import { IllegalArgumentException } from '../util/exceptions.js';
import type { LayoutParams } from '../view/layout-params.js';
import type { View } from '../view/view.js';
import { Activity, DESTROY, START } from './activity.js';

export interface DeviceOptions extends ScreenOptions {
  /** What `@string/`, `@layout/` and the like refer to. */
  readonly resources?: ResourceSet;
  /** Custom views, by the tag that stands for them in a layout. */
  readonly views?: Readonly<Record<string, ViewClass>>;
}

/** A phone to run views on. Nothing happens on it until you touch it or advance its clock. */
export class Device {
  /** What view constructors take. */
  readonly context: Context;
  readonly touchscreen: Touchscreen;
  readonly #runtime: Runtime;
  #activity: Activity | null = null;

  constructor(options: DeviceOptions = {}) {
    this.#runtime = new Runtime(metricsFor(options));
    this.#runtime.launch = (type) => this.startActivity(type);
    this.context = new ApplicationContext(this.#runtime);
    this.touchscreen = new Touchscreen(
      () => this.now,
      (event) => this.dispatchTouchEvent(event),
    );
    if (options.resources) this.context.getResources().add(options.resources);
    for (const [tag, type] of Object.entries(options.views ?? {})) {
      LayoutInflater.from(this.context).registerView(tag, type);
    }
  }

  /** The clock, in ms. It starts at 0. */
  get now(): number {
    return this.#runtime.queue.now;
  }

  get density(): number {
    return this.#runtime.metrics.density;
  }

  /** In px. */
  get width(): number {
    return this.#runtime.metrics.widthPixels;
  }

  /** In px. */
  get height(): number {
    return this.#runtime.metrics.heightPixels;
  }

  get trace(): Trace {
    return this.#runtime.tracer;
  }

  get activity(): Activity | null {
    return this.#activity;
  }

  /** True when no message and no frame is waiting, so that advancing the clock would change nothing. */
  get isIdle(): boolean {
    return this.#runtime.queue.isEmpty && this.#runtime.frames.isEmpty;
  }

  /** Creates the Activity in place of any other, and returns once it is laid out and drawn. */
  startActivity<T extends Activity>(type: new () => T): T {
    makeCurrent(this.#runtime);
    return this.#start(new type());
  }

  /** Shows a view, layout XML or `'@layout/name'` in a new, plain Activity. */
  setContentView(view: View | string, params?: LayoutParams): Activity {
    makeCurrent(this.#runtime);
    const activity = new Activity();
    activity.setContentView(view, params);
    return this.#start(activity);
  }

  /** Delivers an event in screen coordinates, then runs what it posted, such as a click. */
  dispatchTouchEvent(event: MotionEvent): boolean {
    const { queue, tracer, windows } = this.#runtime;
    makeCurrent(this.#runtime);
    queue.runTo(queue.now);
    tracer.input(event);
    const handled = windows.dispatch(event);
    queue.runTo(queue.now);
    return handled;
  }

  /** Moves the clock on. Messages run when due; a frame runs at each multiple of 16 ms, if one was asked for. */
  advance(ms: number): void {
    if (!(Number.isFinite(ms) && ms >= 0)) {
      throw new IllegalArgumentException(`advance takes a number of ms, 0 or more, not ${String(ms)}.`);
    }
    const { queue, frames, windows } = this.#runtime;
    makeCurrent(this.#runtime);
    const end = queue.now + ms;
    for (;;) {
      const frameTime = frames.isEmpty ? Infinity : (Math.floor(queue.now / FRAME_MS) + 1) * FRAME_MS;
      const next = Math.min(frameTime, queue.nextDue);
      if (next > end) return queue.runTo(end);
      queue.runTo(next);
      if (next === frameTime) windows.runFrame();
    }
  }

  /** What is on the screen now, as data. */
  draw(): DisplayList {
    const { now: time, width, height, density } = this;
    return { time, width, height, density, windows: this.#runtime.windows.display() };
  }

  #start<T extends Activity>(activity: T): T {
    this.#activity?.[DESTROY]();
    this.#activity = activity;
    activity[START]();
    return activity;
  }
}
