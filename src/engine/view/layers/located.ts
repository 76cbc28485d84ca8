import { mapBox, mapPoint } from '../../graphics/affine.js';
import { type Rect, RectF } from '../../graphics/rect.js';
import { HOST, MATRIX, ON_SCREEN } from '../../internal.js';
import { int, round } from '../../util/numbers.js';
import type { View } from '../view.js';
import { asView } from './as-view.js';
import { Placed } from './placed.js';

type Position = [x: number, y: number];

/** A view's place as its parent, its window and the screen see it. */
export abstract class Located extends Placed {
  /** Sets `out` to the box round this view in its parent, transform included. */
  getHitRect(out: Rect): void {
    const box = new RectF(0, 0, this.getWidth(), this.getHeight());
    moveToParent(asView(this), box);
    out.set(int(box.left), int(box.top), int(box.right), int(box.bottom));
  }

  /** Sets `out` to this view's bounds in the coordinates of its own content, so scrolling moves it. */
  getDrawingRect(out: Rect): void {
    out.set(0, 0, this.getWidth(), this.getHeight());
    out.offset(asView(this).getScrollX(), asView(this).getScrollY());
  }

  /** Sets `out` to the part of this view that no ancestor cuts off, in its window. False if there is none. */
  getGlobalVisibleRect(out: Rect): boolean {
    const box = new RectF(0, 0, this.getWidth(), this.getHeight());
    let view = asView(this);
    for (let parent = view.getParent(); parent; view = parent, parent = parent.getParent()) {
      moveToParent(view, box);
      box.offset(-parent.getScrollX(), -parent.getScrollY());
      if (!box.intersect(0, 0, parent.getWidth(), parent.getHeight())) return false;
    }
    out.set(Math.floor(box.left), Math.floor(box.top), Math.ceil(box.right), Math.ceil(box.bottom));
    return !out.isEmpty();
  }

  /** Writes this view's top-left corner, relative to its window, into `out[0]` and `out[1]`. */
  getLocationInWindow(out: number[]): void {
    [out[0], out[1]] = this.#inWindow(0, 0);
  }

  /** Writes this view's top-left corner, relative to the screen, into `out[0]` and `out[1]`. */
  getLocationOnScreen(out: number[]): void {
    [out[0], out[1]] = this[ON_SCREEN](0, 0);
  }

  /** Where a point of this view appears on the screen. */
  [ON_SCREEN](x: number, y: number): Position {
    const [inX, inY] = this.#inWindow(x, y);
    const host = this[HOST];
    return host && host !== 'left' ? [inX + host.x, inY + host.y] : [inX, inY];
  }

  #inWindow(x: number, y: number): Position {
    for (let view: View | null = asView(this); view;) {
      const parent: View | null = view.getParent();
      const matrix = view[MATRIX];
      if (matrix) [x, y] = mapPoint(matrix, x, y);
      x += view.getLeft() - (parent?.getScrollX() ?? 0);
      y += view.getTop() - (parent?.getScrollY() ?? 0);
      view = parent;
    }
    return [round(x), round(y)];
  }
}

/** Turns a box in the view's coordinates into the box round it in its parent's content. */
function moveToParent(view: View, box: RectF): void {
  const matrix = view[MATRIX];
  if (matrix) {
    const { left, top, right, bottom } = mapBox(matrix, box);
    box.set(left, top, right, bottom);
  }
  box.offset(view.getLeft(), view.getTop());
}
