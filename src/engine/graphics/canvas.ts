import { PICTURE } from '../internal.js';
import { IllegalStateException } from '../util/exceptions.js';
import { clamp } from '../util/numbers.js';
import { aboutPivot, translation } from './affine.js';
import type { Box, ColorValue, DrawOp, Ink } from './display-list.js';
import type { Paint } from './paint.js';
import { CONTOURS, type Path } from './path.js';

/** Large enough to cover a view wherever it has scrolled to. */
const EVERYWHERE: Box = { left: -1e6, top: -1e6, right: 1e6, bottom: 1e6 };

/** The display list has only straight lines, so an arc is drawn in steps this wide. */
const ARC_STEP_DEGREES = 6;

type ArcArgs = [startAngle: number, sweepAngle: number, useCenter: boolean, paint: Paint];
type BoxArgs<Rest extends unknown[]> =
  [left: number, top: number, right: number, bottom: number, ...Rest] | [rect: Box, ...Rest];

/** Edges may come in either order, as when a box is dragged out leftward. */
function boxIn(args: BoxArgs<unknown[]>): Box {
  const first = args[0];
  if (typeof first !== 'number') return ordered(first.left, first.top, first.right, first.bottom);
  return ordered(first, args[1] as number, args[2] as number, args[3] as number);
}

function ordered(x1: number, y1: number, x2: number, y2: number): Box {
  return { left: Math.min(x1, x2), top: Math.min(y1, y2), right: Math.max(x1, x2), bottom: Math.max(y1, y2) };
}

function afterBox<Rest extends unknown[]>(args: BoxArgs<Rest>): Rest {
  return args.slice(typeof args[0] === 'number' ? 4 : 1) as Rest;
}

/** Lists draw a rectangle for each row in each frame, so this spreads nothing unless it has to. */
function rect({ left, top, right, bottom }: Box, radius: number, paint: Paint): DrawOp {
  const op = { op: 'rect', left, top, right, bottom, radius, color: paint.getColor() } as const;
  return paint.getStyle() === 'stroke' ? { ...op, ...stroke(paint) } : op;
}

function stroke(paint: Paint): Ink {
  return { color: paint.getColor(), strokeWidth: paint.getStrokeWidth() || 1 };
}

function ink(paint: Paint): Ink {
  return paint.getStyle() === 'stroke' ? stroke(paint) : { color: paint.getColor() };
}

/** What `onDraw` draws on. It records commands; whatever shows the screen paints them. */
export class Canvas {
  readonly [PICTURE]: DrawOp[] = [];
  readonly #width: number;
  readonly #height: number;
  #saves = 0;

  constructor(width = 0, height = 0) {
    this.#width = width;
    this.#height = height;
  }

  getWidth(): number {
    return this.#width;
  }

  getHeight(): number {
    return this.#height;
  }

  drawColor(color: ColorValue): void {
    this[PICTURE].push({ op: 'rect', ...EVERYWHERE, radius: 0, color });
  }

  drawRect(...args: BoxArgs<[paint: Paint]>): void {
    const [paint] = afterBox<[Paint]>(args);
    this[PICTURE].push(rect(boxIn(args), 0, paint));
  }

  /** Corners are circular, with the smaller of the two radii. */
  drawRoundRect(...args: BoxArgs<[rx: number, ry: number, paint: Paint]>): void {
    const [rx, ry, paint] = afterBox<[number, number, Paint]>(args);
    this[PICTURE].push(rect(boxIn(args), Math.min(rx, ry), paint));
  }

  drawOval(...args: BoxArgs<[paint: Paint]>): void {
    const [paint] = afterBox<[Paint]>(args);
    this[PICTURE].push({ op: 'oval', ...boxIn(args), ...ink(paint) });
  }

  drawCircle(cx: number, cy: number, radius: number, paint: Paint): void {
    if (radius > 0) this.drawOval(cx - radius, cy - radius, cx + radius, cy + radius, paint);
  }

  /** Part of the oval, in degrees clockwise from three o'clock. With `useCenter` it is a wedge. */
  drawArc(...args: BoxArgs<ArcArgs>): void {
    const { left, top, right, bottom } = boxIn(args);
    const [startAngle, sweepAngle, useCenter, paint] = afterBox<ArcArgs>(args);
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const sweep = clamp(sweepAngle, -360, 360);
    const steps = Math.ceil(Math.abs(sweep) / ARC_STEP_DEGREES);
    if (steps === 0) return;
    const points = useCenter ? [x, y] : [];
    for (let step = 0; step <= steps; step++) {
      const radians = ((startAngle + (sweep * step) / steps) * Math.PI) / 180;
      points.push(x + (right - x) * Math.cos(radians), y + (bottom - y) * Math.sin(radians));
    }
    this[PICTURE].push({ op: 'path', points, closed: useCenter, ...ink(paint) });
  }

  drawLine(startX: number, startY: number, stopX: number, stopY: number, paint: Paint): void {
    this[PICTURE].push({
      op: 'path',
      points: [startX, startY, stopX, stopY],
      closed: false,
      ...stroke(paint),
    });
  }

  drawPath(path: Path, paint: Paint): void {
    for (const { points, closed } of path[CONTOURS]) {
      this[PICTURE].push({ op: 'path', points: [...points], closed, ...ink(paint) });
    }
  }

  /** `y` is the baseline. */
  drawText(text: string, x: number, y: number, paint: Paint): void {
    this[PICTURE].push({
      op: 'text',
      text: String(text),
      x,
      y,
      size: paint.getTextSize(),
      bold: paint.isFakeBoldText(),
      align: paint.getTextAlign(),
      color: paint.getColor(),
    });
  }

  /** Draws a named icon, such as `ic_search`. Not in Android, which has drawables for this. */
  drawIcon(name: string, ...args: BoxArgs<[paint: Paint]>): void {
    const [paint] = afterBox<[Paint]>(args);
    this[PICTURE].push({ op: 'icon', name, ...boxIn(args), color: paint.getColor() });
  }

  clipRect(...args: BoxArgs<[]>): void {
    this[PICTURE].push({ op: 'clip', ...boxIn(args) });
  }

  translate(dx: number, dy: number): void {
    this[PICTURE].push({ op: 'transform', matrix: translation(dx, dy) });
  }

  scale(sx: number, sy: number, px = 0, py = 0): void {
    this[PICTURE].push({ op: 'transform', matrix: aboutPivot(sx, sy, 0, px, py) });
  }

  rotate(degrees: number, px = 0, py = 0): void {
    this[PICTURE].push({ op: 'transform', matrix: aboutPivot(1, 1, degrees, px, py) });
  }

  /** Remembers the transform and clip. Returns the count to give `restoreToCount`. */
  save(): number {
    this[PICTURE].push({ op: 'save' });
    return ++this.#saves;
  }

  restore(): void {
    if (this.#saves === 0) throw new IllegalStateException('Canvas.restore was called more often than save.');
    this.#saves--;
    this[PICTURE].push({ op: 'restore' });
  }

  restoreToCount(saveCount: number): void {
    while (this.#saves >= Math.max(1, saveCount)) this.restore();
  }
}
