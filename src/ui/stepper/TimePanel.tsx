import type { JSX, TargetedPointerEvent } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Film } from '../../grader/film/film.js';
import { Toggle } from '../common/Toggle.js';
import { Chart } from '../plot/Chart.js';
import { Lanes } from '../plot/Lanes.js';
import { lengthOf, startOf } from '../plot/film-time.js';
import { lanesOf } from '../plot/lanes.js';
import { motionOf } from '../plot/motion.js';
import { useStrings } from '../strings/index.js';

const CHARTS = ['timeline', 'position', 'speed'] as const;

interface Props {
  readonly film: Film;
  /** On the device's clock. */
  readonly time: number;
  readonly onSeek: (time: number) => void;
}

/** A film against time: its timers, or what moved. Dragging on it moves through the film. */
export function TimePanel({ film, time, onSeek }: Props): JSX.Element {
  const { stepper, plot } = useStrings();
  const [chart, setChart] = useState<(typeof CHARTS)[number]>('timeline');
  const lanes = useMemo(() => lanesOf(film, plot), [film]);
  const series = useMemo(() => (chart === 'timeline' ? [] : motionOf(film, chart, plot)), [film, chart]);
  const range = [0, lengthOf(film)] as const;
  const cursor = time - startOf(film);

  const seek = ({
    type,
    buttons,
    clientX,
    pointerId,
    target,
    currentTarget,
  }: TargetedPointerEvent<HTMLElement>): void => {
    const track = (target as Element).closest('[data-seek]');
    if (!track || buttons !== 1) return;
    if (type === 'pointerdown') track.setPointerCapture(pointerId);
    else if (!track.hasPointerCapture(pointerId)) return;
    const { left, width } = track.getBoundingClientRect();
    currentTarget.focus({ preventScroll: true });
    onSeek(startOf(film) + ((clientX - left) / width) * range[1]);
  };

  return (
    <div class="stepper-time">
      <div class="stepper-charts">
        {CHARTS.map((name) => (
          <Toggle key={name} on={chart === name} onChange={() => setChart(name)}>
            {stepper.charts[name]}
          </Toggle>
        ))}
      </div>
      <div
        class="stepper-chart"
        role="group"
        aria-label={stepper.charts[chart]}
        tabIndex={0}
        onPointerDown={seek}
        onPointerMove={seek}
      >
        {chart === 'timeline' && <Lanes lanes={lanes} range={range} cursor={cursor} words={plot} />}
        {chart !== 'timeline' && series.length === 0 && <p class="log-note">{stepper.noMotion}</p>}
        {chart !== 'timeline' && series.length > 0 && (
          <Chart series={series} xUnit={plot.ms} yUnit={plot.units[chart]} xRange={range} cursor={cursor} />
        )}
      </div>
    </div>
  );
}
