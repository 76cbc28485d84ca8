import { compose } from '../graphics/affine.js';
import type { DisplayNode, DrawOp } from '../graphics/display-list.js';
import { DRAWS_PRESS, MATRIX, PICTURE, RUNTIME } from '../internal.js';
import { classNameOf } from '../trace/view-names.js';
import { isPresent } from './layers/animated.js';
import { backToFront } from './touch/hit-test.js';
import type { View } from './view.js';

/** The view and all that is visible below it, as data. */
export function toDisplayNode(view: View): DisplayNode {
  const { background, content, foreground } = view[PICTURE]();
  const own = view[MATRIX];
  const tween = view.getAnimation()?.[MATRIX];
  const matrix = own && tween ? compose(own, tween) : (own ?? tween);
  const node: DisplayNode = {
    name: view[RUNTIME].tracer.names.of(view),
    className: classNameOf(view),
    left: view.getLeft(),
    top: view.getTop(),
    width: view.getWidth(),
    height: view.getHeight(),
    scrollX: view.getScrollX(),
    scrollY: view.getScrollY(),
    alpha: view.getAlpha(),
    elevation: view.getZ(),
    pressed: view.isPressed(),
    background,
    content,
    children: backToFront(view).filter(isPresent).map(toDisplayNode),
    foreground: showsPress(view) ? [...foreground, highlight(view, background)] : foreground,
  };
  return matrix ? { ...node, matrix } : node;
}

/** Android shows a press only through a background that has a pressed state. Here every press shows. */
function showsPress(view: View): boolean {
  if (!view.isPressed() || view[DRAWS_PRESS]) return false;
  const isInherited = view.getParent()?.isPressed() && !view.isClickable();
  return !isInherited;
}

function highlight(view: View, [background]: readonly DrawOp[]): DrawOp {
  const radius = background?.op === 'rect' ? background.radius : 0;
  return {
    op: 'rect',
    left: 0,
    top: 0,
    right: view.getWidth(),
    bottom: view.getHeight(),
    radius,
    color: 'highlight',
  };
}
