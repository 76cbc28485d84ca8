// Each test holds a statement that the chapter makes.
import { Device, MotionEvent, ViewPager } from 'touchpath/engine';
import { heading, perform, settle, touch } from 'touchpath/testing';
import { describe, expect, test } from 'vitest';
import Fader from '../../src/content/samples/crossed-directions/faders/fader.js';
import faders, { mountFaders } from '../../src/content/samples/crossed-directions/faders/scene.js';
import GreedyPager from '../../src/content/samples/crossed-directions/pager/greedy.js';
import pagers from '../../src/content/samples/crossed-directions/pager/scene.js';
import NeverDownPager from '../../src/content/samples/crossed-directions/settling/never-down.js';
import settling from '../../src/content/samples/crossed-directions/settling/scene.js';
import { lastHandlerOf } from '../../src/live/who-handled.js';
import { play as playSample } from '../../src/live/programs.js';
import { playEdited } from '../support/edited-sample.js';

/** Plays a gesture, or the scene's gesture with that label. */
function play(scene, Answer, gesture, density = 1) {
  const device = new Device({ density });
  const screen = scene.mount(device, Answer);
  const pager = device.activity.findViewById('pager');
  const start = pager.getScrollX();
  device.trace.take();
  perform(device, scene.gestures.find(({ label }) => label === gesture)?.make(device) ?? gesture);
  settle(device);
  const records = device.trace.take();
  return {
    owner: lastHandlerOf(records),
    pagesTurned: (pager.getScrollX() - start) / pager.getWidth(),
    clicks: screen?.clicks.length,
    /** The calls that each event caused, as `view.method(argument)=result`. */
    events: records
      .filter(({ kind }) => kind === 'input')
      .map(({ time }) =>
        records
          .filter((call) => call.kind === 'call' && call.time === time)
          .map(
            ({ view, method, event, args, result }) =>
              `${view}.${method}(${event?.action ?? args})${result === undefined ? '' : `=${result}`}`,
          ),
      ),
  };
}

const straight = (degrees, ms, density = 1) =>
  touch([300 * density, 400 * density])
    .moveBy(heading(degrees - 180, 100 * density), ms)
    .up();
const slow = (degrees, density = 1) => straight(degrees, 8000, density);
const fromFirst = (events, call) => events.slice(events.findIndex((calls) => calls.includes(call)));
const callsOf = (events, start) => events.flat().filter((call) => call.startsWith(start));

/** The outer pattern, with a rule. */
const pagerWith = (wantsDrag, { showsDown = true } = {}) =>
  class extends ViewPager {
    onInterceptTouchEvent(event) {
      const at = [event.getX(), event.getY()];
      if (event.getActionMasked() === MotionEvent.ACTION_DOWN) {
        this.down = at;
        return showsDown && super.onInterceptTouchEvent(event);
      }
      return (
        event.getActionMasked() === MotionEvent.ACTION_MOVE &&
        wantsDrag(...at.map((value, axis) => Math.abs(value - this.down[axis])))
      );
    }
  };
const evenSplit = (dx, dy) => dx > 8 && dx > dy;

describe('a stock pager', () => {
  test('at 40 degrees, is asked until the list locks it out, and never moves', () => {
    const { owner, events } = play(pagers, ViewPager, 'Swipe at 40°');
    const [, ...afterLock] = fromFirst(events, 'pager.requestDisallowInterceptTouchEvent(true)');
    expect(events[0]).toEqual(
      expect.arrayContaining(['pager.onInterceptTouchEvent(DOWN)=false', 'songs.onTouchEvent(DOWN)=true']),
    );
    expect(callsOf(events, 'pager.onInterceptTouchEvent(MOVE)=false').length).toBeGreaterThan(2);
    expect(afterLock.length).toBeGreaterThan(10);
    expect([owner, callsOf(afterLock, 'pager.onIntercept'), callsOf(events, 'pager.onScroll')]).toEqual([
      'songs',
      [],
      [],
    ]);
  });

  test('at 15 degrees, turns the intercepted MOVE into CANCEL and starts with the next', () => {
    const { pagesTurned, events } = play(pagers, ViewPager, 'Swipe at 15°');
    const [taken, ...rest] = fromFirst(events, 'pager.onInterceptTouchEvent(MOVE)=true');
    expect(taken).toContain('songs.onTouchEvent(CANCEL)=true');
    expect(callsOf([taken], 'pager.onTouchEvent')).toEqual([]);
    expect(rest[0]).toContain('pager.onTouchEvent(MOVE)=true');
    expect([pagesTurned, callsOf(rest, 'pager.onIntercept'), callsOf(rest, 'songs.')]).toEqual([1, [], []]);
  });

  test.for([1, 3])('gets the drags within about 27 degrees, at density %i', (density) => {
    const owners = [0, 26, 28, 44, 90].map(
      (degrees) => play(pagers, ViewPager, slow(degrees, density), density).owner,
    );
    expect(owners).toEqual(['pager', 'pager', 'songs', 'songs', 'songs']);
  });

  test('lets a shaky tap click', () => {
    expect(play(pagers, ViewPager, 'Shaky tap').clicks).toBe(1);
  });
});

