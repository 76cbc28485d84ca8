import { int } from '../util/numbers.js';
import { Axis } from '../view/axis.js';
import { Gravity, placeByGravity } from '../view/gravity.js';
import { childrenInLayout, childSpec, wantedSize } from '../view/layers/child-measurer.js';
import {
  type LayoutParams,
  MarginLayoutParams,
  MATCH_PARENT,
  withMarginsOf,
  WRAP_CONTENT,
} from '../view/layout-params.js';
import { exactly, isExact } from '../view/measure-spec.js';
import type { View } from '../view/view.js';
import { ViewGroup } from '../view/view-group.js';
import { gravityOf } from './frame-layout.js';

export class LinearLayoutParams extends MarginLayoutParams {
  /** This child's share of the space left over. With a size of 0, the share is all it gets. */
  weight: number;
  /** Where the child sits across the line. -1 leaves that to the parent. */
  gravity = -1;

  constructor(width: number, height: number, weight = 0) {
    super(width, height);
    this.weight = weight;
  }
}

function weightOf(child: View): number {
  return child.getLayoutParams<LinearLayoutParams>()?.weight ?? 0;
}

/** Puts its children in one row, or one column. */
export class LinearLayout extends ViewGroup {
  static readonly HORIZONTAL = 0;
  static readonly VERTICAL = 1;
  static override readonly LayoutParams = LinearLayoutParams;

  #axis = Axis.X;
  #gravity = Gravity.NO_GRAVITY;
  #weightSum = 0;

  getOrientation(): number {
    return this.#axis.pick(LinearLayout.HORIZONTAL, LinearLayout.VERTICAL);
  }

  /** HORIZONTAL unless set. */
  setOrientation(orientation: number): void {
    this.#axis = orientation === LinearLayout.VERTICAL ? Axis.Y : Axis.X;
    this.requestLayout();
  }

  getGravity(): number {
    return this.#gravity;
  }

  /** Where the children sit when they leave room to spare. */
  setGravity(gravity: number): void {
    this.#gravity = gravity;
    this.requestLayout();
  }

  getWeightSum(): number {
    return this.#weightSum;
  }

  /** The weight that stands for all the spare room. Unless set, it is the sum of the children's. */
  setWeightSum(weightSum: number): void {
    this.#weightSum = Math.max(0, weightSum);
    this.requestLayout();
  }

  override shouldDelayChildPressedState(): boolean {
    return false;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const axis = this.#axis;
    const [spec, crossSpec] = axis.pair(widthSpec, heightSpec);
    const [minimum, crossMinimum] = axis.pair(
      this.getSuggestedMinimumWidth(),
      this.getSuggestedMinimumHeight(),
    );
    const children = childrenInLayout(this);

    const natural = this.#measureNaturally(children, spec, crossSpec);
    const length = LinearLayout.resolveSize(Math.max(natural + axis.padding(this), minimum), spec);
    this.#shareByWeight(children, length - axis.padding(this), crossSpec);

    const matching = children.filter((child) => wantedSize(child, axis.cross) === MATCH_PARENT);
    // A child that matches its parent does not decide the parent's breadth, unless all of them do.
    const breadthOf = (child: View): number =>
      matching.length < children.length && wantedSize(child, axis.cross) === MATCH_PARENT
        ? axis.cross.margin(child)
        : axis.cross.outer(child);
    const widest = children.reduce((size, child) => Math.max(size, breadthOf(child)), 0);
    const breadth = LinearLayout.resolveSize(
      Math.max(widest + axis.cross.padding(this), crossMinimum),
      crossSpec,
    );
    this.setMeasuredDimension(...axis.pair(length, breadth));
    if (isExact(crossSpec)) return;
    for (const child of matching) this.#measureChild(child, exactly(axis.measured(child)), exactly(breadth));
  }

  protected override onLayout(
    _changed: boolean,
    _left: number,
    _top: number,
    _right: number,
    _bottom: number,
  ): void {
    const axis = this.#axis;
    const { cross } = axis;
    const children = childrenInLayout(this);
    const used = children.reduce((sum, child) => sum + axis.outer(child), 0);
    let along = axis.paddingStart(this) + placeByGravity(this.#gravity, axis, axis.inner(this) - used);
    for (const child of children) {
      const room = cross.inner(this) - cross.measured(child);
      const across = placeByGravity(gravityOf(child, this.#gravity), cross, room, cross.margins(child));
      axis.place(child, along + axis.margins(child)[0], cross.paddingStart(this) + across);
      along += axis.outer(child);
    }
  }

  protected override generateDefaultLayoutParams(): LayoutParams {
    return new LinearLayoutParams(this.#axis.pick(WRAP_CONTENT, MATCH_PARENT), WRAP_CONTENT);
  }

  protected override checkLayoutParams(params: LayoutParams): boolean {
    return params instanceof LinearLayoutParams;
  }

  protected override generateLayoutParams(params: LayoutParams): LayoutParams {
    return withMarginsOf(params, new LinearLayoutParams(params.width, params.height));
  }

  #measureChild(child: View, spec: number, parentCrossSpec: number): void {
    const { cross } = this.#axis;
    this.#axis.measure(child, spec, childSpec(this, child, cross, parentCrossSpec, cross.margin(child)));
  }

  #isSizedByWeightAlone(child: View): boolean {
    return weightOf(child) > 0 && wantedSize(child, this.#axis) === 0;
  }

  /** Gives each child the size it asks for. Returns their total length. */
  #measureNaturally(children: readonly View[], spec: number, crossSpec: number): number {
    const axis = this.#axis;
    let total = 0;
    let weightSeen = false;
    for (const child of children) {
      weightSeen ||= weightOf(child) > 0;
      const byWeight = this.#isSizedByWeightAlone(child);
      if (byWeight && isExact(spec)) continue;
      // Once a weight is in play, any shortfall is taken from the weighted children instead.
      const used = axis.padding(this) + axis.margin(child) + (weightSeen ? 0 : total);
      const wanted = byWeight ? WRAP_CONTENT : wantedSize(child, axis);
      this.#measureChild(child, LinearLayout.getChildMeasureSpec(spec, used, wanted), crossSpec);
      total += axis.outer(child);
    }
    return total;
  }

  #shareByWeight(children: readonly View[], length: number, crossSpec: number): void {
    const axis = this.#axis;
    const baseOf = (child: View): number => (this.#isSizedByWeightAlone(child) ? 0 : axis.measured(child));
    const weighted = children.filter((child) => weightOf(child) > 0);
    let spare = children.reduce((rest, child) => rest - baseOf(child) - axis.margin(child), length);
    let weightLeft = this.#weightSum || weighted.reduce((sum, child) => sum + weightOf(child), 0);
    for (const child of weighted) {
      const share = int(Math.fround((weightOf(child) * spare) / weightLeft));
      spare -= share;
      weightLeft -= weightOf(child);
      this.#measureChild(child, exactly(baseOf(child) + share), crossSpec);
    }
  }
}

export declare namespace LinearLayout {
  type LayoutParams = LinearLayoutParams;
}
