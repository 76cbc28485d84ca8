import type { Playback } from '../../../../live/playback.js';
import type { Series } from '../../../../ui/plot/Chart.js';

/** How far up the finger and the sheet have gone once each event of a pull has been handled. */
export function rises(pull: Playback, labels: Record<'finger' | 'sheet', string>): Series[] {
  const inputs = pull.records.filter((record) => record.kind === 'input');
  const rawYs = inputs.map(({ event }) => event.pointers[0]?.[2] ?? 0);
  const localYs = pull.calls('sheet.onTouchEvent').map(({ event }) => event?.pointers[0]?.[2] ?? 0);
  // An event's two coordinates differ by the sheet's top, as the event before left it.
  const tops = rawYs.map((rawY, index) => rawY - (localYs[index] ?? 0));
  const rise = (ys: number[]): [number, number][] =>
    ys.map((y, index) => [(inputs[index]?.time ?? 0) - (inputs[0]?.time ?? 0), (ys[0] ?? 0) - y]);
  return [
    { label: labels.finger, points: rise(rawYs.slice(0, -1)) },
    { label: labels.sheet, points: rise(tops.slice(1)) },
  ];
}
