import type { DrawOp, Ink } from '../../../engine/graphics/display-list.js';
import { ICON_GRID, ICON_LINE, outlineOf } from '../../common/Icon.js';
import { cssColor, lineWidthOf, placeOf } from '../geometry.js';
import type { Brush } from './brush.js';

function paintPath(brush: Brush, { color, strokeWidth }: Ink): void {
  const { context } = brush;
  if (strokeWidth === undefined) {
    context.fillStyle = brush.color(cssColor(color));
    context.fill();
  } else {
    context.strokeStyle = brush.color(cssColor(color));
    context.lineWidth = lineWidthOf(strokeWidth);
    context.stroke();
  }
}

function drawIcon(brush: Brush, op: Extract<DrawOp, { op: 'icon' }>): void {
  const { context } = brush;
  const { x, y, width, height } = placeOf(op);
  const size = Math.min(width, height);
  context.save();
  context.translate(x + (width - size) / 2, y + (height - size) / 2);
  context.scale(size / ICON_GRID, size / ICON_GRID);
  context.strokeStyle = brush.color(cssColor(op.color));
  context.lineWidth = ICON_LINE;
  context.lineCap = context.lineJoin = 'round';
  context.stroke(new Path2D(outlineOf(op.name)));
  context.restore();
}

function drawOp(brush: Brush, op: Exclude<DrawOp, { op: 'save' | 'restore' }>): void {
  const { context } = brush;
  if (op.op === 'rect' || op.op === 'oval' || op.op === 'path') context.beginPath();
  switch (op.op) {
    case 'rect': {
      const { x, y, width, height } = placeOf(op);
      if (op.radius > 0) context.roundRect(x, y, width, height, op.radius);
      else context.rect(x, y, width, height);
      return paintPath(brush, op);
    }
    case 'oval': {
      const { x, y, width, height } = placeOf(op);
      context.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
      return paintPath(brush, op);
    }
    case 'path':
      for (let at = 0; at + 1 < op.points.length; at += 2)
        context.lineTo(op.points[at] ?? 0, op.points[at + 1] ?? 0);
      if (op.closed) context.closePath();
      return paintPath(brush, op);
    case 'text':
      brush.setFont(op.bold ? 600 : 400, op.size, op.align);
      context.fillStyle = brush.color(cssColor(op.color));
      return context.fillText(op.text, op.x, op.y);
    case 'icon':
      return drawIcon(brush, op);
    case 'clip':
      return brush.clip(op.left, op.top, op.right - op.left, op.bottom - op.top);
    case 'transform':
      return context.transform(...op.matrix);
  }
}

/** An answer need not pair its saves and restores, and its mistake must not reach the next view. */
export function drawOps(brush: Brush, ops: readonly DrawOp[]): void {
  const { context } = brush;
  let saves = 0;
  const save = (): void => {
    context.save();
    saves++;
  };
  for (const op of ops) {
    if (op.op === 'restore') {
      if (saves === 0) continue;
      context.restore();
      saves--;
    } else if (op.op === 'save') {
      save();
    } else {
      if (saves === 0 && (op.op === 'clip' || op.op === 'transform')) save();
      drawOp(brush, op);
    }
  }
  for (; saves > 0; saves--) context.restore();
}
