import { CHILDREN, RUNTIME, TOUCH_STATE } from '../../internal.js';
import type { TouchState } from '../../trace/records.js';
import { type Listener, notify } from '../../util/listener.js';
import type { View } from '../view.js';
import { VISIBLE } from '../visibility.js';
import { asView } from './as-view.js';
import { NestedScrollChild } from './nested-scroll-child.js';

export type OnClickListener = Listener<'onClick', [view: View]>;
export type OnLongClickListener = Listener<'onLongClick', [view: View], boolean>;

class Clicks {
  enabled = true;
  clickable = false;
  longClickable = false;
  pressed = false;
  focusable = false;
  onClick: OnClickListener | null = null;
  onLongClick: OnLongClickListener | null = null;
}

/** Whether a view can be pressed, whether it is, and whom it tells of a click. */
export abstract class Clickable extends NestedScrollChild {
  readonly #clicks = new Clicks();

  isEnabled(): boolean {
    return this.#clicks.enabled;
  }

  /** A disabled view skips its touch listener and never clicks, but if clickable it still takes the gesture. */
  setEnabled(enabled: boolean): void {
    if (enabled === this.#clicks.enabled) return;
    this.#clicks.enabled = enabled;
    this.invalidate();
    if (!enabled) asView(this).cancelPendingInputEvents();
  }

  isClickable(): boolean {
    return this.#clicks.clickable;
  }

  /** A clickable view's `onTouchEvent` returns true, with or without a listener. */
  setClickable(clickable: boolean): void {
    this.#clicks.clickable = clickable;
  }

  isLongClickable(): boolean {
    return this.#clicks.longClickable;
  }

  setLongClickable(longClickable: boolean): void {
    this.#clicks.longClickable = longClickable;
  }

  isFocusable(): boolean {
    return this.#clicks.focusable;
  }

  /** There is no focus here, but a focusable view still stops the ListView row that it is in from clicking. */
  setFocusable(focusable: boolean): void {
    this.#clicks.focusable = focusable;
  }

  /** Whether this view, or a visible one below it, is focusable. */
  hasExplicitFocusable(): boolean {
    if (this.getVisibility() !== VISIBLE || !this.#clicks.enabled) return false;
    return this.#clicks.focusable || this[CHILDREN].some((child) => child.hasExplicitFocusable());
  }

  /** Also makes the view clickable, even when `listener` is null. */
  setOnClickListener(listener: OnClickListener | null): void {
    if (!this.isClickable()) this.setClickable(true);
    this.#clicks.onClick = listener;
  }

  hasOnClickListeners(): boolean {
    return this.#clicks.onClick !== null;
  }

  /** Also makes the view long-clickable. A listener that returns true stops the click that would follow. */
  setOnLongClickListener(listener: OnLongClickListener | null): void {
    if (!this.isLongClickable()) this.setLongClickable(true);
    this.#clicks.onLongClick = listener;
  }

  /** Calls the click listener now. Returns whether there is one. */
  performClick(): boolean {
    const listener = this.#clicks.onClick;
    if (!listener) return false;
    this[RUNTIME].tracer.call(this, 'onClick', 'click-performed', {}, () => {
      notify(listener, 'onClick', asView(this));
    });
    return true;
  }

  /** Calls the long-click listener now. Returns whether the long click was handled. */
  performLongClick(): boolean {
    const listener = this.#clicks.onLongClick;
    if (!listener) return false;
    return this[RUNTIME].tracer.call(this, 'onLongClick', 'long-click-performed', {}, () =>
      Boolean(notify(listener, 'onLongClick', asView(this))),
    );
  }

  isPressed(): boolean {
    return this.#clicks.pressed;
  }

  /** A group passes this on to those children that are not clickable themselves. */
  setPressed(pressed: boolean): void {
    const apply = (): void => {
      this.#clicks.pressed = pressed;
      this.dispatchSetPressed(pressed);
    };
    if (pressed === this.#clicks.pressed) return apply();
    this.invalidate();
    const reason = pressed ? 'press-shown' : 'press-ended';
    this[RUNTIME].tracer.call(this, 'setPressed', reason, { args: [pressed] }, apply);
  }

  protected dispatchSetPressed(pressed: boolean): void {
    for (const child of this[CHILDREN]) {
      if (!pressed || !(child.isClickable() || child.isLongClickable())) child.setPressed(pressed);
    }
  }

  [TOUCH_STATE](): Omit<TouchState, 'timers'> {
    return { pressed: this.#clicks.pressed, touchTargets: [], disallowIntercept: false };
  }
}
