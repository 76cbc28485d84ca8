import type { AttributeSet } from '../../content/attribute-set.js';
import { type Context, runtimeOf } from '../../content/context.js';
import { ATTACH, CHILDREN, DETACH, HOST, RUNTIME, SET_PARENT } from '../../internal.js';
import type { Runtime } from '../../os/runtime.js';
import { watchCalls } from '../../trace/watch-calls.js';
import type { Resources } from '../../content/resources.js';
import { IllegalArgumentException } from '../../util/exceptions.js';
import { NONE } from '../../util/none.js';
import { checkListener, notify, type Runnable } from '../../util/listener.js';
import type { View } from '../view.js';
import type { ViewGroup } from '../view-group.js';
import { asView } from './as-view.js';

/** The window that a tree of views is in. */
export interface ViewHost {
  /** The window's place on the screen. */
  readonly x: number;
  readonly y: number;
  /** Measures and lays out the tree, if any of it asked. */
  layOut(): void;
}

export interface OnAttachStateChangeListener {
  onViewAttachedToWindow(view: View): void;
  onViewDetachedFromWindow(view: View): void;
}

class Ties {
  id: string | null = null;
  tag: unknown = null;
  parent: ViewGroup | null = null;
  host: ViewHost | null = null;
  /** Posts made after leaving a window. They wait for the next one. */
  heldPosts: { action: Runnable; delay: number }[] | null = null;
  listeners: readonly OnAttachStateChangeListener[] = NONE;
}

/** A view's identity, its place in a tree and a window, and the work it posts. */
export abstract class Attachable {
  readonly [RUNTIME]: Runtime;
  readonly #context: Context;
  readonly #ties = new Ties();

  constructor(context: Context, _attrs?: AttributeSet | null) {
    this[RUNTIME] = runtimeOf(context, this);
    this.#context = context;
  }

  getContext(): Context {
    return this.#context;
  }

  getResources(): Resources {
    return this.#context.getResources();
  }

  /** Ids are strings here. The trace names a view by its id. */
  getId(): string | null {
    return this.#ties.id;
  }

  setId(id: string | null): void {
    if (id === this.#ties.id) return;
    this.#ties.id = id;
    this[RUNTIME].tracer.names.forget(asView(this));
  }

  getTag(): unknown {
    return this.#ties.tag;
  }

  setTag(tag: unknown): void {
    this.#ties.tag = tag;
  }

  /** Null for the root of a tree. */
  getParent(): ViewGroup | null {
    return this.#ties.parent;
  }

  getRootView(): View {
    return this.#ties.parent?.getRootView() ?? asView(this);
  }

  /** The first view with this id, searching this view and then its children depth first. */
  findViewById<T extends View = View>(id: string): T | null {
    if (this.#ties.id === id) return asView(this) as T;
    for (const child of this[CHILDREN]) {
      const found = child.findViewById<T>(id);
      if (found) return found;
    }
    return null;
  }

  /** Like `findViewById`, but throws if there is no such view. */
  requireViewById<T extends View = View>(id: string): T {
    const view = this.findViewById<T>(id);
    if (view) return view;
    throw new IllegalArgumentException(`There is no view with the id "${id}" inside this one.`);
  }

  isAttachedToWindow(): boolean {
    return this.#ties.host !== null;
  }

  addOnAttachStateChangeListener(listener: OnAttachStateChangeListener): void {
    if (!this.#ties.listeners.includes(listener)) this.#ties.listeners = [...this.#ties.listeners, listener];
  }

  removeOnAttachStateChangeListener(listener: OnAttachStateChangeListener): void {
    this.#ties.listeners = this.#ties.listeners.filter((other) => other !== listener);
  }

  /** Called once this view's children have been inflated from XML and added. */
  onFinishInflate(): void {}

  /** Called on joining a window, before the first layout there: a parent before its children. */
  protected onAttachedToWindow(): void {}

  /** Called on leaving a window: children before their parent. Stop animations and timers here. */
  protected onDetachedFromWindow(): void {}

  /** Runs `action` after the work that is already queued. */
  post(action: Runnable): boolean {
    return this.postDelayed(action, 0);
  }

  postDelayed(action: Runnable, delayMillis: number): boolean {
    checkListener(action, 'run');
    if (this.#ties.heldPosts) this.#ties.heldPosts.push({ action, delay: delayMillis });
    else this[RUNTIME].queue.post(this[RUNTIME], action, delayMillis, () => notify(action, 'run'));
    return true;
  }

  /** Runs `action` at the start of the next frame. */
  postOnAnimation(action: Runnable): void {
    checkListener(action, 'run');
    if (this.#ties.heldPosts) this.#ties.heldPosts.push({ action, delay: 0 });
    else this[RUNTIME].frames.post(action, () => notify(action, 'run'));
  }

  /** Removes every pending post of this very `action`. A new arrow function is a different one. */
  removeCallbacks(action: Runnable | null): boolean {
    this.#ties.heldPosts &&= this.#ties.heldPosts.filter((held) => held.action !== action);
    this[RUNTIME].queue.remove(this[RUNTIME], (token) => token === action);
    this[RUNTIME].frames.remove(action);
    return true;
  }

  get [CHILDREN](): readonly View[] {
    return NONE;
  }

  /** The window; `'left'` once the view has been taken out of one; null if it was never in one. */
  get [HOST](): ViewHost | 'left' | null {
    const { heldPosts, host } = this.#ties;
    return heldPosts ? 'left' : host;
  }

  [SET_PARENT](parent: ViewGroup | null): void {
    this.#ties.parent = parent;
  }

  [ATTACH](host: ViewHost): void {
    const ties = this.#ties;
    if (ties.host) return;
    const held = ties.heldPosts;
    ties.host = host;
    ties.heldPosts = null;
    if (held) for (const { action, delay } of held) this.postDelayed(action, delay);
    // A view that has been in a window before is watched already.
    else watchCalls(this, this[RUNTIME].tracer);
    this.onAttachedToWindow();
    for (const listener of ties.listeners) listener.onViewAttachedToWindow(asView(this));
    for (const child of this[CHILDREN]) child[ATTACH](host);
  }

  [DETACH](): void {
    this.onDetachedFromWindow();
    for (const listener of this.#ties.listeners) listener.onViewDetachedFromWindow(asView(this));
    this.#ties.host = null;
    this.#ties.heldPosts = [];
  }
}
