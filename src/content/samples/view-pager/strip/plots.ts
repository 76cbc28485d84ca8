import { Device, HorizontalScrollView } from 'touchpath/engine';
import { perform, touch } from 'touchpath/testing';
import { startOf } from '../weather.js';
import scene from './scene.js';

export interface Race {
  readonly label: string;
  /** How far from DOWN each MOVE is, in dp. */
  readonly moves: readonly number[];
  /** Which of them decided the gesture. */
  readonly decisive: number;
  readonly pagerWins: boolean;
}

/** Swipes right on a strip that is at its start, and sees who claims the gesture, and when. */
export function race(label: string, moves: readonly number[]): Race {
  const device = new Device();
  scene.mount(device, HorizontalScrollView);
  const [x, y] = startOf(device, 'right');
  const gesture = moves.reduce((finger, dx) => finger.moveTo([x + dx, y]), touch([x, y])).up();
  const claims: (string | undefined)[] = [];
  perform(device, gesture, () => {
    const reasons = device.trace.take().map((record) => (record.kind === 'decision' ? record.reason : ''));
    claims.push(reasons.find((reason) => reason === 'pager-intercepts' || reason === 'drag-began'));
  });
  const first = claims.findIndex(Boolean);
  return {
    label,
    moves,
    decisive: first - 1,
    pagerWins: claims[first] === 'pager-intercepts',
  };
}

export const races = (speedingUp: string): Race[] => [
  race('190 dp/s', [3, 6, 9, 12, 15, 18, 21, 24]),
  race('750 dp/s', [12, 24]),
  race('1250 dp/s', [20]),
  race(speedingUp, [2, 7, 19]),
];
