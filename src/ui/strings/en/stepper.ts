import type { TimerName } from '../../../engine/trace/records.js';
import type { Stretch } from '../../plot/lanes.js';
import { areTooMany } from '../../plot/stretches.js';

const TIMERS: Record<TimerName, string> = {
  tap: 'tap timer',
  'long-press': 'long-press timer',
  click: 'posted click',
  unpress: 'posted unpress',
  'show-press': 'show-press timer',
  'single-tap': 'single-tap timer',
};

function stretch({ from, to, due }: Stretch): string {
  if (to === undefined) return `from ${from} ms`;
  if (due !== undefined) return `cancelled at ${to} ms`;
  return from === to ? `${from} ms` : `${from}–${to} ms`;
}

export const stepper = {
  stepper: {
    title: 'Step through',
    close: 'Close',
    notLoaded: 'Not loaded: reload the page',
    loading: 'Replaying the gesture…',
    nothing: 'Nothing has happened on the phone yet. Touch it, then step through what it did.',
    noPhone: 'This test plays nothing on a phone, so there is nothing to step through.',
    noReplay: 'The test could not be replayed.',
    cut: 'The recording reached its limit, and ends early.',
    screen: 'The phone at this step',
    tree: 'View tree',
    steps: 'Steps',
    controls: 'Move through the gesture',
    previousEvent: 'Previous event',
    previousCall: 'Previous call',
    nextCall: 'Next call',
    nextEvent: 'Next event',
    event: 'Event',
    call: 'Call',
    keys: '← → by call, with Shift by event',
    position: (step: number, steps: number, ms: number): string => `Step ${step} of ${steps} · ${ms} ms`,
    fold: 'Fold repeats',
    frame: 'A frame is drawn, and something on the screen has changed.',
    stillScreen: 'The screen is laid out, and nothing moves or is touched.',
    touchTarget: 'touch target',
    disallowed: 'may not intercept',
    pressed: 'pressed',
    down: 'sent down:',
    up: 'answered:',
    charts: { timeline: 'Timeline', position: 'Position', speed: 'Speed' },
    noMotion: 'Nothing moves in this gesture.',
    backToFault: 'Go to that step',
    fault: {
      threw: 'Where it goes wrong: an exception is thrown.',
      extra: (call: string, result?: boolean): string =>
        `Where it goes wrong: ${call} ${result === undefined ? 'is called' : `returns ${result}`}. With the solution, it does not.`,
      missing: (call: string, result?: boolean): string =>
        `Where it goes wrong: with the solution, ${call} ${result === undefined ? 'is called' : `returns ${result}`} for this event.`,
      screen: 'Where it goes wrong: from here on, the screen differs from the solution’s.',
      unknown: 'This is where the test stopped to look.',
    },
  },
  plot: {
    ms: 'ms',
    units: { position: 'px', speed: 'px/s' },
    finger: (axis: string): string => `finger, along ${axis}`,
    rowsOf: (view: string): string => `rows of ${view}`,
    fingerDown: (id: number): string => (id === 0 ? 'finger down' : `finger ${id} down`),
    pressed: (view: string): string => `${view}: pressed`,
    timer: (view: string, timer: TimerName): string => `${view}: ${TIMERS[timer] ?? timer}`,
    stretches: (all: readonly Stretch[]): string =>
      areTooMany(all) ? `${all.length} times, from ${all[0]?.from} ms` : all.map(stretch).join(', '),
  },
};
