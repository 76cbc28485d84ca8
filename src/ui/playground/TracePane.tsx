import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Replay } from '../../playground/replay.js';
import { Icon } from '../common/Icon.js';
import { useStore } from '../common/store.js';
import { Toggle } from '../common/Toggle.js';
import { Console } from '../log/Console.js';
import type { Line } from '../log/fold.js';
import { Signature } from '../log/LogLine.js';
import { Headline } from '../log/LogRow.js';
import { turningPointOf } from '../log/outcome.js';
import { appendOutput, NO_OUTPUT } from '../log/output.js';
import { indentsOf, isRoutine } from '../log/routine.js';
import { StepperButton } from '../stepper/StepperButton.js';
import { useStrings } from '../strings/index.js';
import { type Change, type ComparedRow, compareTraces, isChanged } from './compare.js';
import type { PaneProps } from './state.js';
import { stepThrough } from './step-request.js';
import { useWords } from './words.js';
import '../log/log.css';

const MAX_ROWS = 200;
const SIGNS = { added: '+', removed: '−' } as const;

function Row({
  row,
  replay,
  startsOpen,
}: {
  row: ComparedRow;
  replay: Replay;
  startsOpen: boolean;
}): JSX.Element {
  const { explain, join, log } = useStrings();
  const words = useWords().trace;
  const [open, setOpen] = useState(startsOpen);
  const { entry, lines } = row;
  const indents = indentsOf(lines.map(({ line }) => line));
  const count = (kind: Change): number => lines.filter(({ change }) => change === kind).length;
  // Among differences, the reasons for the calls that are the same would bury them.
  const isTerse = (line: Line, change: Change): boolean =>
    line.kind === 'call' && change === 'same' && isChanged(row) ? true : isRoutine(line);
  const isGone = lines.length > 0 && count('removed') === lines.length;
  return (
    <details
      class="log-row"
      open={open}
      data-action={entry.input?.event.action}
      data-changed={isChanged(row) || undefined}
      data-gone={isGone || undefined}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary class="log-headline">
        <Icon name="chevron_right" />
        <Headline entry={entry} />
        {(['added', 'removed'] as const).map(
          (kind) =>
            count(kind) > 0 && (
              <span key={kind} class="pg-count" data-change={kind}>
                {SIGNS[kind]}
                {count(kind)}
              </span>
            ),
        )}
      </summary>
      {open && (
        <ol>
          {lines.map(({ line, change }, at) => (
            <li key={at} class="pg-line" data-change={change}>
              {change !== 'same' && <span class="sr-only">{join.labelled(words[change], '')}</span>}
              <div
                class="log-line"
                data-kind={line.kind}
                title={isTerse(line, change) ? explain(line) : undefined}
                style={{ '--indent': indents[at] ?? 0 }}
              >
                <Signature line={line} />
                {!isTerse(line, change) && <span class="log-why">{explain(line)}</span>}
              </div>
            </li>
          ))}
          {!isGone && (
            <li>
              <StepperButton
                class="log-step"
                request={stepThrough(replay, { at: { seq: entry.key, time: entry.time } })}
              >
                {log.stepFromHere}
              </StepperButton>
            </li>
          )}
        </ol>
      )}
    </details>
  );
}

/** Opens on the first difference, or with nothing to compare, on the first turning point. */
function Rows({ replay, before }: { replay: Replay; before: Replay | undefined }): JSX.Element {
  const words = useWords().trace;
  const box = useRef<HTMLDivElement>(null);
  const version = useRef(0);
  const rows = useMemo(() => {
    version.current++;
    return compareTraces(replay.records, before?.records);
  }, [replay, before]);
  const first = rows.find(isChanged) ?? rows.find(({ entry }) => turningPointOf(entry.lines)) ?? rows[0];
  useLayoutEffect(() => {
    box.current?.scrollTo({ top: box.current.querySelector<HTMLElement>('[data-changed]')?.offsetTop ?? 0 });
  }, [rows]);
  return (
    <div class="log-rows" ref={box} role="group" aria-label={words.title} tabIndex={0}>
      {rows.length === 0 && <p class="log-empty">{words.empty}</p>}
      {rows.slice(0, MAX_ROWS).map((row, at) => (
        <Row key={`${version.current} ${at}`} row={row} replay={replay} startsOpen={row === first} />
      ))}
      {rows.length > MAX_ROWS && <p class="log-note">{words.more(rows.length - MAX_ROWS)}</p>}
      {replay.isCut && <p class="log-note">{words.cut}</p>}
    </div>
  );
}

/** The calls of the gesture, marked against those before the last change, and what the code printed. */
export function TracePane({ store }: PaneProps): JSX.Element {
  const { log } = useStrings();
  const words = useWords().trace;
  const { replay, before } = useStore(store);
  const [pane, setPane] = useState<'trace' | 'console'>('trace');
  const output = useMemo(() => appendOutput(NO_OUTPUT, replay?.output ?? []), [replay]);
  return (
    <section class="log log-live tp-card pg-trace" aria-label={words.title}>
      <div class="tp-card-bar">
        <div class="log-panes">
          <Toggle on={pane === 'trace'} onChange={() => setPane('trace')}>
            {words.title}
          </Toggle>
          <Toggle on={pane === 'console'} onChange={() => setPane('console')}>
            {log.console}
            {output.lines.length > 0 && <span class="log-count">{output.lines.length + output.dropped}</span>}
          </Toggle>
        </div>
        {replay && (
          <StepperButton request={stepThrough(replay)}>
            <Icon name="steps" />
            {log.stepThrough}
          </StepperButton>
        )}
      </div>
      {before && pane === 'trace' && (
        <p class="pg-legend">
          {words.legend}
          {(['added', 'removed'] as const).map((kind) => (
            <span key={kind} class="pg-count" data-change={kind}>
              {SIGNS[kind]} {words[kind]}
            </span>
          ))}
          <button type="button" class="log-step" onClick={() => store.show({ before: undefined })}>
            {words.clear}
          </button>
        </p>
      )}
      {pane === 'console' ? <Console output={output} /> : replay && <Rows replay={replay} before={before} />}
    </section>
  );
}
