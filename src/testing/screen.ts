import { compose, IDENTITY, mapBox, translation } from '../engine/graphics/affine.js';
import type { Affine, Box } from '../engine/graphics/display-list.js';
import { ASCENT, DESCENT, textWidth } from '../engine/graphics/text-metrics.js';
import { type Device, type DisplayNode, type DrawOp, IllegalArgumentException } from '../engine/index.js';
import type { Point } from './stroke.js';

type Kind = 'text' | 'icon' | 'view';

/** A text, an icon or a view that is on the screen, and the part of it that is not clipped. */
interface Sighting {
  readonly name: string;
  readonly box: Box;
}

const ALIGNED = { left: 0, center: 0.5, right: 1 };
const MAX_LISTED = 30;

function overlap(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

const hasArea = ({ left, top, right, bottom }: Box): boolean => right > left && bottom > top;

function textBox({ text, x, y, size, align }: Extract<DrawOp, { op: 'text' }>): Box {
  const width = textWidth(text) * size;
  const left = x - width * ALIGNED[align];
  return { left, top: y - ASCENT * size, right: left + width, bottom: y + DESCENT * size };
}

/** In drawing order, across all windows. What another view or window covers is still counted. */
function onScreen(device: Device, kind: Kind, within?: string): Sighting[] {
  const found: Sighting[] = [];

  function note(name: string, box: Box): void {
    if (hasArea(box)) found.push({ name, box });
  }

  function read(ops: readonly DrawOp[], matrix: Affine, clip: Box): void {
    const saved: [Affine, Box][] = [];
    for (const op of ops) {
      if (op.op === 'save') saved.push([matrix, clip]);
      else if (op.op === 'restore') [matrix, clip] = saved.pop() ?? [matrix, clip];
      else if (op.op === 'transform') matrix = compose(op.matrix, matrix);
      else if (op.op === 'clip') clip = overlap(clip, mapBox(matrix, op));
      else if (op.op !== kind) continue;
      else if (op.op === 'icon') note(op.name, overlap(clip, mapBox(matrix, op)));
      else if (op.op === 'text') note(op.text, overlap(clip, mapBox(matrix, textBox(op))));
    }
  }

  function visit(node: DisplayNode, parent: Affine, clip: Box, isParentWithin: boolean): void {
    const placed = compose(compose(node.matrix ?? IDENTITY, translation(node.left, node.top)), parent);
    const box = overlap(clip, mapBox(placed, { left: 0, top: 0, right: node.width, bottom: node.height }));
    if (!hasArea(box) || node.alpha === 0) return;
    const isWithin = isParentWithin || node.name === within;
    const scrolled = compose(translation(-node.scrollX, -node.scrollY), placed);
    if (isWithin && kind === 'view') note(node.name, box);
    if (isWithin && kind !== 'view') read(node.content, scrolled, box);
    for (const child of node.children) visit(child, scrolled, box, isWithin);
    if (isWithin && kind !== 'view') read(node.foreground, placed, box);
  }

  const { windows, width, height } = device.draw();
  const screen = { left: 0, top: 0, right: width, bottom: height };
  for (const window of windows) visit(window, IDENTITY, screen, within === undefined);
  return found;
}

function namesOf(sightings: readonly Sighting[]): string[] {
  return sightings.map(({ name }) => name);
}

/** The frontmost match. */
function find(device: Device, kind: Kind, name: string, within?: string): Box {
  const all = onScreen(device, kind, within);
  const found = all.findLast((it) => it.name === name);
  if (found) return found.box;
  const names = [...new Set(namesOf(all))].map((it) => `"${it}"`);
  const listed = [...names.slice(0, MAX_LISTED), ...(names.length > MAX_LISTED ? ['…'] : [])].join(', ');
  const place = within === undefined ? 'on the screen' : `in ${within}`;
  throw new IllegalArgumentException(`There is no ${kind} "${name}" ${place}. It shows ${listed || 'none'}.`);
}

function centreOf({ left, top, right, bottom }: Box): Point {
  return [Math.floor((left + right) / 2), Math.floor((top + bottom) / 2)];
}

/** Each line of text as it is drawn, capitals and all, in every window or only `within` the view of that name. */
export function textsOnScreen(device: Device, within?: string): string[] {
  return namesOf(onScreen(device, 'text', within));
}

/** The names of the icons that are drawn, such as `ic_search`. */
export function iconsOnScreen(device: Device, within?: string): string[] {
  return namesOf(onScreen(device, 'icon', within));
}

/** The views that can be seen, under the names that the trace uses: their ids, for those that have one. */
export function viewsOnScreen(device: Device, within?: string): string[] {
  return namesOf(onScreen(device, 'view', within));
}

/** Where to touch a text; the frontmost, if there are several. If there is none, the error lists what there is. */
export function pointOfText(device: Device, text: string, within?: string): Point {
  return centreOf(find(device, 'text', text, within));
}

export function pointOfIcon(device: Device, name: string, within?: string): Point {
  return centreOf(find(device, 'icon', name, within));
}

export function pointOfView(device: Device, name: string): Point {
  return centreOf(boundsOfView(device, name));
}

/** The part of a view that can be seen, in screen px. */
export function boundsOfView(device: Device, name: string): Box {
  return find(device, 'view', name);
}
