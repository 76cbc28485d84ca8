// Each test holds a statement that the chapter makes.
import {
  Device,
  LinearLayout,
  ListView,
  NestedScrollView,
  RecyclerView,
  ScrollView,
  ViewCompat,
} from 'touchpath/engine';
import { perform, settle } from 'touchpath/testing';
import { describe, expect, test } from 'vitest';
import { mount as mountArtist } from '../../exercises/sticky-header/scene.js';
import { flings } from '../../src/content/samples/nested-scrolling/footer/plots.js';
import FooterLayout from '../../src/content/samples/nested-scrolling/footer/reveal.js';
import basket, { flickUp } from '../../src/content/samples/nested-scrolling/footer/scene.js';
import { slide } from '../../src/content/kit/header-screen.js';
import { play } from '../../src/live/programs.js';
import { playEdited } from '../support/edited-sample.js';
import { placesOf, turnsOf } from './list-travel.js';

const sample = (name) => `nested-scrolling/${name}`;
const LONG = 'Long drag up';
const clicked = (run) => run.texts.some((text) => text.startsWith('Clicked'));

describe('interception', () => {
  test('cannot hand a gesture back, whatever the parent says', async () => {
    const run = await play(sample('seam/gives-up'), LONG);
    expect(placesOf(run)).toEqual([180, 0]);
    expect(run.actions('list.onTouchEvent')).toMatch(/CANCEL$/);
    expect(run.actions('layout.onInterceptTouchEvent')).toBe('DOWN MOVE');
    expect(run.calls('onTouchEvent').at(-1).view).toMatch(/activity/i);
  });

  test('looks the same with neither method', () => {
    const device = new Device();
    expect(mountArtist(device, ScrollView).play(slide(device, 0.9, -400, 800).rest().up()).end).toEqual({
      hidden: 180,
      scrolled: 0,
    });
  });

  test('a forged DOWN carries on, at the cost of a second slop', async () => {
    const [header, list] = placesOf(await play(sample('seam/forged-down'), LONG));
    expect(header).toBe(180);
    expect(list).toBeGreaterThan(180);
    expect(header + list).toBeLessThanOrEqual(400 - 16 - 8);
  });

  test('a forged DOWN can click', async () => {
    expect(clicked(await play(sample('seam/forged-down'), 'Stop at the seam'))).toBe(true);
    const honest = {
      'this.forge(event, MotionEvent.ACTION_CANCEL);': '',
      'this.forge(event, MotionEvent.ACTION_DOWN);': '',
    };
    expect(clicked(await playEdited(sample('seam/forged-down'), honest, 'Stop at the seam'))).toBe(false);
    expect(placesOf(await playEdited(sample('seam/forged-down'), honest, LONG))).toEqual([180, 0]);
  });
});

describe('the offers', () => {
  test('come before and after each step but the first', async () => {
    expect((await play(sample('offers/listen'), 'Drag up')).output).toEqual([
      'start',
      ...['30 used, 0 left', '10 used, 20 left', '0 used, 30 left'].flatMap((split) => [
        'before: 30 on offer',
        `after:  ${split}`,
      ]),
      'stop',
    ]);
  });

  test('do not come to a parent that declines', async () => {
    const { output } = await playEdited(
      sample('offers/listen'),
      { 'return true': 'return false' },
      'Drag up',
    );
    expect(new Set(output)).toEqual(new Set(['start']));
  });

  test('are on by default in AndroidX’s widgets only', () => {
    const { context } = new Device();
    const on = [RecyclerView, NestedScrollView, ListView, ScrollView].map((Widget) =>
      new Widget(context).isNestedScrollingEnabled(),
    );
    expect(on).toEqual([true, true, false, false]);
  });

  test('a ListView that is switched on shares a drag, but no fling', () => {
    const types = new Set();
    class Parent extends LinearLayout {
      onStartNestedScroll = () => true;
      onNestedPreScroll = (_target, _dx, _dy, _consumed, type) => types.add(type);
    }
    const device = new Device();
    const screen = mountArtist(device, Parent);
    screen.list().setNestedScrollingEnabled(true);
    expect(screen.play(flickUp(device)).end.scrolled).toBeGreaterThan(300);
    expect([...types]).toEqual([ViewCompat.TYPE_TOUCH]);
  });
});

