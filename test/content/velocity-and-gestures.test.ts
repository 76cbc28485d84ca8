// Each test holds a statement that the chapter makes.
import { Device, MotionEvent, Scroller, VelocityTracker, View, ViewConfiguration } from 'touchpath/engine';
import { drag, fling, perform, settle, tap, touch } from 'touchpath/testing';
import { describe, expect, test } from 'vitest';
import { inTurn } from '../../src/content/kit/index.js';
import { bounded, flings } from '../../src/content/samples/velocity-and-gestures/contacts/plots.js';
import {
  averageSpeed,
  samples,
  trackedSpeed,
} from '../../src/content/samples/velocity-and-gestures/inbox/plots.js';
import SeatMap from '../../src/content/samples/velocity-and-gestures/seats/detector.js';
import seats from '../../src/content/samples/velocity-and-gestures/seats/scene.js';
import { play } from '../../src/live/programs.js';
import { playEdited } from '../support/edited-sample.js';

const INBOX = 'velocity-and-gestures/inbox';
const CONTACTS = 'velocity-and-gestures/contacts/fling';
const SEATS = 'velocity-and-gestures/seats';
const statusOf = (run) => run.texts.at(-1);

describe('velocity', () => {
  test.for([
    ['average', 'Creep, then flick', 'Kept: 293.3'],
    ['average', 'Dash, pause, lift', 'Archived: 833.3'],
    ['tracker', 'Creep, then flick', 'Archived: 1587'],
    ['tracker', 'Dash, pause, lift', 'Kept: 0'],
  ])('by %s, "%s" is %s', async ([sample, gesture, status]) => {
    expect(statusOf(await play(`${INBOX}/${sample}`, gesture))).toBe(status);
  });

  test.for([
    [
      'it is 0 until computed',
      { 'this.tracker.computeCurrentVelocity(1000);': '' },
      'Steady swipe',
      'Kept: 0',
    ],
    ['the argument is only a unit', { '(1000)': '(1)' }, 'Creep, then flick', 'Kept: 1.587'],
    [
      'without UP it misses a pause',
      { 'this.tracker.addMovement(event);': '', 'return 0;': 'return this.tracker.addMovement(event), 0;' },
      'Dash, pause, lift',
      'Archived: 1875',
    ],
  ])('%s', async ([, edits, gesture, status]) => {
    expect(statusOf(await playEdited(`${INBOX}/tracker`, edits, gesture))).toBe(status);
  });

  test('the dots of the last 100 ms alone give the same velocity', () => {
    const tracker = VelocityTracker.obtain();
    const [recent] = samples({ recent: '', forgotten: '', tracker: '', average: '' });
    for (const [time, x] of recent.points)
      tracker.addMovement(MotionEvent.obtain(0, time, MotionEvent.ACTION_MOVE, x, 0, 0));
    tracker.computeCurrentVelocity(1000);
    expect(tracker.getXVelocity()).toBeCloseTo(trackedSpeed);
    expect(trackedSpeed).toBeGreaterThan(5 * averageSpeed);
  });

  test.for([
    [false, 0],
    [true, 1000],
  ])('in a view that follows the finger, with the event shifted (%s), it is %i', ([shifts, velocity]) => {
    const device = new Device();
    const view = new View(device.context);
    const tracker = VelocityTracker.obtain();
    view.setOnTouchListener((_view, event) => {
      const copy = MotionEvent.obtain(event);
      if (shifts) copy.offsetLocation(view.getTranslationX(), 0);
      tracker.addMovement(copy);
      view.setTranslationX(event.getRawX() - 20);
      return true;
    });
    device.setContentView(view);
    perform(device, fling([20, 300], [180, 300], 160));
    tracker.computeCurrentVelocity(1000);
    expect(tracker.getXVelocity()).toBeCloseTo(velocity);
  });

  test('the limits are 50 and 8000 dp/s', () => {
    const config = ViewConfiguration.get(new Device({ density: 2 }).context);
    expect([config.getScaledMinimumFlingVelocity(), config.getScaledMaximumFlingVelocity()]).toEqual([
      100, 16_000,
    ]);
  });

  test('a recycled tracker goes to the next borrower, and cannot be recycled twice', () => {
    const tracker = VelocityTracker.obtain();
    tracker.recycle();
    expect(() => tracker.recycle()).toThrow('Already in the pool!');
    expect(VelocityTracker.obtain()).toBe(tracker);
  });
});

