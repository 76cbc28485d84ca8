import { expect, test } from 'vitest';
import { Device } from 'touchpath/engine';
import { SCREENS } from '../../src/content/kit/index.js';
import { eachFrame, scrollXOf, stepsOf } from '../../src/content/kit/sliding.js';
import scene from './scene.js';
import Answer from './solution.js';

const LONGEST_STEP_MS = 34;

function onEachScreen(check) {
  SCREENS.forEach((screen, index) => {
    const device = new Device(screen);
    const news = scene.mount(device, Answer);
    const x = () => scrollXOf(news.strip);
    device.advance(1000 * index);

    /** Runs for `ms`. The ticker may be one step behind the clock. */
    function expectRun(speed, ms, when = '') {
      const from = x();
      news.ticker.start(speed);
      device.advance(ms);
      const due = Math.round(from + (speed * ms) / 1000) % news.loopWidth;
      const message = `${when}${ms} ms at ${speed} px/s should take scrollX from ${from} to about ${due}, not ${x()}`;
      const step = (speed * (LONGEST_STEP_MS + news.handler.lateness)) / 1000;
      expect(Math.abs(x() - due), message).toBeLessThanOrEqual(step + 2);
    }
    check({ ...news, device, x, index, expectRun });
  });
}

test('moves at the speed that it is given', () => {
  onEachScreen(({ expectRun, index }) => expectRun([125, 20, 410][index], 1200));
});

test('wraps round at loopWidth', () => {
  onEachScreen(({ strip, loopWidth, expectRun }) => {
    strip.scrollTo(loopWidth - 60, 0);
    expectRun(250, 640);
  });
});

test('steps on its handler, at least every 34 ms', () => {
  onEachScreen(({ device, ticker, handler, x }) => {
    ticker.start(500);
    const steps = stepsOf(eachFrame(device, 320, x));
    expect(
      Math.max(...steps),
      'at 500 px/s no step should be longer than 34 ms is worth',
    ).toBeLessThanOrEqual(18);
    expect(x(), 'the ticker should have moved').toBeGreaterThan(0);
    handler.lateness = 400;
    device.advance(96);
    const before = x();
    device.advance(200);
    expect(x(), 'the ticker should wait for the handler that it was given').toBe(before);
  });
});

test('keeps its speed when the handler is late', () => {
  onEachScreen(({ handler, expectRun, index }) => {
    handler.lateness = [64, 10, 35][index];
    expectRun(250, 1600, `with messages ${handler.lateness} ms late, `);
  });
});

test('keeps what a step has left over when it wraps', () => {
  onEachScreen(({ device, strip, ticker, handler, loopWidth, x }) => {
    strip.scrollTo(loopWidth - 10, 0);
    // One long step crosses the wrap. The rest are on time, so that what it lost is more than a step's lag.
    handler.lateness = 400;
    ticker.start(250);
    device.advance(100);
    handler.lateness = 0;
    device.advance(700);
    const message = `800 ms at 250 px/s, with one late step across loopWidth, should take scrollX from ${loopWidth - 10} to about 190, not ${x()}`;
    expect(Math.abs(x() - 190), message).toBeLessThanOrEqual((250 * LONGEST_STEP_MS) / 1000 + 2);
  });
});

test('changes speed with no jump and no second loop', () => {
  onEachScreen(({ handler, expectRun }) => {
    expectRun(250, 480);
    const first = handler.posts;
    expectRun(125, 480, 'after a second start, ');
    expect(handler.posts - first, 'a second start should not add a second loop').toBeLessThan(1.5 * first);
  });
});

test('stops where it is', () => {
  onEachScreen(({ device, ticker, x, expectRun }) => {
    expectRun(250, 320);
    ticker.stop();
    const before = x();
    device.advance(320);
    expect(x(), 'stop() should leave the ticker where it is').toBe(before);
    expect(device.isIdle, 'after stop() the loop should end').toBe(true);
    expectRun(250, 320, 'after a stop, ');
  });
});

test('ends its loop when the view leaves its window', () => {
  onEachScreen(({ device, strip, expectRun }) => {
    expectRun(250, 160);
    strip.getParent().removeView(strip);
    device.advance(160);
    expect(device.isIdle, 'the loop should end when the view has left its window').toBe(true);
  });
});
