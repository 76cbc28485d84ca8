import type { Activity } from '../app/activity.js';
import { WindowManager } from '../app/window-manager.js';
import { Resources } from '../content/resources.js';
import { Tracer } from '../trace/tracer.js';
import type { DisplayMetrics } from '../util/display-metrics.js';
import { IllegalStateException } from '../util/exceptions.js';
import { ViewTreeObserver } from '../view/view-tree-observer.js';
import { FrameQueue } from './frame-queue.js';
import { MessageQueue } from './message-queue.js';

let current: Runtime | undefined;

/** All that the views of one device share. */
export class Runtime {
  readonly metrics: DisplayMetrics;
  readonly resources: Resources;
  readonly queue = new MessageQueue();
  readonly frames = new FrameQueue();
  readonly tracer = new Tracer(this.queue);
  readonly treeObserver = new ViewTreeObserver();
  readonly windows = new WindowManager(this);
  /** Starts an Activity for an Intent. The Device supplies it. */
  launch: ((type: new () => Activity) => void) | undefined;

  constructor(metrics: DisplayMetrics) {
    this.metrics = metrics;
    this.resources = new Resources(metrics);
    makeCurrent(this);
  }
}

/** Android's context-free calls, such as `new Handler()`, go to the device that was made or driven last. */
export function makeCurrent(runtime: Runtime): void {
  current = runtime;
}

export function currentRuntime(): Runtime {
  if (!current) throw new IllegalStateException('There is no clock yet. Create one with new Device() first.');
  return current;
}