describe('a fling', () => {
  const positionsOf = (run) => run.calls('contacts.onScrollChanged').map(({ args }) => args[1]);
  const launchSpeed = ({ points }) => (1000 * points[1][1]) / points[1][0];

  test('goes on at the finger’s speed, or turns round without the minus', async () => {
    const [lifted, next] = positionsOf(await play(CONTACTS, 'Flick up')).slice(5);
    expect([lifted, next - lifted]).toEqual([144, 24]);
    expect(positionsOf(await playEdited(CONTACTS, { '-velocity': 'velocity' }, 'Flick up')).at(-1)).toBe(0);
  });

  test('at twice the velocity goes 3.3 times as far, in 1.7 times as long', () => {
    const [fast, middle, slow] = flings.map(({ points }) => points.at(-1));
    for (const [more, less] of [
      [fast, middle],
      [middle, slow],
    ]) {
      expect(more[1] / less[1]).toBeCloseTo(3.3, 1);
      expect(more[0] / less[0]).toBeCloseTo(1.7, 1);
    }
  });

  test('goes as far with either scroller in the open', () => {
    const scroller = new Scroller(new Device().context);
    scroller.fling(0, 0, 0, 2000, 0, 0, 0, 1e6);
    expect(Math.abs(scroller.getFinalY() - flings[1].points.at(-1)[1])).toBeLessThanOrEqual(1);
  });

  test('near a bound starts at under half speed with Scroller, and at full speed with OverScroller', () => {
    expect(launchSpeed(bounded[0])).toBeLessThan(1500);
    expect(launchSpeed(bounded[1])).toBeGreaterThan(2900);
    expect(bounded.map(({ points }) => points.at(-1)[1])).toEqual([600, 600, 600]);
  });

  test('runs past the end and springs back only with overY', async () => {
    const plain = positionsOf(await play(CONTACTS, 'Hard flick up'));
    const springy = positionsOf(await playEdited(CONTACTS, { 'overY = 0': 'overY = 80' }, 'Hard flick up'));
    expect(Math.max(...plain)).toBe(plain.at(-1));
    expect(springy.at(-1)).toBe(plain.at(-1));
    expect(Math.max(...springy) - plain.at(-1)).toBeGreaterThan(40);
  });
});

describe('GestureDetector', () => {
  const isCallback = ({ kind, view, reason }) =>
    kind === 'call' && view === 'map' && reason.startsWith('gesture-');
  /** Each callback with its time. A run of the same one counts once. */
  const callbacksIn = (records) =>
    records
      .filter(isCallback)
      .filter(({ method }, at, all) => method !== all[at - 1]?.method)
      .map(({ method, time }) => `${method}@${time}`)
      .join(' ');

  function heard(gesture) {
    const device = new Device();
    seats.mount(device, SeatMap);
    perform(device, gesture);
    settle(device);
    return callbacksIn(device.trace.records);
  }

  test.for([
    ['Tap', 'onDown@0 onSingleTapUp@64 onSingleTapConfirmed@300'],
    [
      'Double tap',
      'onDown@0 onSingleTapUp@64 onDoubleTap@176 onDoubleTapEvent@176 onDown@176 onDoubleTapEvent@240',
    ],
    ['Flick', 'onDown@0 onScroll@48 onFling@160'],
    ['Hold, then drag', 'onDown@0 onShowPress@100 onLongPress@400'],
  ])('%s is %s, and without onDown a long press', async ([gesture, callbacks]) => {
    expect(callbacksIn((await play(`${SEATS}/detector`, gesture)).records)).toBe(callbacks);
    expect(callbacksIn((await play(`${SEATS}/no-down`, gesture)).records)).toMatch(/onLongPress@\d+$/);
  });

  test('a flick calls off three timers, and its distances and velocity have opposite signs', async () => {
    const run = await play(`${SEATS}/detector`, 'Flick');
    expect(run.records.filter(({ phase }) => phase === 'cancelled').map(({ time }) => time)).toEqual([
      48, 48, 48,
    ]);
    expect(run.calls('onScroll')[0].args[0]).toBeGreaterThan(0);
    expect(run.calls('onFling')[0].args[0]).toBeLessThan(0);
  });

  test('with long press off, a finger that has rested can drag', async () => {
    const edits = {
      'return this.detector': 'this.detector.setIsLongpressEnabled(false); return this.detector',
    };
    expect((await playEdited(`${SEATS}/detector`, edits, 'Hold, then drag')).view('map').scrollX).toBe(-96);
  });

  test.for([
    [40, 99, true],
    [39, 0, false],
    [260, 0, false],
    [100, 100, false],
  ])('a tap %i ms after the first and %i dp from it is a double tap: %s', ([gap, distance, isDouble]) => {
    expect(heard(inTurn(gap, tap([100, 300]), tap([100 + distance, 300]))).includes('onDoubleTap@')).toBe(
      isDouble,
    );
  });

  test('a second tap that drags does not scroll', () => {
    const callbacks = heard(inTurn(100, tap([100, 300]), touch([100, 300]).moveBy([0, 90], 96).up()));
    expect(callbacks).toMatch(/onDoubleTapEvent@\d+$/);
    expect(callbacks).not.toContain('onScroll');
  });

  test('a drag that ends slowly has no last callback', () => {
    expect(heard(drag([100, 300], [300, 300]))).toBe('onDown@0 onScroll@32');
  });

  test('a slow tap is confirmed on UP', () => {
    expect(heard(tap([100, 300], 350))).toBe(
      'onDown@0 onShowPress@100 onSingleTapUp@350 onSingleTapConfirmed@350',
    );
  });
});
