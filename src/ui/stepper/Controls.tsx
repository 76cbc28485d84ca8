import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { formatEvent } from '../../scenario/format-event.js';
import { Icon } from '../common/Icon.js';
import { Signature } from '../log/LogLine.js';
import { isRoutine } from '../log/routine.js';
import { useStrings } from '../strings/index.js';
import type { Step } from './steps.js';
import type { Walk } from './walk.js';

interface Props {
  readonly step: Step;
  readonly at: number;
  readonly walk: Walk;
  /** From the film's start. */
  readonly ms: number;
  readonly onStep: (at: number | undefined) => void;
}

const MOVES = [
  ['previousEvent', 'back-far', 'event'],
  ['previousCall', 'back', 'call'],
  ['nextCall', 'forward', 'call'],
  ['nextEvent', 'forward-far', 'event'],
] as const;

/** A held key passes many steps a second. A screen reader is told only of the one where it comes to rest. */
const REST_MS = 250;

function Caption({ step: { record, moment, open, made } }: { step: Step }): JSX.Element {
  const { stepper, explain, explainResult } = useStrings();
  if (!record) return <p>{made === 0 ? stepper.stillScreen : stepper.frame}</p>;
  // Of a call that is made for every event, the news is its result.
  const isOver =
    record.kind === 'call' && !open.includes(record) && (record.result !== undefined || record.threw);
  const tellsResult = isOver && (moment === 'returned' || record.threw || isRoutine(record));
  return (
    <>
      {record.kind === 'input' ? (
        <code class="signature">{formatEvent(record.event)}</code>
      ) : (
        <Signature placed line={record} pending={open.some((call) => call === record)} />
      )}
      <p>{tellsResult ? explainResult(record) : explain(record)}</p>
    </>
  );
}

/** What happens at this step and why, and the buttons that leave it. */
export function Controls({ step, at, walk, ms, onStep }: Props): JSX.Element {
  const strings = useStrings().stepper;
  const position = strings.position(walk.numberOf(at), walk.length, ms);
  const caption = useRef<HTMLDivElement>(null);
  const [spoken, setSpoken] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setSpoken(`${caption.current?.innerText} ${position}`), REST_MS);
    return () => clearTimeout(timer);
  }, [step]);
  return (
    <div class="stepper-now">
      <div class="stepper-caption" ref={caption}>
        <Caption step={step} />
      </div>
      <p class="sr-only" role="status">
        {spoken}
      </p>
      <div class="stepper-controls" role="group" aria-label={strings.controls}>
        {MOVES.map(([move, icon, unit]) => (
          <button
            key={move}
            type="button"
            class={move === 'nextCall' ? 'tp-button primary' : 'tp-button'}
            data-move={move}
            aria-label={strings[move]}
            // A disabled button would drop the focus, and the arrow keys with it.
            aria-disabled={walk[move](at) === undefined}
            onClick={() => onStep(walk[move](at))}
          >
            <Icon name={icon} />
            {strings[unit]}
          </button>
        ))}
        <p>
          <span class="stepper-position">{position}</span>
          <span class="stepper-keys">{strings.keys}</span>
        </p>
      </div>
    </div>
  );
}
