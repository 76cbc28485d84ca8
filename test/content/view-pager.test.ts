// Each test holds a statement that the chapter makes.
import {
  Device,
  HorizontalScrollView,
  LinearLayoutManager,
  RecyclerView,
  View,
  ViewPager,
  ViewPager2,
} from 'touchpath/engine';
import { heading, perform, settle, touch } from 'touchpath/testing';
import { describe, expect, test } from 'vitest';
import { FixedPages } from '../../src/content/kit/index.js';
import { FixedItems } from '../../src/content/kit/paging.js';
import { race, races } from '../../src/content/samples/view-pager/strip/plots.js';
import {
  ROWS,
  showWeather,
  slowSwipe,
  startOf,
  withHours,
} from '../../src/content/samples/view-pager/weather.js';
import { playEdited } from '../support/edited-sample.js';

const play = (sample, gesture, edits = {}) => playEdited(`view-pager/${sample}`, edits, ...[gesture].flat());
const moved = (run, view) => run.calls(`${view}.onScrollChanged`).length > 0;
/** What came of a gesture: whether the page turned, and whether the view in it scrolled. */
const outcome = (run, view = 'hours') => [run.calls('pager.onPageSelected').length > 0, moved(run, view)];
const [PAGE, CHILD, NEITHER] = [
  [true, false],
  [false, true],
  [false, false],
];

/** How many pages a gesture turns, from the middle of the app. */
function pagesTurned(Pager, make, createStrip = (context) => withHours(new HorizontalScrollView(context))) {
  const device = new Device();
  const pager = new Pager(device.context);
  showWeather(device, pager, () => createStrip(device.context), 4);
  perform(device, make(device, pager));
  settle(device);
  return pager.getCurrentItem() - 4;
}

const leftFrom = (row) => (device) => touch(startOf(device, 'left', row));
const slanted = (row, degrees) => (device) =>
  leftFrom(row)(device)
    .moveBy(heading(degrees - 180, 260 / heading(degrees, 1)[0]), 3200)
    .rest()
    .up();

describe('a strip in a stock pager', () => {
  test('with no room, locks out a slow swipe and loses a flick', async () => {
    const slow = await play('strip/stock', 'Slow swipe right');
    expect([outcome(slow), slow.handler, slow.calls('pager.onInterceptTouchEvent').length]).toEqual([
      NEITHER,
      'hours',
      4,
    ]);
    const flick = await play('strip/stock', 'Flick right');
    expect([outcome(flick), flick.actions('hours.onTouchEvent')]).toEqual([PAGE, 'DOWN CANCEL']);
  });

  test('loses only the swipes that jump the gap, which at a steady speed takes over 1000 dp/s', () => {
    expect(
      races('speeding up').map(({ moves, decisive, pagerWins }) => [moves[decisive], pagerWins]),
    ).toEqual([
      [9, false],
      [12, false],
      [20, true],
      [19, true],
    ]);
    expect(
      [
        [16, 32],
        [17, 34],
        [8, 17],
        [9, 18],
      ].map((moves) => race('', moves).pagerWins),
    ).toEqual([false, true, true, false]);
  });

  test('with room, keeps a flick, unless that starts in the gutter', async () => {
    expect(outcome(await play('strip/stock', 'Flick left'))).toEqual(CHILD);
    expect(outcome(await play('strip/stock', 'Flick from the side'))).toEqual(PAGE);
  });

  test('keeps a gesture in which it runs out, and one pixel is enough for the pager to give up', async () => {
    expect(outcome(await play('strip/stock', 'Left, then right'))).toEqual(CHILD);
    const after = (wobble) => (device) =>
      touch(startOf(device, 'right')).moveBy([wobble, 0]).moveBy([240, 0], 96).up();
    expect([0, -1].map((wobble) => pagesTurned(ViewPager, after(wobble)))).toEqual([-1, 0]);
  });
});

describe('a child that takes nothing', () => {
  test('leaves the whole gesture to onTouchEvent', async () => {
    const run = await play('pager/stock', 'Text at 40°');
    expect([
      outcome(run),
      run.actions('pager.onInterceptTouchEvent'),
      run.actions('pager.onTouchEvent'),
    ]).toEqual([PAGE, 'DOWN', 'DOWN MOVE UP']);
    expect(outcome(await play('pager/stock', 'Button at 40°'))).toEqual(NEITHER);
  });

  test('gives the pager 45 degrees, where a button gives it 27', () => {
    const turns = (row, angles) => angles.map((degrees) => pagesTurned(ViewPager, slanted(row, degrees)));
    expect([turns(ROWS.text, [44, 46]), turns(ROWS.button, [26, 28])]).toEqual([
      [1, 0],
      [1, 0],
    ]);
  });

  test('on the first page, the pager takes a swipe back and locks its ancestors out', async () => {
    const run = await play('pager/stock', 'Swipe back');
    expect(run.calls('pager.onTouchEvent').every(({ result }) => result)).toBe(true);
    expect(run.calls('screen.requestDisallowInterceptTouchEvent')[0].args).toEqual([true]);
    expect([run.handler, moved(run, 'pager')]).toEqual(['pager', false]);
  });
});

