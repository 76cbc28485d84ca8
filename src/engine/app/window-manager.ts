import type { DisplayNode } from '../graphics/display-list.js';
import { CANCEL, DOWN, endsGesture } from '../input/actions.js';
import { MotionEvent } from '../input/motion-event.js';
import { ATTACH, DETACH, HOST, REDRAW } from '../internal.js';
import type { Runtime } from '../os/runtime.js';
import { toDisplayNode } from '../view/display-node.js';
import type { ViewHost } from '../view/layers/attachable.js';
import { atMost, exactly } from '../view/measure-spec.js';
import type { View } from '../view/view.js';
import { LAID_OUT } from '../view/view-tree-observer.js';

export interface WindowOptions {
  /**
   * Sizes the window to its content, and puts its top-left corner where this says. Without it, the
   * window fills the screen.
   */
  readonly place?: (width: number, height: number) => readonly [x: number, y: number];
  /** The most height, in px, that a placed window may take. */
  readonly maxHeight?: number;
  /** A touchable window gets every new gesture while it is the top one, also those that start outside it. */
  readonly touchable?: boolean;
}

class HostedWindow implements ViewHost {
  x = 0;
  y = 0;
  readonly root: View;
  readonly options: WindowOptions;
  readonly #runtime: Runtime;

  constructor(runtime: Runtime, root: View, options: WindowOptions) {
    this.#runtime = runtime;
    this.root = root;
    this.options = options;
  }

  layOut(): void {
    if (!this.root.isLayoutRequested()) return;
    const { widthPixels, heightPixels } = this.#runtime.metrics;
    const { place, maxHeight = heightPixels } = this.options;
    const spec = place ? atMost : exactly;
    this.root.measure(spec(widthPixels), spec(maxHeight));
    const [width, height] = [this.root.getMeasuredWidth(), this.root.getMeasuredHeight()];
    if (place) [this.x, this.y] = place(width, height);
    this.root.layout(0, 0, width, height);
    this.#runtime.treeObserver[LAID_OUT]();
  }
}

/** The stack of windows on the screen: it lays them out, draws them, and picks one for each gesture. */
export class WindowManager {
  readonly #runtime: Runtime;
  #windows: readonly HostedWindow[] = [];
  #touched: HostedWindow | undefined;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  /** Puts a window on top, though under any toast, laid out and drawn at once. */
  add(root: View, options: WindowOptions = {}): void {
    const window = new HostedWindow(this.#runtime, root, options);
    this.#windows = [...this.#windows, window].sort((a, b) => layerOf(a) - layerOf(b));
    root[ATTACH](window);
    root.forceLayout();
    traverse(root);
  }

  remove(root: View): void {
    const window = this.#windows.find((candidate) => candidate.root === root);
    if (!window) return;
    this.#windows = this.#windows.filter((other) => other !== window);
    if (this.#touched === window) this.#touched = undefined;
    root[DETACH]();
    this.#runtime.frames.requestTraversal(root);
  }

  removeAll(): void {
    for (const { root } of this.#windows.toReversed()) this.remove(root);
  }

  /** A gesture stays with the window that got its DOWN, even if another opens on top meanwhile. */
  dispatch(event: MotionEvent): boolean {
    const action = event.getActionMasked();
    if (action === DOWN) this.#retarget(event);
    const window = this.#touched;
    if (endsGesture(action)) this.#touched = undefined;
    return window ? this.#send(window, event) : false;
  }

  /** One frame: animation callbacks, then layout and drawing for the trees that need them. */
  runFrame(): void {
    const { frames } = this.#runtime;
    frames.runCallbacks();
    for (const root of frames.takeStaleRoots()) traverse(root);
  }

  display(): DisplayNode[] {
    return this.#windows.map(({ root, x, y }) => ({ ...toDisplayNode(root), left: x, top: y }));
  }

  #retarget(down: MotionEvent): void {
    const top = this.#windows.findLast(({ options }) => options.touchable !== false);
    if (this.#touched && this.#touched !== top) {
      const cancel = MotionEvent.obtain(down);
      cancel.setAction(CANCEL);
      this.#send(this.#touched, cancel);
    }
    this.#touched = top;
  }

  #send({ root, x, y }: HostedWindow, event: MotionEvent): boolean {
    const local = MotionEvent.obtain(event);
    local.offsetLocation(-x, -y);
    this.#runtime.tracer.because('from-touchscreen');
    return root.dispatchTouchEvent(local);
  }
}

function layerOf({ options }: HostedWindow): number {
  return options.touchable === false ? 1 : 0;
}

function traverse(root: View): void {
  const host = root[HOST];
  if (host === 'left') return;
  host?.layOut();
  if (root.isLaidOut()) root[REDRAW]();
}
