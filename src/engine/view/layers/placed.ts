import { aboutPivot, compose, translation } from '../../graphics/affine.js';
import type { Affine } from '../../graphics/display-list.js';
import { MATRIX, RUNTIME } from '../../internal.js';
import { float, int } from '../../util/numbers.js';
import { asView } from './as-view.js';
import { Attachable } from './attachable.js';

export const SET_FRAME = Symbol('setFrame');

type Property =
  'translationX' | 'translationY' | 'translationZ' | 'elevation' | 'scaleX' | 'scaleY' | 'rotation';

class Place {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  pivotX: number | undefined;
  pivotY: number | undefined;
  translationX = 0;
  translationY = 0;
  translationZ = 0;
  elevation = 0;
  scaleX = 1;
  scaleY = 1;
  rotation = 0;
}

/** Where a view is: the bounds that layout gave it, and the transform on top of them. */
export abstract class Placed extends Attachable {
  readonly #place = new Place();

  /** The left edge in the parent, as layout placed it. Translation does not change it. */
  getLeft(): number {
    return this.#place.left;
  }

  /** The top edge in the parent, as layout placed it. Translation does not change it. */
  getTop(): number {
    return this.#place.top;
  }

  getRight(): number {
    return this.#place.right;
  }

  getBottom(): number {
    return this.#place.bottom;
  }

  /** 0 until the first layout. */
  getWidth(): number {
    const { left, right } = this.#place;
    return right - left;
  }

  /** 0 until the first layout. */
  getHeight(): number {
    const { top, bottom } = this.#place;
    return bottom - top;
  }

  /** Moves the bounds without a layout. The next layout puts them back. */
  offsetLeftAndRight(offset: number): void {
    const dx = int(offset);
    const place = this.#place;
    place.left += dx;
    place.right += dx;
    if (dx !== 0) this.#moved();
  }

  /** Moves the bounds without a layout. The next layout puts them back. */
  offsetTopAndBottom(offset: number): void {
    const dy = int(offset);
    const place = this.#place;
    place.top += dy;
    place.bottom += dy;
    if (dy !== 0) this.#moved();
  }

  /** Left plus translation: where the view appears in its parent. */
  getX(): number {
    return float(this.#place.left + this.#place.translationX);
  }

  setX(x: number): void {
    this.setTranslationX(x - this.#place.left);
  }

  /** Top plus translation: where the view appears in its parent. */
  getY(): number {
    return float(this.#place.top + this.#place.translationY);
  }

  setY(y: number): void {
    this.setTranslationY(y - this.#place.top);
  }

  /** Elevation plus translation. Among siblings, a higher one is in front and is offered DOWN first. */
  getZ(): number {
    const { elevation, translationZ } = this.#place;
    return float(elevation + translationZ);
  }

  setZ(z: number): void {
    this.setTranslationZ(z - this.#place.elevation);
  }

  getTranslationX(): number {
    return this.#place.translationX;
  }

  /** Moves the picture and the touch area together. */
  setTranslationX(value: number): void {
    this.#set('translationX', value);
  }

  getTranslationY(): number {
    return this.#place.translationY;
  }

  /** Moves the picture and the touch area together. */
  setTranslationY(value: number): void {
    this.#set('translationY', value);
  }

  getTranslationZ(): number {
    return this.#place.translationZ;
  }

  setTranslationZ(value: number): void {
    this.#set('translationZ', value);
  }

  getElevation(): number {
    return this.#place.elevation;
  }

  setElevation(value: number): void {
    this.#set('elevation', value);
  }

  getScaleX(): number {
    return this.#place.scaleX;
  }

  setScaleX(value: number): void {
    this.#set('scaleX', value);
  }

  getScaleY(): number {
    return this.#place.scaleY;
  }

  setScaleY(value: number): void {
    this.#set('scaleY', value);
  }

  getRotation(): number {
    return this.#place.rotation;
  }

  /** In degrees, clockwise about the pivot. */
  setRotation(degrees: number): void {
    this.#set('rotation', degrees);
  }

  /** The centre, unless it was set. */
  getPivotX(): number {
    return this.#place.pivotX ?? this.getWidth() / 2;
  }

  setPivotX(x: number): void {
    this.#place.pivotX = x;
    this.#moved();
  }

  /** The centre, unless it was set. */
  getPivotY(): number {
    return this.#place.pivotY ?? this.getHeight() / 2;
  }

  setPivotY(y: number): void {
    this.#place.pivotY = y;
    this.#moved();
  }

  /** Called during layout when the width or height has changed; the first time, from 0. */
  protected onSizeChanged(_width: number, _height: number, _oldWidth: number, _oldHeight: number): void {}

  /** From this view's coordinates to where they appear within its bounds. Undefined when they agree. */
  get [MATRIX](): Affine | undefined {
    const { translationX, translationY, scaleX, scaleY, rotation } = this.#place;
    const isMoved = translationX !== 0 || translationY !== 0;
    const move = isMoved ? translation(translationX, translationY) : undefined;
    if (scaleX === 1 && scaleY === 1 && rotation === 0) return move;
    const turn = aboutPivot(scaleX, scaleY, rotation, this.getPivotX(), this.getPivotY());
    return move ? compose(turn, move) : turn;
  }

  /** Returns whether the bounds changed. */
  [SET_FRAME](left: number, top: number, right: number, bottom: number): boolean {
    const place = this.#place;
    if (left === place.left && top === place.top && right === place.right && bottom === place.bottom)
      return false;
    const oldWidth = place.right - place.left;
    const oldHeight = place.bottom - place.top;
    place.left = left;
    place.top = top;
    place.right = right;
    place.bottom = bottom;
    if (right - left === oldWidth && bottom - top === oldHeight) this.#moved();
    else {
      asView(this).invalidate();
      this.onSizeChanged(right - left, bottom - top, oldWidth, oldHeight);
    }
    return true;
  }

  #set(property: Property, value: number): void {
    this.#place[property] = float(value);
    this.#moved();
  }

  /** Moving a view needs a new frame, but does not draw the view again or call its computeScroll. */
  #moved(): void {
    // Asking through the parent merges the requests of a list's rows.
    this[RUNTIME].frames.requestTraversal(this.getParent() ?? asView(this));
  }
}
