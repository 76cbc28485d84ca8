import { Canvas } from '../../graphics/canvas.js';
import type { ColorValue, DrawOp } from '../../graphics/display-list.js';
import { CHILDREN, DRAWS_PRESS, PICTURE, REDRAW, RUNTIME } from '../../internal.js';
import { NONE } from '../../util/none.js';
import { clamp, float } from '../../util/numbers.js';
import { GONE, VISIBLE } from '../visibility.js';
import { asView } from './as-view.js';
import { Measured } from './measured.js';

export interface Picture {
  readonly background: readonly DrawOp[];
  readonly content: readonly DrawOp[];
  readonly foreground: readonly DrawOp[];
}

class Look {
  visibility = VISIBLE;
  alpha = 1;
  background: ColorValue | null = null;
  cornerRadius = 0;
  willNotDraw = false;
  invalidated = true;
  /** Whether a view below may be invalidated. A frame does not enter the other branches. */
  hasWorkBelow = true;
  picture: Picture | undefined;
  invalidator: (() => void) | undefined;

  get needsPass(): boolean {
    return this.visibility === VISIBLE && (this.invalidated || this.hasWorkBelow);
  }
}

/** How a view looks, and when it is drawn again. */
export abstract class Drawn extends Measured {
  /** True for a view that shows a press in its own way, and wants no highlight laid over it. */
  declare readonly [DRAWS_PRESS]?: boolean;
  readonly #look = new Look();

  getVisibility(): number {
    return this.#look.visibility;
  }

  /** An INVISIBLE view keeps its space and a GONE one does not. Neither is offered DOWN. */
  setVisibility(visibility: number): void {
    const look = this.#look;
    if (visibility === look.visibility) return;
    if (visibility === GONE || look.visibility === GONE) this.requestLayout();
    look.visibility = visibility;
    this.invalidate();
  }

  /** Whether this view is in a window, and it and all its ancestors are VISIBLE. */
  isShown(): boolean {
    return this.#look.visibility === VISIBLE && (this.getParent()?.isShown() ?? this.isAttachedToWindow());
  }

  getAlpha(): number {
    return this.#look.alpha;
  }

  /** A view with alpha 0 still takes touches. */
  setAlpha(alpha: number): void {
    this.#look.alpha = float(clamp(alpha, 0, 1));
    this[RUNTIME].frames.requestTraversal(asView(this));
  }

  /** Puts this view in front of its siblings of the same Z. In a LinearLayout that also moves it to the end. */
  bringToFront(): void {
    this.getParent()?.bringChildToFront(asView(this));
  }

  /** Takes a colour int, the name of a theme colour, or null for none. */
  setBackgroundColor(color: ColorValue | null): void {
    this.#look.background = color;
    this.invalidate();
  }

  /** Rounds the background's corners, in px. Not in Android, which has drawables for this. */
  setCornerRadius(radius: number): void {
    this.#look.cornerRadius = radius;
    this.invalidate();
  }

  willNotDraw(): boolean {
    return this.#look.willNotDraw;
  }

  /** A group's `onDraw` is skipped until it has a background or this is set to false. */
  setWillNotDraw(willNotDraw: boolean): void {
    this.#look.willNotDraw = willNotDraw;
    this.invalidate();
  }

  /** Has this view drawn again in the next frame: `computeScroll`, then `onDraw`. Calls merge. */
  invalidate(): void {
    const look = this.#look;
    look.invalidated = true;
    look.picture = undefined;
    for (
      let above: Drawn | null = this.getParent();
      above && !above.#look.hasWorkBelow;
      above = above.getParent()
    ) {
      above.#look.hasWorkBelow = true;
    }
    this[RUNTIME].frames.requestTraversal(asView(this));
  }

  /** Posts an `invalidate`. */
  postInvalidate(): void {
    this.post(this.#invalidateLater);
  }

  postInvalidateDelayed(delayMillis: number): void {
    this.postDelayed(this.#invalidateLater, delayMillis);
  }

  /** Invalidates at the start of the next frame, in time to be drawn in it. */
  postInvalidateOnAnimation(): void {
    this[RUNTIME].frames.postOnce(this.#invalidateLater);
  }

  /** Called before an invalidated view is drawn. Move the scroll position along a Scroller here. */
  computeScroll(): void {}

  /** Override to draw. The canvas moves with this view's scroll position. */
  protected onDraw(_canvas: Canvas): void {}

  /** Override to draw over the children. The canvas does not move with the scroll position. */
  onDrawForeground(_canvas: Canvas): void {}

  /** One frame's drawing pass over this view and those below it. */
  [REDRAW](): void {
    const look = this.#look;
    if (!look.needsPass) return;
    if (look.invalidated) {
      // Adding a child invalidates only the group.
      look.hasWorkBelow = true;
      look.invalidated = false;
      this.computeScroll();
      look.picture = undefined;
      this[PICTURE]();
    }
    look.hasWorkBelow = false;
    for (const child of this[CHILDREN]) if (child.#look.needsPass) child[REDRAW]();
  }

  [PICTURE](): Picture {
    const look = this.#look;
    if (look.picture) return look.picture;
    const right = this.getWidth();
    const bottom = this.getHeight();
    const { background: color, cornerRadius: radius } = look;
    const draws = !look.willNotDraw || color !== null;
    return (look.picture = {
      background: color === null ? NONE : [{ op: 'rect', left: 0, top: 0, right, bottom, radius, color }],
      content: draws ? record(this, this.onDraw, right, bottom) : NONE,
      foreground: record(this, this.onDrawForeground, right, bottom),
    });
  }

  /** Always the same function, so that posts of it can merge. */
  get #invalidateLater(): () => void {
    return (this.#look.invalidator ??= (): void => this.invalidate());
  }
}

function record(
  view: Drawn,
  draw: (canvas: Canvas) => void,
  width: number,
  height: number,
): readonly DrawOp[] {
  // Most views have no foreground, and need no canvas to find that out.
  if (draw === Drawn.prototype.onDrawForeground) return NONE;
  const canvas = new Canvas(width, height);
  draw.call(view, canvas);
  canvas.restoreToCount(1);
  return canvas[PICTURE];
}
