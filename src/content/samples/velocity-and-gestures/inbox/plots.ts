import { Device, MotionEvent } from 'touchpath/engine';
import type { Series } from '../../../../ui/plot/Chart.js';
import Average from './average.js';
import { creepThenFlick } from './scene.js';
import Tracked from './tracker.js';

const WINDOW_MS = 100;

const gesture = creepThenFlick(new Device(), [0, 0]).up();
const events = gesture.map(({ t, action, pointers }) =>
  MotionEvent.obtain(0, t, MotionEvent[`ACTION_${action}`], pointers[0]?.[1] ?? 0, 0, 0),
);
const points = events.map((event) => [event.getEventTime(), event.getX()] as const);
const [liftTime, liftX] = points.at(-1) ?? [0, 0];

function speedBy(speedometer: Average | Tracked): number {
  return events.map((event) => speedometer.measure(event)).at(-1) ?? 0;
}

/** In px/s. */
export const averageSpeed = speedBy(new Average());
export const trackedSpeed = speedBy(new Tracked());

/** The line with this slope through the point of the lift, back to where it meets the axis. */
function slope(name: string, speed: number): Series {
  return {
    label: `${name}: ${Math.round(speed)} px/s`,
    points: [
      [liftTime - (1000 * liftX) / speed, 0],
      [liftTime, liftX],
    ],
  };
}

export const samples = (labels: Record<'recent' | 'forgotten' | 'tracker' | 'average', string>): Series[] => [
  {
    label: labels.recent,
    dots: true,
    points: points.filter(([time]) => liftTime - time <= WINDOW_MS),
  },
  {
    label: labels.forgotten,
    dots: true,
    points: points.filter(([time]) => liftTime - time > WINDOW_MS),
  },
  slope(labels.tracker, trackedSpeed),
  slope(labels.average, averageSpeed),
];
