import type { DisplayNode } from '../../engine/graphics/display-list.js';
import { FRAME_MS } from '../../engine/os/frame-time.js';
import type { Film } from '../../grader/film/film.js';
import { viewsOn } from '../../live/display-tree.js';
import type { Strings } from '../strings/index.js';
import type { Series } from './Chart.js';
import { lengthOf, startOf } from './film-time.js';

type Point = [time: number, value: number];

const MAX_SERIES = 4;
/** Fewer children than this that move together are views that slide, not the rows of a list. */
const MIN_ROWS = 3;

/** A list scrolls by moving its rows, and reuses those that leave. This is how far most of them moved. */
function rowShift(before: DisplayNode, now: DisplayNode, edge: 'left' | 'top'): number {
  const shifts = now.children.flatMap((row) => {
    const old = before.children.find(({ name }) => name === row.name);
    return old ? [old[edge] - row[edge]] : [];
  });
  return shifts.sort((a, b) => a - b)[shifts.length >> 1] ?? 0;
}

function placesOf(node: DisplayNode): Record<string, number> {
  const [x, y] = [node.left + (node.matrix?.[4] ?? 0), node.top + (node.matrix?.[5] ?? 0)];
  return { scrollX: node.scrollX, scrollY: node.scrollY, x, y };
}

/** How each view that moved did so, the farthest movers first. Times count from the film's start. */
function viewMotion(film: Film, words: Strings['plot']): Series[] {
  const origin = startOf(film);
  const lines = new Map<string, Point[]>();
  const add = (label: string, time: number, from: number, to: number): void => {
    const points = lines.get(label) ?? [[0, from]];
    lines.set(label, points);
    if (points.length > 1 && points.at(-1)?.[0] === time) points.pop();
    const [lastTime, lastValue] = points.at(-1) ?? [0, from];
    // It stood still until the frame before.
    if (time - lastTime >= 2 * FRAME_MS) points.push([time - FRAME_MS, lastValue]);
    points.push([time, to]);
  };

  let before = new Map(viewsOn(film.start).map((node) => [node.name, node]));
  const rows = new Set<string>();
  for (const { display } of film.shots) {
    const time = display.time - origin;
    const views = viewsOn(display);
    for (const node of views) {
      const old = before.get(node.name);
      if (!old || old === node || rows.has(node.name)) continue;
      for (const edge of ['left', 'top'] as const) {
        const shift = node.children.length >= MIN_ROWS ? rowShift(old, node, edge) : 0;
        if (shift === 0) continue;
        const label = words.rowsOf(node.name);
        const total = lines.get(label)?.at(-1)?.[1] ?? 0;
        add(label, time, total, total + shift);
        for (const { name } of node.children) rows.add(name);
      }
      const was = placesOf(old);
      for (const [property, value] of Object.entries(placesOf(node))) {
        if (value !== was[property]) add(`${node.name}.${property}`, time, was[property] ?? 0, value);
      }
    }
    before = new Map(views.map((node) => [node.name, node]));
  }
  const reach = ({ points }: Series): number =>
    Math.max(...points.map(([, value]) => Math.abs(value - (points[0]?.[1] ?? 0))));
  return [...lines]
    .map(([label, points]): Series => ({ label, points }))
    .sort((a, b) => reach(b) - reach(a))
    .slice(0, MAX_SERIES);
}

/** How far the first finger of the first gesture has gone, along the axis on which it went farthest. */
function fingerMotion(film: Film, words: Strings['plot']): Series[] {
  const origin = startOf(film);
  const inputs = film.records.filter((record) => record.kind === 'input');
  const end = inputs.findIndex(({ event }, at) => at > 0 && event.action === 'DOWN');
  const [id = 0, ...from] = inputs[0]?.event.pointers[0] ?? [];
  const samples = inputs.slice(0, end < 0 ? undefined : end).flatMap(({ time, event }) => {
    const finger = event.pointers.find(([other]) => other === id);
    return finger
      ? [{ time: time - origin, x: finger[1] - (from[0] ?? 0), y: finger[2] - (from[1] ?? 0) }]
      : [];
  });
  const reach = (axis: 'x' | 'y'): number => Math.max(0, ...samples.map((sample) => Math.abs(sample[axis])));
  const axis = reach('x') >= reach('y') ? 'x' : 'y';
  if (reach(axis) === 0) return [];
  return [{ label: words.finger(axis), points: samples.map((sample) => [sample.time, sample[axis]]) }];
}

/** The speed of a line in px/s, whichever way it goes, over each two of its steps. */
export function speedOf({ label, points }: Series): Series {
  const distinct = points.filter(([time], at) => time !== points[at + 1]?.[0]);
  return {
    label,
    points: distinct.slice(1).map(([time, value], at): Point => {
      const [earlier, was] = distinct[Math.max(at - 1, 0)] ?? [0, 0];
      return [time, Math.abs(((value - was) * 1000) / (time - earlier))];
    }),
  };
}

export function motionOf(film: Film, of: 'position' | 'speed', words: Strings['plot']): Series[] {
  const [finger, views] = [fingerMotion(film, words), viewMotion(film, words)];
  if (of === 'speed') return [...finger, ...views].map(speedOf);
  const staying = ({ label, points }: Series): Series => ({
    label,
    points: [...points, [lengthOf(film), points.at(-1)?.[1] ?? 0]],
  });
  return [...finger, ...views.map(staying)];
}
