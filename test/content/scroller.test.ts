// Each test holds a statement that the chapter makes.
import { Device, Scroller, ValueAnimator } from 'touchpath/engine';
import { settle } from 'touchpath/testing';
import { describe, expect, test } from 'vitest';
import { stepsOf } from '../../src/content/kit/sliding.js';
import Recipe from '../../src/content/samples/scroller/recipe/loop.js';
import { drivers, interpolators } from '../../src/content/samples/scroller/recipe/plots.js';
import scene from '../../src/content/samples/scroller/recipe/scene.js';
import { play } from '../../src/live/programs.js';
import { playEdited } from '../support/edited-sample.js';

const RECIPE = 'scroller/recipe';
const endOf = (run) => run.view('recipe').scrollY;
const movesOf = (run) => run.calls('recipe.onScrollChanged').map(({ time, args }) => ({ time, y: args[1] }));
const line = (series, name) => series.find(({ label }) => label.startsWith(name)).points.map(([, y]) => y);

describe('the loop', () => {
  test('startScroll alone moves nothing, and a late redraw jumps to the end', async () => {
    expect(endOf(await play(`${RECIPE}/stored`, 'Next'))).toBe(0);
    expect(movesOf(await play(`${RECIPE}/stored`, 'Next', 'Redraw')).map(({ y }) => y)).toEqual([400]);
  });

  test('covers most of the distance in the first third of the time', () => {
    expect(line(drivers, 'Scroller')[12]).toBeGreaterThan(300);
  });

  test('either way to invalidate will do in either place', async () => {
    const swapped = {
      'this.postInvalidateOnAnimation()': 'this.invalidate( )',
      'this.invalidate()': 'this.postInvalidateOnAnimation()',
    };
    const moves = movesOf(await play(`${RECIPE}/loop`, 'Next'));
    expect(moves.at(-1).y).toBe(400);
    expect(movesOf(await playEdited(`${RECIPE}/loop`, swapped, 'Next'))).toEqual(moves);
  });

  test('without the second invalidation it stops a few pixels short', async () => {
    const end = endOf(
      await playEdited(`${RECIPE}/loop`, { 'this.postInvalidateOnAnimation();': '' }, 'Next'),
    );
    expect(end).toBeGreaterThan(390);
    expect(end).toBeLessThan(399);
  });

  test('a scroll takes 250 ms unless told, and only computeScrollOffset notices its end', () => {
    const device = new Device();
    const scroller = new Scroller(device.context);
    scroller.startScroll(0, 100, 0, 50);
    expect(scroller.getDuration()).toBe(250);
    device.advance(1000);
    expect(scroller.isFinished()).toBe(false);
    expect([scroller.computeScrollOffset(), scroller.isFinished(), scroller.getCurrY()]).toEqual([
      true,
      true,
      150,
    ]);
    expect(scroller.computeScrollOffset()).toBe(false);
  });
});

describe('interrupting', () => {
  test('a second glide ends between two steps, unless it aims from the end of the first', async () => {
    const end = endOf(await play(`${RECIPE}/loop`, 'Next twice'));
    expect(end).toBeGreaterThan(450);
    expect(end).toBeLessThan(750);
    const aimed = { '0, dy, 600': '0, this.scroller.getFinalY() + dy - from, 600' };
    expect(endOf(await playEdited(`${RECIPE}/loop`, aimed, 'Next twice'))).toBe(800);
  });

  test.for(['forceFinished', 'abortAnimation'])('%s leaves the view where it was', (stop) => {
    const device = new Device();
    const recipe = scene.mount(device, Recipe);
    recipe.glideBy(400);
    device.advance(96);
    const before = recipe.getScrollY();
    recipe.scroller[stop](true);
    settle(device);
    expect(recipe.getScrollY()).toBe(before);
    expect(recipe.scroller.getCurrY()).toBe(stop === 'abortAnimation' ? 400 : before);
  });
});

describe('interpolators', () => {
  const curves = interpolators('Scroller');

  test('all end in the same place at the same time', () => {
    expect(curves.map(({ points }) => points.at(-1))).toEqual(Array(5).fill([600, 400]));
  });

  test('the scroller’s own soon picks up speed, and the animator’s starts slowly', () => {
    const steady = line(curves, 'Linear')[4];
    const decelerating = stepsOf(line(curves, 'Decelerate'));
    expect(decelerating[0]).toBe(Math.max(...decelerating));
    expect(line(curves, 'Scroller')[4]).toBeGreaterThan(2 * steady);
    expect(line(drivers, 'ValueAnimator')[4]).toBeLessThan(steady / 2);
  });

  test('an overshoot passes the step and comes back', async () => {
    const edits = {
      'LinearLayout, Scroller': 'LinearLayout, OvershootInterpolator, Scroller',
      'this.getContext()': 'this.getContext(), new OvershootInterpolator()',
    };
    const run = await playEdited(`${RECIPE}/loop`, edits, 'Next');
    expect(Math.max(...movesOf(run).map(({ y }) => y))).toBeGreaterThan(440);
    expect(endOf(run)).toBe(400);
  });
});

describe('ValueAnimator', () => {
  test('with no interpolator it is steady', async () => {
    const edits = { 'animator.start()': 'animator.setInterpolator(null); animator.start()' };
    const steps = stepsOf(movesOf(await playEdited(`${RECIPE}/animator`, edits, 'Next')).map(({ y }) => y));
    expect(new Set(steps.slice(0, -1))).toEqual(new Set([10, 11]));
  });

  test('takes 300 ms unless told, and calls onAnimationEnd after onAnimationCancel', () => {
    new Device();
    const heard = [];
    const animator = ValueAnimator.ofInt(0, 1);
    animator.addListener({
      onAnimationCancel: () => heard.push('cancel'),
      onAnimationEnd: () => heard.push('end'),
    });
    animator.start();
    animator.cancel();
    expect([animator.getDuration(), ...heard]).toEqual([300, 'cancel', 'end']);
  });
});

describe('Handler', () => {
  test('stands still for one frame, then for two', () => {
    const frames = stepsOf(line(drivers, 'Handler')).flatMap((step, frame) => (step > 0 ? [frame] : []));
    expect(stepsOf(frames).slice(0, 4)).toEqual([2, 3, 2, 3]);
  });

  test('with steps of 10 ms, some frames get one and some two', async () => {
    const run = await playEdited(
      `${RECIPE}/handler`,
      { 'STEPS = 15': 'STEPS = 60', 'MS = 40': 'MS = 10' },
      'Next',
    );
    const frames = movesOf(run).map(({ time }) => Math.ceil(time / 16));
    expect(new Set(stepsOf(frames))).toEqual(new Set([0, 1]));
    expect(endOf(run)).toBe(400);
  });
});

test.for([
  ['loop', false],
  ['animator', true],
  ['handler', true],
])('in %s, a second glide fights the first: %s', async ([sample, fights]) => {
  const steps = stepsOf(movesOf(await play(`${RECIPE}/${sample}`, 'Next twice')).map(({ y }) => y));
  expect(steps.length).toBeGreaterThan(10);
  expect(steps.some((step) => step < 0)).toBe(fights);
});
