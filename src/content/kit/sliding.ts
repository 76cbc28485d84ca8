// What the scenes and suites about sliding share.
import { type Device, type DisplayNode, LayoutParams, LinearLayout, View } from 'touchpath/engine';
import { type Gesture, type NamedGesture, tap } from 'touchpath/testing';
import { FRAME_MS } from '../../engine/os/frame-time.js';
import { on } from './gestures.js';
import { asCard, button, column, label, named, tint } from './views.js';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;

export { FRAME_MS };

/** Adds a card for each text. Each takes up `sizeDp` along the layout, with the gap before it. */
export function withCards<T extends LinearLayout>(layout: T, texts: readonly string[], sizeDp: number): T {
  const context = layout.getContext();
  const gap = context.dp(12);
  const size = context.dp(sizeDp) - gap;
  const isRow = layout.getOrientation() === LinearLayout.HORIZONTAL;
  for (const text of texts) {
    const index = layout.getChildCount();
    const params = new LinearLayout.LayoutParams(isRow ? size : MATCH_PARENT, isRow ? MATCH_PARENT : size);
    params.setMargins(gap, gap, isRow ? 0 : gap, isRow ? gap : 0);
    layout.addView(named(asCard(label(context, text, 18), tint(index)), `card${index + 1}`), params);
  }
  return layout;
}

/** `view` over a row of buttons, each of which has its text in lower case as its id. */
export function overButtons(view: View, actions: Readonly<Record<string, () => void>>): LinearLayout {
  const context = view.getContext();
  const row = named(new LinearLayout(context), 'buttons');
  const gap = context.dp(6);
  row.setPadding(gap, gap, gap, gap);
  for (const [text, action] of Object.entries(actions)) {
    const params = new LinearLayout.LayoutParams(0, WRAP_CONTENT, 1);
    params.setMargins(gap, gap, gap, gap);
    row.addView(button(context, text.toLowerCase(), text, action), params);
  }
  const body = column(context, 'body');
  body.addView(view, new LinearLayout.LayoutParams(MATCH_PARENT, 0, 1));
  body.addView(row, MATCH_PARENT, WRAP_CONTENT);
  return body;
}

/** A tap on the view with this id. */
export function tapping(name: string, id = name.toLowerCase()): NamedGesture {
  return { label: name, make: (device) => tap(on(device, id)) };
}

/** So that an answer that drops the fraction of each step scrolls as far as one that keeps it. */
export function inWholePixels(gesture: Gesture): Gesture {
  return gesture.map((event) => ({
    ...event,
    pointers: event.pointers.map(([id, x, y]) => [id, Math.round(x), Math.round(y)]),
  }));
}

/** The real scroll position, whatever an override says. */
export function scrollXOf(view: View): number {
  return View.prototype.getScrollX.call(view);
}

export function scrollYOf(view: View): number {
  return View.prototype.getScrollY.call(view);
}

/** Runs the clock for `ms`, and returns what `read` gives now and after each frame. */
export function eachFrame<T>(device: Device, ms: number, read: () => T): T[] {
  const seen = [read()];
  for (let left = ms; left > 0; left -= FRAME_MS) {
    device.advance(Math.min(left, FRAME_MS));
    seen.push(read());
  }
  return seen;
}

/** The change from each value to the next. */
export function stepsOf(values: readonly number[]): number[] {
  return values.slice(1).map((value, index) => value - (values[index] ?? 0));
}

/** Where a view's top edge is drawn on the screen, clipped or not. A tween counts. */
export function drawnTop(device: Device, name: string): number {
  const search = (node: DisplayNode, origin: number): number[] => {
    const top = origin + node.top + (node.matrix?.[5] ?? 0);
    return node.name === name ? [top] : node.children.flatMap((child) => search(child, top - node.scrollY));
  };
  const [top] = device.draw().windows.flatMap((window) => search(window, 0));
  if (top === undefined) throw new Error(`The view "${name}" is no longer on the screen.`);
  return top;
}
