import { RUNTIME } from '../../internal.js';
import { classNameOf } from '../../trace/view-names.js';
import { IllegalArgumentException, IllegalStateException } from '../../util/exceptions.js';
import { type Listener, notify } from '../../util/listener.js';
import { NONE } from '../../util/none.js';
import { int } from '../../util/numbers.js';
import { LayoutParams } from '../layout-params.js';
import { isExact, isUnspecified, MeasureSpec } from '../measure-spec.js';
import type { View } from '../view.js';
import type { ViewTreeObserver } from '../view-tree-observer.js';
import { asView } from './as-view.js';
import { Located } from './located.js';
import { SET_FRAME } from './placed.js';

export type OnLayoutChangeListener = Listener<
  'onLayoutChange',
  [
    view: View,
    left: number,
    top: number,
    right: number,
    bottom: number,
    oldLeft: number,
    oldTop: number,
    oldRight: number,
    oldBottom: number,
  ]
>;

class Sizing {
  params: LayoutParams | null = null;
  paddingLeft = 0;
  paddingTop = 0;
  paddingRight = 0;
  paddingBottom = 0;
  minimumWidth = 0;
  minimumHeight = 0;
  measuredWidth = 0;
  measuredHeight = 0;
  lastWidthSpec: number | undefined;
  lastHeightSpec: number | undefined;
  dimensionWasSet = false;
  layoutRequested = true;
  measuredSinceLayout = false;
  laidOut = false;
  layoutListeners: readonly OnLayoutChangeListener[] = NONE;
}

/** The two passes that give a view its size and then its place. */
export abstract class Measured extends Located {
  readonly #sizing = new Sizing();

  /** The size that the spec offers, or `size` if it offers none. This is why a plain View fills its parent. */
  static getDefaultSize(size: number, spec: number): number {
    return isUnspecified(spec) ? size : MeasureSpec.getSize(spec);
  }

  /** The size nearest to `size` that the spec allows. */
  static resolveSize(size: number, spec: number): number {
    if (isUnspecified(spec)) return size;
    return isExact(spec) ? MeasureSpec.getSize(spec) : Math.min(size, MeasureSpec.getSize(spec));
  }

  /** The same as `resolveSize`: a measured size carries no state here. */
  static resolveSizeAndState(size: number, spec: number, _childState = 0): number {
    return Measured.resolveSize(size, spec);
  }

  /** Null until the view is added to a parent, which may convert the params to its own kind. */
  getLayoutParams<T extends LayoutParams = LayoutParams>(): T | null {
    return this.#sizing.params as T | null;
  }

  /** Also requests a layout. */
  setLayoutParams(params: LayoutParams): void {
    if (!(params instanceof LayoutParams)) {
      throw new IllegalArgumentException(
        'setLayoutParams needs a LayoutParams, such as new LayoutParams(w, h).',
      );
    }
    this.#sizing.params = params;
    this.requestLayout();
  }

  setPadding(left: number, top: number, right: number, bottom: number): void {
    const sizing = this.#sizing;
    sizing.paddingLeft = int(left);
    sizing.paddingTop = int(top);
    sizing.paddingRight = int(right);
    sizing.paddingBottom = int(bottom);
    this.requestLayout();
    asView(this).invalidate();
  }

  getPaddingLeft(): number {
    return this.#sizing.paddingLeft;
  }

  getPaddingTop(): number {
    return this.#sizing.paddingTop;
  }

  getPaddingRight(): number {
    return this.#sizing.paddingRight;
  }

  getPaddingBottom(): number {
    return this.#sizing.paddingBottom;
  }

  getMinimumWidth(): number {
    return this.#sizing.minimumWidth;
  }

  setMinimumWidth(width: number): void {
    this.#sizing.minimumWidth = int(width);
    this.requestLayout();
  }

  getMinimumHeight(): number {
    return this.#sizing.minimumHeight;
  }

  setMinimumHeight(height: number): void {
    this.#sizing.minimumHeight = int(height);
    this.requestLayout();
  }

  getMeasuredWidth(): number {
    return this.#sizing.measuredWidth;
  }

