import type { JSX, SVGAttributes } from 'preact';
import { CONTROL_ICONS } from './control-icons.js';
import { iconPath } from './icons.js';

export const ICON_GRID = 24;
export const ICON_LINE = 2;

/** An icon as SVG path data, to be stroked. */
export const outlineOf = (name: string): string => CONTROL_ICONS.get(name) ?? iconPath(name);

/** A decorative icon in the current colour: as large as the text, unless it is given a place and size. */
export function Icon({ name, ...place }: { name: string } & SVGAttributes<SVGSVGElement>): JSX.Element {
  return (
    <svg
      class={place.width === undefined ? 'tp-icon' : undefined}
      viewBox={`0 0 ${ICON_GRID} ${ICON_GRID}`}
      aria-hidden="true"
      {...place}
    >
      <path
        d={outlineOf(name)}
        fill="none"
        stroke="currentColor"
        stroke-width={ICON_LINE}
        stroke-linecap="round"
        stroke-linejoin="round"
      />
    </svg>
  );
}
