import type { JSX } from 'preact';
import type { DisplayList } from '../../engine/graphics/display-list.js';
import { marksOf } from './geometry.js';
import type { Stroke } from './strokes.js';

function Finger({ stroke, dp }: { stroke: Stroke; dp: number }): JSX.Element {
  const { pathWidth, start, tip, label } = marksOf(stroke, dp);
  return (
    <g class={stroke.down ? 'finger down' : 'finger'}>
      <polyline points={stroke.points.join(' ')} stroke-width={pathWidth} />
      <circle cx={start.at[0]} cy={start.at[1]} r={start.radius} />
      <circle class="tip" cx={tip.at[0]} cy={tip.at[1]} r={tip.radius} stroke-width={tip.rim} />
      {label && (
        <text x={label.at[0]} y={label.at[1]} font-size={label.size} stroke-width={label.halo}>
          {label.text}
        </text>
      )}
    </g>
  );
}

/** Each finger and its path, over the picture. */
export function Fingers({
  strokes,
  display,
}: {
  strokes: readonly Stroke[];
  display: DisplayList;
}): JSX.Element {
  return (
    <svg class="phone-layer" viewBox={`0 0 ${display.width} ${display.height}`} aria-hidden="true">
      {strokes.map((stroke) => (
        <Finger key={stroke.id} stroke={stroke} dp={display.density} />
      ))}
    </svg>
  );
}
