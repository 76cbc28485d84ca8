import type { MotionEvent } from '../input/motion-event.js';
import { int } from '../util/numbers.js';
import { type LayoutParams, MarginLayoutParams } from './layout-params.js';
import type { View } from './view.js';

export const SCROLL_AXIS_NONE = 0;
export const SCROLL_AXIS_HORIZONTAL = 1;
export const SCROLL_AXIS_VERTICAL = 2;

/** One direction of the screen, so that layout and scrolling are written once for both. */
export class Axis {
  static readonly X = new Axis(false);
  static readonly Y = new Axis(true);

  readonly isVertical: boolean;

  private constructor(isVertical: boolean) {
    this.isVertical = isVertical;
  }

  get cross(): Axis {
    return this.pick(Axis.Y, Axis.X);
  }

  /** This axis as nested scrolling names it. */
  get flag(): number {
    return this.pick(SCROLL_AXIS_HORIZONTAL, SCROLL_AXIS_VERTICAL);
  }

  pick<T>(x: T, y: T): T {
    return this.isVertical ? y : x;
  }

  /** Puts a value along this axis and one across it into x, y order. */
  pair(along: number, across = 0): [x: number, y: number] {
    return this.isVertical ? [across, along] : [along, across];
  }

  of(pair: readonly number[]): number {
    return pair[this.isVertical ? 1 : 0] ?? 0;
  }

  position(event: MotionEvent, pointerIndex: number): number {
    return this.isVertical ? event.getY(pointerIndex) : event.getX(pointerIndex);
  }

  start(view: View): number {
    return this.isVertical ? view.getTop() : view.getLeft();
  }

  end(view: View): number {
    return this.isVertical ? view.getBottom() : view.getRight();
  }

  size(view: View): number {
    return this.isVertical ? view.getHeight() : view.getWidth();
  }

  measured(view: View): number {
    return this.isVertical ? view.getMeasuredHeight() : view.getMeasuredWidth();
  }

  scroll(view: View): number {
    return this.isVertical ? view.getScrollY() : view.getScrollX();
  }

  paddingStart(view: View): number {
    return this.isVertical ? view.getPaddingTop() : view.getPaddingLeft();
  }

  padding(view: View): number {
    return this.paddingStart(view) + (this.isVertical ? view.getPaddingBottom() : view.getPaddingRight());
  }

  /** The size inside the padding. */
  inner(view: View): number {
    return this.size(view) - this.padding(view);
  }

  wanted(params: LayoutParams): number {
    return this.isVertical ? params.height : params.width;
  }

  margins(view: View): [before: number, after: number] {
    const params = view.getLayoutParams();
    if (!(params instanceof MarginLayoutParams)) return [0, 0];
    return this.isVertical
      ? [int(params.topMargin), int(params.bottomMargin)]
      : [int(params.leftMargin), int(params.rightMargin)];
  }

  margin(view: View): number {
    const margins = this.margins(view);
    return margins[0] + margins[1];
  }

  /** The measured size with both margins. */
  outer(view: View): number {
    return this.measured(view) + this.margin(view);
  }

  /** Measures `view` with a spec along this axis and one across it. */
  measure(view: View, along: number, across: number): void {
    view.measure(this.pick(along, across), this.pick(across, along));
  }

  /** Lays `view` out at its measured size. */
  place(view: View, along: number, across: number): void {
    const left = this.pick(along, across);
    const top = this.pick(across, along);
    view.layout(left, top, left + view.getMeasuredWidth(), top + view.getMeasuredHeight());
  }
}