describe('in the stepper', () => {
  test('at 40 degrees, every group above the list is locked out', async () => {
    const run = await playSample('crossed-directions/pager/stock', 'Swipe at 40°');
    const locked = run.calls('requestDisallowInterceptTouchEvent').map(({ view }) => view);
    expect(locked.slice(0, 2)).toEqual(['pager', 'screen']);
    expect(run.actions('songs.onTouchEvent')).toBe('DOWN MOVE UP');
  });
});

describe('the race', () => {
  test('a looser angle that still waits for 16 dp changes nothing for a slow drag', () => {
    expect(
      play(
        pagers,
        pagerWith((dx, dy) => dx > 16 && dx > dy),
        slow(30),
      ).owner,
    ).toBe('songs');
  });

  test('with both lines at 8 dp the split is at 45 degrees', () => {
    expect([40, 44, 46].map((degrees) => play(pagers, pagerWith(evenSplit), slow(degrees)).owner)).toEqual([
      'pager',
      'pager',
      'songs',
    ]);
  });

  test('only the test of direction keeps the parent from stealing a fling that crosses both lines at once', () => {
    const owners = [(dx) => dx > 8, evenSplit].map(
      (rule) => play(pagers, pagerWith(rule), straight(70, 32)).owner,
    );
    expect(owners).toEqual(['pager', 'songs']);
  });
});

describe('outer interception', () => {
  test('a greedy pager turns at 40 degrees, and costs the list its scrolls and clicks', () => {
    expect(play(pagers, GreedyPager, 'Swipe at 40°').pagesTurned).toBe(1);
    expect(play(pagers, GreedyPager, 'Swipe at 75°').owner).toBe('pager');
    expect(play(pagers, GreedyPager, touch([180, 320]).wait(50).up()).clicks).toBe(0);
  });

  test('leaving UP alone mends a still tap, but not a shaky one', () => {
    const taps = [touch([180, 320]).wait(50).up(), 'Shaky tap'];
    expect(
      taps.map(
        (tap) =>
          play(
            pagers,
            pagerWith(() => true),
            tap,
          ).clicks,
      ),
    ).toEqual([1, 0]);
  });

  test('the parent’s onTouchEvent never sees DOWN, so ViewPager cannot drag unless it was shown DOWN', () => {
    const [shown, hidden] = [true, false].map((showsDown) =>
      play(pagers, pagerWith(evenSplit, { showsDown }), 'Swipe at 40°'),
    );
    expect(callsOf(shown.events, 'pager.onTouchEvent(DOWN)')).toEqual([]);
    expect([shown.pagesTurned, hidden.pagesTurned]).toEqual([1, 0]);
  });
});

describe('inner interception', () => {
  test('the fader keeps a mostly sideways drag inside its lane', () => {
    expect(play(faders, Fader, 'Slant inside the lane')).toMatchObject({ owner: 'bass', pagesTurned: 0 });
  });

  test('unlocking gives the parent nothing until it is asked about the next event', () => {
    const { events, pagesTurned } = play(faders, Fader, 'Leave the lane');
    const [unlocking, next] = fromFirst(events, 'pager.requestDisallowInterceptTouchEvent(false)');
    expect(unlocking).toContain('bass.onTouchEvent(MOVE)=true');
    expect(next).toContain('pager.onInterceptTouchEvent(MOVE)=true');
    expect(pagesTurned).toBe(1);
  });
});

