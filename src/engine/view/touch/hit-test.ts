import { compose, invert, mapPoint, translation } from '../../graphics/affine.js';
import type { Affine } from '../../graphics/display-list.js';
import { CHILDREN, MATRIX } from '../../internal.js';
import { float } from '../../util/numbers.js';
import type { View } from '../view.js';

/** Whether a point in the view's own coordinates is inside its bounds grown by `slop`. */
export function isWithin(view: View, x: number, y: number, slop = 0): boolean {
  return x >= -slop && y >= -slop && x < view.getWidth() + slop && y < view.getHeight() + slop;
}

/** From a parent's coordinates to its child's: through the scroll, the child's place and its transform. */
export function toChild(parent: View, child: View): Affine {
  const shift = translation(parent.getScrollX() - child.getLeft(), parent.getScrollY() - child.getTop());
  const matrix = child[MATRIX];
  return matrix ? compose(shift, invert(matrix)) : shift;
}

export function isOverChild(parent: View, child: View, x: number, y: number): boolean {
  const [localX, localY] = mapPoint(toChild(parent, child), x, y);
  return isWithin(child, float(localX), float(localY));
}

/** Drawing order: by Z, and by order of adding where Z is equal. */
export function backToFront(parent: View): View[] {
  const children = [...parent[CHILDREN]];
  const isFlat = children.every((child) => child.getZ() === 0);
  return isFlat ? children : children.sort((a, b) => a.getZ() - b.getZ());
}
