import type { JSX } from 'preact';
import type { DrawOp, Ink } from '../../engine/graphics/display-list.js';
import { Icon } from '../common/Icon.js';
import { cssColor, lineWidthOf, placeOf } from './geometry.js';

type ScopeOp = Extract<DrawOp, { op: 'clip' | 'transform' }>;
type ShapeOp = Exclude<DrawOp, ScopeOp | { op: 'save' | 'restore' }>;

const ANCHORS = { left: 'start', center: 'middle', right: 'end' } as const;

function paintOf({ color, strokeWidth }: Ink): Record<string, string | number> {
  if (strokeWidth === undefined) return { fill: cssColor(color) };
  return { fill: 'none', stroke: cssColor(color), 'stroke-width': lineWidthOf(strokeWidth) };
}

function paintShape(op: ShapeOp): JSX.Element {
  switch (op.op) {
    case 'rect':
      return <rect {...placeOf(op)} rx={op.radius > 0 ? op.radius : undefined} {...paintOf(op)} />;
    case 'oval': {
      const { x, y, width, height } = placeOf(op);
      return (
        <ellipse cx={x + width / 2} cy={y + height / 2} rx={width / 2} ry={height / 2} {...paintOf(op)} />
      );
    }
    case 'path': {
      const Shape = op.closed ? 'polygon' : 'polyline';
      return <Shape points={op.points.join(' ')} {...paintOf(op)} />;
    }
    case 'text':
      return (
        <text
          x={op.x}
          y={op.y}
          font-size={op.size}
          font-weight={op.bold ? 600 : undefined}
          text-anchor={ANCHORS[op.align]}
          fill={cssColor(op.color)}
        >
          {op.text}
        </text>
      );
    case 'icon':
      return <Icon name={op.name} {...placeOf(op)} style={{ color: cssColor(op.color) }} />;
  }
}

function paintScope(op: ScopeOp, inside: JSX.Element[]): JSX.Element {
  if (op.op === 'transform') return <g transform={`matrix(${op.matrix.join(' ')})`}>{inside}</g>;
  // A nested <svg> clips to its box, and unlike <clipPath> needs no id that is unique in the page.
  const { x, y, width, height } = placeOf(op);
  return (
    <svg x={x} y={y} width={width} height={height} viewBox={`${x} ${y} ${width} ${height}`}>
      {inside}
    </svg>
  );
}

/** Turns a canvas's flat commands into SVG, where a clip or transform wraps all up to the next restore. */
export function paintOps(ops: readonly DrawOp[]): JSX.Element[] {
  let next = 0;
  const untilRestore = (): JSX.Element[] => {
    const painted: JSX.Element[] = [];
    for (let op = ops[next++]; op && op.op !== 'restore'; op = ops[next++]) {
      if (op.op === 'clip' || op.op === 'transform') return [...painted, paintScope(op, untilRestore())];
      painted.push(...(op.op === 'save' ? untilRestore() : [paintShape(op)]));
    }
    return painted;
  };
  const all: JSX.Element[] = [];
  while (next < ops.length) all.push(...untilRestore());
  return all;
}
