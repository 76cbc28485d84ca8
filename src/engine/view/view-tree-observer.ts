import { type Listener, notify } from '../util/listener.js';

export type OnGlobalLayoutListener = Listener<'onGlobalLayout', []>;

export const LAID_OUT = Symbol('laidOut');

/** Tells of each layout pass, once every view has its place. All the windows of a device share one. */
export class ViewTreeObserver {
  readonly #listeners = new Set<OnGlobalLayoutListener>();

  /** Called after every layout pass, until it is removed. */
  addOnGlobalLayoutListener(listener: OnGlobalLayoutListener): void {
    this.#listeners.add(listener);
  }

  removeOnGlobalLayoutListener(listener: OnGlobalLayoutListener): void {
    this.#listeners.delete(listener);
  }

  [LAID_OUT](): void {
    for (const listener of [...this.#listeners]) notify(listener, 'onGlobalLayout');
  }
}
