import { Device, ViewConfiguration } from 'touchpath/engine';
import type { Playback } from '../../../../live/playback.js';
import type { Series } from '../../../../ui/plot/Chart.js';

export function slopAt(density: number): number {
  return ViewConfiguration.get(new Device({ density }).context).getScaledTouchSlop();
}

/** The first events of a swipe, measured from DOWN and from the event before, against touch slop. */
export function distances(
  swipe: Playback,
  count: number,
  labels: Record<'fromDown' | 'fromLast' | 'slop', string>,
): Series[] {
  const events = swipe.calls('card.onTouchEvent').slice(0, count);
  const xs = events.map(({ event }) => event?.pointers[0]?.[1] ?? 0);
  const line = (value: (index: number) => number): [number, number][] =>
    events.map(({ time }, index) => [time - (events[0]?.time ?? 0), value(index)]);
  const between = (from: number, to: number): number => Math.abs((xs[to] ?? 0) - (xs[from] ?? 0));
  return [
    { label: labels.fromDown, points: line((index) => between(0, index)) },
    {
      label: labels.fromLast,
      points: line((index) => between(Math.max(0, index - 1), index)),
    },
    { label: labels.slop, points: line(() => slopAt(1)) },
  ];
}