describe('a settling page', () => {
  test('is caught by a stock pager, which settles again', () => {
    const { events, pagesTurned } = play(settling, ViewPager, 'Flick, then tap');
    expect(events.flat()).toContain('pager.onInterceptTouchEvent(DOWN)=true');
    expect(Number.isInteger(pagesTurned)).toBe(true);
  });

  test('is left between pages by one that never intercepts DOWN', () => {
    const { owner, pagesTurned } = play(settling, NeverDownPager, 'Flick, then tap');
    expect(owner).not.toBe('pager');
    expect(pagesTurned).toBeGreaterThan(0.2);
    expect(pagesTurned).toBeLessThan(0.8);
  });
});

describe('the edits to try', () => {
  const edited = (sample, edits, gesture) => playEdited(`crossed-directions/${sample}`, edits, gesture);

  test('a greedy pager that leaves UP alone still cancels a shaky tap', async () => {
    const run = await edited(
      'pager/greedy',
      { '!== MotionEvent.ACTION_DOWN': '=== MotionEvent.ACTION_MOVE' },
      'Shaky tap',
    );
    expect(run.actions('songs.onTouchEvent')).toBe('DOWN CANCEL');
  });

  test('a fader that does not lock loses the slanted drag', async () => {
    expect((await edited('faders/fader', { '(true)': '(false)' }, 'Slant inside the lane')).handler).toBe(
      'pager',
    );
  });

  test('a parent that intercepts nothing never gets the drag, until it says yes', async () => {
    const passive = await edited('faders-parent/passive', {}, 'Leave the lane');
    expect(passive.actions('pager.onInterceptTouchEvent')).toBe('DOWN MOVE UP');
    expect([passive.handler, passive.view('pager').scrollX]).toEqual(['bass', 0]);
    const willing = await edited(
      'faders-parent/passive',
      { 'return false': 'return true' },
      'Leave the lane',
    );
    expect(willing.view('pager').scrollX).toBe(360);
  });

  test('a stock parent that is unlocked may still decline', () => {
    const stock = { ...faders, mount: (device) => mountFaders(device, new ViewPager(device.context), Fader) };
    expect(play(stock, Fader, touch([150, 500]).moveBy([-120, -120], 320).up()).owner).toBe('bass');
  });

  test('a subclass that respects the answer to DOWN settles', async () => {
    const respectful = { ' && event.getActionMasked() !== MotionEvent.ACTION_DOWN': '' };
    expect(
      (await edited('settling/never-down', respectful, 'Flick, then tap')).view('pager').scrollX % 360,
    ).toBe(0);
  });
});

describe('a pager of your own', () => {
  const SAMPLE = 'crossed-directions/own-pager/settle';
  const endOf = (run) => run.view('pager').scrollX;
  const scrollsWhileCaught = (run) => {
    const [down, ...rest] = run.records.filter(({ kind }) => kind === 'input').slice(-3);
    return run.calls('pager.onScrollChanged').filter(({ time }) => time > down.time && time < rest[0].time);
  };

  test('a quarter of the screen turns the page only as a flick, and only with the two lines', async () => {
    expect(endOf(await playSample(SAMPLE, 'Flick left'))).toBe(360);
    expect(endOf(await playSample(SAMPLE, 'Short drag left'))).toBe(0);
    const nearestOnly = { 'page = Math.ceil(pages);': ';', 'page = Math.floor(pages);': ';' };
    expect(endOf(await playEdited(SAMPLE, nearestOnly, 'Flick left'))).toBe(0);
  });

  test('a catch holds the pages still, and they settle afresh', async () => {
    const run = await playSample(SAMPLE, 'Flick, then catch');
    expect([scrollsWhileCaught(run), endOf(run) % 360, run.handler]).toEqual([[], 0, 'pager']);
  });

  test('without stopping the scroller, the pages slide on under the finger', async () => {
    const run = await playEdited(SAMPLE, { 'this.scroller.forceFinished(true);': '' }, 'Flick, then catch');
    expect([scrollsWhileCaught(run).length > 5, run.handler]).toEqual([true, 'pager']);
  });

  test('without taking the gesture, a row is clicked and the pages are left half way', async () => {
    const run = await playEdited(SAMPLE, { 'return true': 'return false' }, 'Flick, then catch');
    expect(run.texts.filter((text) => text.startsWith('Clicked'))).toHaveLength(1);
    expect(endOf(run) % 360).toBeGreaterThan(60);
  });
});