describe('turning paging off', () => {
  const INTERCEPT = 'onInterceptTouchEvent';

  test('in onTouchEvent alone, cancels the button and leaves the page further off with each flick', async () => {
    const once = await play('pager/deaf', 'Flick the button');
    const twice = await play('pager/deaf', ['Flick the button', 'Flick the button']);
    expect(once.actions('button.onTouchEvent')).toBe('DOWN CANCEL');
    expect([once, twice].map((run) => run.view('pager').scrollX)).toEqual([24, 48]);
  });

  test('in onInterceptTouchEvent alone, spares the button and still pages from the text', async () => {
    const renamed = { onTouchEvent: INTERCEPT };
    expect((await play('pager/deaf', 'Flick the button', renamed)).handler).toBe('button');
    expect(outcome(await play('pager/deaf', 'Text at 40°', renamed))).toEqual(PAGE);
  });

  test.for(['Flick the button', 'Text at 40°'])('in both, "%s" moves nothing', async (gesture) => {
    const both = { 'override ': `${INTERCEPT}() { return false; }\n` };
    expect(moved(await play('pager/deaf', gesture, both), 'pager')).toBe(false);
  });
});

describe('paging at the edge', () => {
  test('a strip that unlocks lets a slow swipe turn the page, unless the sign is wrong', async () => {
    expect(outcome(await play('strip/edge', 'Slow swipe right'))).toEqual(PAGE);
    expect(outcome(await play('strip/edge', 'Slow swipe right', { '(-dx)': '(dx)' }))).toEqual(NEITHER);
  });

  test('it unlocks when it runs out too, but the pager has given up', async () => {
    const run = await play('strip/edge', 'Left, then right');
    expect([outcome(run), run.decided('pager-has-given-up')]).toEqual([CHILD, true]);
    expect(run.calls('pager.requestDisallowInterceptTouchEvent').at(-1).args).toEqual([false]);
  });

  const views = (context) => [new View(context), new View(context)];
  const innerPager = (context) => {
    const pager = new ViewPager(context);
    pager.setAdapter(new FixedPages(views(context)));
    return pager;
  };
  const recycler = (context) => {
    const list = new RecyclerView(context);
    list.setLayoutManager(new LinearLayoutManager(context, LinearLayoutManager.HORIZONTAL));
    list.setAdapter(new FixedItems(views(context)));
    return list;
  };

  test.for([innerPager, recycler])('an inner ViewPager or RecyclerView needs no fix (%#)', (create) => {
    expect(['left', 'right'].map((way) => pagesTurned(ViewPager, slowSwipe(way).make, create))).toEqual([
      0, -1,
    ]);
  });

  test('a chart that declares its range gets both right, and loses the drag at 16 dp without it', async () => {
    expect(outcome(await play('chart/chart', 'Slow swipe left'), 'chart')).toEqual(CHILD);
    expect(outcome(await play('chart/chart', 'Slow swipe right'), 'chart')).toEqual(PAGE);
    const run = await play('chart/chart', 'Slow swipe left', { computeHorizontalScrollRange: 'unused' });
    expect([outcome(run)[0], run.calls('chart.onScrollChanged').at(-1).args[0]]).toEqual([true, 15]);
  });
});

describe('ViewPager2', () => {
  test('takes a flick from a strip that has room, in its RecyclerViewImpl, and loses a slow swipe', async () => {
    const run = await play('pager2/stock', 'Flick left');
    expect([outcome(run), run.handler]).toEqual([PAGE, 'RecyclerViewImpl']);
    expect(outcome(await play('pager2/stock', 'Slow swipe left'))).toEqual(CHILD);
  });

  test('has no angle test', async () => {
    expect(outcome(await play('pager2/stock', 'Text at 60°'))).toEqual(PAGE);
    expect(pagesTurned(ViewPager2, slanted(ROWS.button, 55))).toBe(1);
  });

  test('turns the page for less than ViewPager does', () => {
    const drag = (dp, ms) => (device) => leftFrom(ROWS.text)(device).moveBy([-dp, 0], ms).up();
    const release = (share) => (device) =>
      leftFrom(ROWS.text)(device)
        .moveBy([-16 - share * 360, 0], 1600)
        .rest()
        .up();
    const gestures = [
      drag(40, 1600),
      drag(40, 400),
      drag(60, 128),
      release(0.45),
      release(0.55),
      release(0.65),
    ];
    const turns = (Pager) => gestures.map((make) => pagesTurned(Pager, make));
    expect(turns(ViewPager)).toEqual([0, 0, 1, 0, 0, 1]);
    expect(turns(ViewPager2)).toEqual([0, 1, 1, 0, 1, 1]);
  });

  test('a lock on DOWN keeps every flick, and one on MOVE comes too late', async () => {
    expect(outcome(await play('pager2/locking', 'Flick left'))).toEqual(CHILD);
    expect((await play('pager2/locking', 'Flick right')).handler).toBe('hours');
    expect(outcome(await play('pager2/locking', 'Flick left', { ACTION_DOWN: 'ACTION_MOVE' }))).toEqual(PAGE);
  });
});
