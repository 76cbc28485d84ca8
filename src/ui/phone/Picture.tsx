import type { JSX } from 'preact';
import type { DisplayList, DisplayNode } from '../../engine/graphics/display-list.js';
import { childrenInSight } from '../../live/display-tree.js';
import { shadowOf } from './geometry.js';
import { paintOps } from './paint-ops.js';

function paintNode(node: DisplayNode): JSX.Element {
  const matrix = node.matrix ? ` matrix(${node.matrix.join(' ')})` : '';
  const shadow = shadowOf(node);
  return (
    <g
      data-view={node.name}
      transform={`translate(${node.left} ${node.top})${matrix}`}
      opacity={node.alpha < 1 ? node.alpha : undefined}
      filter={shadow && `drop-shadow(0 ${shadow.drop}px ${shadow.blur}px ${shadow.color})`}
    >
      <svg width={Math.max(node.width, 0)} height={Math.max(node.height, 0)}>
        {paintOps(node.background)}
        <g transform={`translate(${-node.scrollX} ${-node.scrollY})`}>
          {paintOps(node.content)}
          {childrenInSight(node).map(paintNode)}
        </g>
        {paintOps(node.foreground)}
      </svg>
    </g>
  );
}

/** A display list as SVG: the same markup at build time and live, in colours that follow the page's theme. */
export function Picture({ display }: { display: DisplayList }): JSX.Element {
  return (
    <svg class="phone-layer" viewBox={`0 0 ${display.width} ${display.height}`} aria-hidden="true">
      {display.windows.map(paintNode)}
    </svg>
  );
}
