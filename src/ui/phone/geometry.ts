// What the SVG picture and the canvas must agree on.
import type { Box, ColorValue, DisplayNode } from '../../engine/graphics/display-list.js';
import { type Point, slopeOf, type Stroke } from './strokes.js';

/** A stroke shorter than this has no direction worth showing. */
const MIN_LABELLED_DP = 24;

export function cssColor(color: ColorValue): string {
  if (typeof color === 'string') return `var(--phone-${color})`;
  const argb = (color >>> 0).toString(16).padStart(8, '0');
  return `#${argb.slice(2)}${argb.slice(0, 2)}`;
}

export function placeOf({ left, top, right, bottom }: Box): Record<'x' | 'y' | 'width' | 'height', number> {
  return { x: left, y: top, width: Math.max(right - left, 0), height: Math.max(bottom - top, 0) };
}

/** On Android a width of 0 is a hairline. */
export const lineWidthOf = (strokeWidth: number): number => Math.max(strokeWidth, 1);

export function shadowOf({
  elevation,
}: DisplayNode): { drop: number; blur: number; color: string } | undefined {
  return elevation > 0 ? { drop: elevation / 3, blur: elevation / 2, color: '#0005' } : undefined;
}

export interface FingerMarks {
  readonly pathWidth: number;
  readonly start: { readonly at: Point; readonly radius: number };
  readonly tip: { readonly at: Point; readonly radius: number; readonly rim: number };
  readonly label?: {
    readonly at: Point;
    readonly text: string;
    readonly size: number;
    readonly halo: number;
  };
}

/** How a finger is shown: its path, a dot where it landed, a ring where it is, and its angle. */
export function marksOf(stroke: Stroke, dp: number): FingerMarks {
  const [start] = stroke.points;
  const tip = stroke.points.at(-1) ?? start;
  const { degrees, length } = slopeOf(stroke);
  const at: Point = [start[0], start[1] + (tip[1] < start[1] ? 28 : -14) * dp];
  return {
    pathWidth: 3 * dp,
    start: { at: start, radius: 4 * dp },
    tip: { at: tip, radius: (stroke.down ? 22 : 7) * dp, rim: 2 * dp },
    label:
      length > MIN_LABELLED_DP * dp ? { at, text: `${degrees}°`, size: 18 * dp, halo: 5 * dp } : undefined,
  };
}
