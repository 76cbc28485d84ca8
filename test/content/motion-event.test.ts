// Each test holds a statement that the chapter makes.
import { Device } from 'touchpath/engine';
import { perform, pointIn, touch } from 'touchpath/testing';
import { expect, test } from 'vitest';
import Flashcard from '../../src/content/samples/motion-event/flashcard/each-step.js';
import { distances, slopAt } from '../../src/content/samples/motion-event/flashcard/plots.js';
import flashcards from '../../src/content/samples/motion-event/flashcard/scene.js';
import { rises } from '../../src/content/samples/motion-event/sheet/plots.js';
import { play } from '../../src/live/programs.js';
import { playWithEdit } from '../support/edited-sample.js';

const ANY_MOVE = 'motion-event/flashcard/any-move';
const EACH_STEP = 'motion-event/flashcard/each-step';
const TORCH = 'motion-event/torch/flash';
const SHEET = 'motion-event/sheet/sheet';
const GESTURES = ['Tap like a finger', 'Tap like a mouse', 'Swipe fast', 'Swipe slowly'];

async function skips(playOne) {
  const runs = await Promise.all(GESTURES.map(playOne));
  return runs.map(({ texts }) => texts.includes('Skipped'));
}

test('a finger taps with MOVEs and a mouse without, so only the mouse gets the answer', async () => {
  expect((await play(ANY_MOVE, GESTURES[0])).actions('card.onTouchEvent')).toBe('DOWN MOVE UP');
  expect((await play(ANY_MOVE, GESTURES[1])).actions('card.onTouchEvent')).toBe('DOWN UP');
  expect(await skips((gesture) => play(ANY_MOVE, gesture))).toEqual([true, false, true, true]);
});

test('slop for each step misses the slow swipe, and slop from DOWN does not', async () => {
  expect(await skips((gesture) => play(EACH_STEP, gesture))).toEqual([false, false, true, false]);
  const fixed = (gesture) => playWithEdit(EACH_STEP, /(TouchSlop\(\);)\s+this.fromX = .*/, '$1', gesture);
  expect(await skips(fixed)).toEqual([false, false, true, true]);
});

test.for([
  [490, 'the finger'],
  [510, 'Skipped'],
])('at %i dp a second, slop for each step gives “%s”', ([speed, text]) => {
  const device = new Device({ density: 1 });
  flashcards.mount(device, Flashcard);
  const card = device.activity.findViewById('card');
  perform(
    device,
    touch(pointIn(card))
      .moveBy([speed * 0.16, 0], 160)
      .up(),
  );
  expect(card.getText()).toBe(text);
});

test('in the plot, only the distance from DOWN crosses slop', async () => {
  const lines = distances(await play(EACH_STEP, 'Swipe slowly'), 13, {});
  expect(lines.map(({ points }) => Math.max(...points.map(([, px]) => px)))).toEqual([24, 2, 8]);
});

test('touch slop is 8 dp at each density', () => {
  expect([1, 2.625, 4].map(slopAt)).toEqual([8, 21, 32]);
});

test('a view gets UP from outside its bounds', async () => {
  const run = await play(TORCH, 'Slide off');
  expect(run.actions('key.onTouchEvent')).toBe('DOWN MOVE UP');
  expect(run.calls('key.onTouchEvent').at(-1).event.pointers[0][1]).toBeLessThan(0);
  expect(run.texts).toContain('Off');
});

test('CANCEL comes instead of UP, and leaves the light on until it has a branch', async () => {
  const run = await play(TORCH, 'Get interrupted');
  expect(run.actions('key.onTouchEvent')).toBe('DOWN CANCEL');
  expect(run.texts).toContain('On');
  const up = 'case MotionEvent.ACTION_UP:';
  const fixed = await playWithEdit(TORCH, up, 'case MotionEvent.ACTION_CANCEL: ' + up, 'Get interrupted');
  expect(fixed.texts).toContain('Off');
});

test('y changes at every second MOVE and rawY at each, so the sheet goes half way', async () => {
  const run = await play(SHEET, 'Pull up 200 px');
  const column = (index) => run.output.slice(0, 5).map((line) => Number(line.split(' ')[index]));
  const steps = (values) => values.slice(1).map((value, index) => value - values[index]);
  expect(steps(column(1))).toEqual([-10, 0, -10, 0]);
  expect(steps(column(3))).toEqual([-10, -10, -10, -10]);
  expect(run.view('sheet').matrix[5]).toBe(-100);
});

test('with getRawY the sheet goes all the way', async () => {
  const run = await playWithEdit(SHEET, 'y = event.getY', 'y = event.getRawY', 'Pull up 200 px');
  expect(run.view('sheet').matrix[5]).toBe(-200);
});

test('in the plot, the sheet rises at every other event', async () => {
  const [finger, sheet] = rises(await play(SHEET, 'Pull up 200 px'), {}).map(({ points }) =>
    points.map(([, px]) => px),
  );
  expect(finger.slice(0, 5)).toEqual([0, 10, 20, 30, 40]);
  expect(sheet.slice(0, 5)).toEqual([0, 10, 10, 20, 20]);
  expect([finger.at(-1), sheet.at(-1)]).toEqual([200, 100]);
});

test('a swipe that comes back stays a swipe only with ||=', async () => {
  const fromDown = /\|\|=(.*TouchSlop\(\);)\s+this.fromX = .*/;
  const after = async (operator) =>
    (await playWithEdit(EACH_STEP, fromDown, operator + '$1', 'Out and back')).texts;
  expect(await after('||=')).toContain('Skipped');
  expect(await after('=')).toContain('the finger');
});
