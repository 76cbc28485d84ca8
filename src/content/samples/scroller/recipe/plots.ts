import {
  AccelerateDecelerateInterpolator,
  DecelerateInterpolator,
  Device,
  type Interpolator,
  LinearInterpolator,
  OvershootInterpolator,
  Scroller,
} from 'touchpath/engine';
import type { Series } from '../../../../ui/plot/Chart.js';
import { eachFrame, FRAME_MS } from '../../../kit/sliding.js';
import ByAnimator from './animator.js';
import ByHandler from './handler.js';
import ByScroller from './loop.js';
import scene, { type RecipeClass, STEP_DP } from './scene.js';

const GLIDE_MS = 600;

/** What a Scroller with this interpolator says, as the time goes by. */
function planWith(label: string, interpolator?: Interpolator): Series {
  const device = new Device();
  const scroller = new Scroller(device.context, interpolator);
  scroller.startScroll(0, 0, 0, STEP_DP, GLIDE_MS);
  const points = eachFrame(device, GLIDE_MS, () => {
    scroller.computeScrollOffset();
    return [device.now, scroller.getCurrY()] as const;
  });
  return { label, points };
}

/** `ownLabel` names the curve of a Scroller that is given no interpolator. */
export const interpolators = (ownLabel: string): Series[] => [
  planWith(ownLabel),
  planWith('Linear', new LinearInterpolator()),
  planWith('Decelerate', new DecelerateInterpolator()),
  planWith('AccelerateDecelerate', new AccelerateDecelerateInterpolator()),
  planWith('Overshoot', new OvershootInterpolator()),
];

/** Where a sample has put the recipe on each frame. */
function glideOf(label: string, Recipe: RecipeClass): Series {
  const device = new Device();
  const recipe = scene.mount(device, Recipe);
  recipe.glideBy(STEP_DP);
  return {
    label,
    points: eachFrame(device, 40 * FRAME_MS, () => [device.now, recipe.getScrollY()] as const),
  };
}

export const drivers = [
  glideOf('Scroller', ByScroller),
  glideOf('ValueAnimator', ByAnimator),
  glideOf('Handler', ByHandler),
];
