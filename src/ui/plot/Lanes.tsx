import type { CSSProperties, JSX } from 'preact';
import type { Strings } from '../strings/index.js';
import { Axis, Cursor } from './Axis.js';
import type { Lane, Stretch } from './lanes.js';
import { percent, type Range } from './scale.js';
import './chart.css';

interface Props {
  readonly lanes: readonly Lane[];
  readonly range: Range;
  readonly cursor?: number;
  /** A chapter draws this with no island round it to provide a language. */
  readonly words: Strings['plot'];
}

function Bar({ stretch: { from, to, due }, range }: { stretch: Stretch; range: Range }): JSX.Element {
  const place = (start: number, end: number): CSSProperties => ({
    left: `${percent(start, range)}%`,
    width: `${percent(Math.min(end, range[1]) - start, range)}%`,
  });
  const end = to ?? range[1];
  return (
    <>
      {due !== undefined && <i class="lane-unspent" style={place(end, due)} />}
      <i
        class="lane-bar"
        style={place(from, end)}
        data-end={to === undefined ? 'open' : due === undefined ? 'done' : 'cancelled'}
      />
    </>
  );
}

/** What lasted how long, one lane each, with the figures in words beside it. */
export function Lanes({ lanes, range, cursor, words }: Props): JSX.Element {
  return (
    <div class="lanes">
      {lanes.map(({ label, kind, stretches }) => (
        <div key={label} class="lane" data-kind={kind}>
          <span class="lane-label" title={label}>
            {label}
          </span>
          <span class="lane-times">{words.stretches(stretches)}</span>
          <div class="lane-track" data-seek>
            {stretches.map((stretch, at) => (
              <Bar key={at} stretch={stretch} range={range} />
            ))}
            <Cursor at={cursor} range={range} />
          </div>
        </div>
      ))}
      <div class="lane">
        <Axis range={range} unit={words.ms} />
      </div>
    </div>
  );
}