  getMeasuredHeight(): number {
    return this.#sizing.measuredHeight;
  }

  /** Asks for measure and layout in the next frame. Nothing moves before then. */
  requestLayout(): void {
    this.#sizing.layoutRequested = true;
    const parent = this.getParent();
    if (parent) parent.requestLayout();
    else this[RUNTIME].frames.requestTraversal(asView(this));
  }

  /** Makes the next `measure` call `onMeasure`, without telling the parent. */
  forceLayout(): void {
    this.#sizing.layoutRequested = true;
  }

  isLayoutRequested(): boolean {
    return this.#sizing.layoutRequested;
  }

  isLaidOut(): boolean {
    return this.#sizing.laidOut;
  }

  /** Called after each `onLayout` of this view, even if the bounds are the same. */
  addOnLayoutChangeListener(listener: OnLayoutChangeListener): void {
    if (!this.#sizing.layoutListeners.includes(listener))
      this.#sizing.layoutListeners = [...this.#sizing.layoutListeners, listener];
  }

  removeOnLayoutChangeListener(listener: OnLayoutChangeListener): void {
    this.#sizing.layoutListeners = this.#sizing.layoutListeners.filter((other) => other !== listener);
  }

  getViewTreeObserver(): ViewTreeObserver {
    return this[RUNTIME].treeObserver;
  }

  /** Calls `onMeasure`, unless the specs are the last ones and no layout was requested since. */
  measure(widthSpec: number, heightSpec: number): void {
    const sizing = this.#sizing;
    if (!sizing.layoutRequested && sizing.lastWidthSpec === widthSpec && sizing.lastHeightSpec === heightSpec)
      return;
    sizing.dimensionWasSet = false;
    this.onMeasure(widthSpec, heightSpec);
    if (!sizing.dimensionWasSet) {
      throw new IllegalStateException(
        `${classNameOf(this)}.onMeasure() did not set the measured dimension by calling setMeasuredDimension(). ` +
          'Call it on every path, or call super.onMeasure.',
      );
    }
    sizing.lastWidthSpec = widthSpec;
    sizing.lastHeightSpec = heightSpec;
    sizing.measuredSinceLayout = true;
  }

  /** Sets the bounds, in the parent's coordinates, and calls `onLayout` if there may be anything to do. */
  layout(left: number, top: number, right: number, bottom: number): void {
    const sizing = this.#sizing;
    left = int(left);
    top = int(top);
    right = int(right);
    bottom = int(bottom);
    const old = [this.getLeft(), this.getTop(), this.getRight(), this.getBottom()] as const;
    const wasMeasured = sizing.measuredSinceLayout;
    // Cleared first, so that a request made during this layout is kept for the next.
    sizing.layoutRequested = sizing.measuredSinceLayout = false;
    const changed = this[SET_FRAME](left, top, right, bottom);
    if (changed || wasMeasured) {
      this.onLayout(changed, left, top, right, bottom);
      for (const listener of sizing.layoutListeners)
        notify(listener, 'onLayoutChange', asView(this), left, top, right, bottom, ...old);
    }
    sizing.laidOut = true;
  }

  /** Override to choose a size. It must end in `setMeasuredDimension`; a group measures its children here. */
  protected onMeasure(widthSpec: number, heightSpec: number): void {
    this.setMeasuredDimension(
      Measured.getDefaultSize(this.getSuggestedMinimumWidth(), widthSpec),
      Measured.getDefaultSize(this.getSuggestedMinimumHeight(), heightSpec),
    );
  }

  protected setMeasuredDimension(width: number, height: number): void {
    const sizing = this.#sizing;
    sizing.measuredWidth = int(width);
    sizing.measuredHeight = int(height);
    sizing.dimensionWasSet = true;
  }

  protected getSuggestedMinimumWidth(): number {
    return this.#sizing.minimumWidth;
  }

  protected getSuggestedMinimumHeight(): number {
    return this.#sizing.minimumHeight;
  }

  /** A group calls `layout` on each child here, in its own coordinates, which start at 0 and not at `left`. */
  protected onLayout(_changed: boolean, _left: number, _top: number, _right: number, _bottom: number): void {}
}