describe('pre-scroll', () => {
  const search = sample('search/quick-return');
  const report = 'consumed[1] = to - from;';

  test('puts the bar first both ways', async () => {
    expect(turnsOf(await play(search, 'Up, then back'))).toEqual(['layout', 'list', 'layout', 'list']);
  });

  test('needs the truth in consumed', async () => {
    const [bar, list] = placesOf(await play(search, 'Drag up'));
    expect([bar, bar + list]).toEqual([64, 228]);
    expect(placesOf(await playEdited(search, { [report]: '' }, 'Drag up'))[1]).toBeGreaterThan(list + 30);
    expect(placesOf(await playEdited(search, { [report]: 'consumed[1] = dy;' }, 'Drag up'))).toEqual([64, 0]);
  });
});

describe('post-scroll', () => {
  const footer = sample('footer/reveal');

  test('shows the footer after the list, and hides it before', async () => {
    expect(turnsOf(await play(footer, LONG))).toEqual(['list', 'layout']);
    expect(turnsOf(await play(footer, LONG, 'Long drag down'))).toEqual(['layout', 'list']);
  });

  test('splits the step at the seam to the pixel', () => {
    const device = new Device();
    const list = basket.mount(device, FooterLayout);
    perform(device, slide(device, 0.88, -300, 320).rest().up());
    // The first step of 15 px takes the gesture, and the list has 232 px to go.
    expect(list.getParent().getScrollY()).toBe(300 - 15 - 232);
  });

  test('with no pre-scroll, the list goes back under the footer', async () => {
    const run = await playEdited(
      footer,
      { 'if (dy < 0) consumed[1] = this.reveal(dy);': '' },
      LONG,
      'Long drag down',
    );
    expect(turnsOf(run)[0]).toBe('list');
  });

  test('offers nothing for a drag that starts on the footer', () => {
    const device = new Device();
    const layout = basket.mount(device, FooterLayout).getParent();
    layout.scrollTo(0, 160);
    perform(device, slide(device, 0.7, 100).up());
    expect(layout.getScrollY()).toBe(160);
  });
});

describe('a fling', () => {
  const footer = sample('footer/reveal');
  const bothTypes = { 'return type === ViewCompat.TYPE_TOUCH': 'return true' };

  test('reaches the footer only if its type is accepted', async () => {
    expect(placesOf(await play(footer, 'Flick up'))).toEqual([0, 232]);
    expect(placesOf(await playEdited(footer, bothTypes, 'Flick up'))).toEqual([160, 232]);
  });

  test('passes the end of the list without a kink', () => {
    const series = flings({ both: 'Both types', touchOnly: 'TYPE_TOUCH only' });
    const [both, touchOnly] = series.map(({ points }) => points.map(([, px]) => px));
    expect([touchOnly[0] < 232, touchOnly.at(-1), both.at(-1)]).toEqual([true, 232, 392]);
    const seam = both.findIndex((px) => px > 232);
    const steps = [-1, 0, 1].map((at) => both[seam + at] - both[seam + at - 1]);
    expect(Math.max(...steps) - Math.min(...steps)).toBeLessThan(4);
  });

  test('is offered whole, then starts its nested scroll before the finger’s stops', () => {
    const calls = [];
    class Parent extends LinearLayout {
      onStartNestedScroll = (_child, _target, _axes, type) => calls.push(`start ${type}`) > 0;
      onStopNestedScroll = (_target, type) => calls.push(`stop ${type}`);
      onNestedPreFling = () => calls.push('pre-fling') < 0;
      onNestedFling = () => calls.push('fling') < 0;
    }
    const device = new Device();
    basket.mount(device, Parent);
    perform(device, flickUp(device));
    settle(device);
    expect(calls).toEqual(['start 0', 'pre-fling', 'fling', 'start 1', 'stop 0', 'stop 1']);
  });

  test('that nobody can use runs on, and swallows a tap', async () => {
    expect(clicked(await play(footer, 'Flick, then tap'))).toBe(true);
    const run = await playEdited(footer, bothTypes, 'Flick, then tap');
    expect([clicked(run), run.decided('fling-caught'), placesOf(run)]).toEqual([false, true, [160, 232]]);
  });
});
