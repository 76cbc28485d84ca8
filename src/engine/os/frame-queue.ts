import type { View } from '../view/view.js';

interface FrameCallback {
  readonly token: unknown;
  readonly run: () => void;
}

/** What waits for the next frame: animation callbacks, then views that want layout or drawing. */
export class FrameQueue {
  /** A set keeps posting order, and lets one callback remove another of the same frame. */
  readonly #callbacks = new Set<FrameCallback>();
  readonly #staleViews = new Set<View>();
  /** Requests come in runs from one view, and a comparison is cheaper than the set. */
  #lastStale: View | undefined;

  get isEmpty(): boolean {
    return this.#callbacks.size === 0 && this.#staleViews.size === 0;
  }

  post(token: unknown, run: () => void): void {
    this.#callbacks.add({ token, run });
  }

  /** Posts `run` unless it is waiting already. */
  postOnce(run: () => void): void {
    for (const { token } of this.#callbacks) if (token === run) return;
    this.post(run, run);
  }

  remove(token: unknown): void {
    for (const callback of this.#callbacks) if (callback.token === token) this.#callbacks.delete(callback);
  }

  /** Callbacks posted meanwhile wait for the next frame. */
  runCallbacks(): void {
    if (this.#callbacks.size === 0) return;
    for (const callback of [...this.#callbacks]) if (this.#callbacks.delete(callback)) callback.run();
  }

  requestTraversal(view: View): void {
    if (view !== this.#lastStale) this.#staleViews.add(view);
    this.#lastStale = view;
  }

  /** The roots of the trees that asked for a traversal since the last call. */
  takeStaleRoots(): Set<View> {
    const roots = new Set<View>();
    for (const view of this.#staleViews) roots.add(view.getRootView());
    this.#staleViews.clear();
    this.#lastStale = undefined;
    return roots;
  }
}
