import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { TraceRecord } from '../../engine/trace/records.js';
import { pathTo } from '../../playground/edit-tree.js';
import type { Replay } from '../../playground/replay.js';
import { type Question, QUESTIONS, why } from '../../playground/why/index.js';
import { nodesOf } from '../../scenario/device/widgets.js';
import { Icon } from '../common/Icon.js';
import { InlineCode } from '../common/InlineCode.js';
import { useStore } from '../common/store.js';
import { StepperButton } from '../stepper/StepperButton.js';
import { useStrings } from '../strings/index.js';
import type { PaneProps } from './state.js';
import { stepThrough } from './step-request.js';
import { useWords } from './words.js';

function Reason({
  replay,
  view,
  question,
}: {
  replay: Replay;
  view: string;
  question: Question;
}): JSX.Element {
  const words = useWords().why;
  const { explain } = useStrings();
  const { kind, by, step, detail } = useMemo(() => why(replay, view, question), [replay, view, question]);
  const action = (step?.kind === 'call' && step.event?.action) || '';
  // Ids are often plain words, such as `page`, and would be lost in a sentence.
  const code = (name: string): string => `\`${name}\``;
  const tell = (record: TraceRecord): string =>
    explain('view' in record ? { ...record, view: code(record.view) } : record);
  const sentence =
    kind !== 'decided'
      ? words.answers[kind]({ view: code(view), by: code(by), question, action })
      : step
        ? tell(step)
        : '';
  return (
    <>
      <p class="pg-answer">
        <InlineCode text={sentence} />
      </p>
      {detail && (
        <p class="pg-detail">
          <InlineCode text={tell(detail)} />
        </p>
      )}
      {step && (
        <StepperButton
          request={stepThrough(replay, {
            at: { seq: step.seq, time: step.time, returned: true },
            note: sentence.replaceAll('`', ''),
          })}
        >
          <Icon name="steps" />
          {kind === 'did' ? words.showIt : words.show}
          <span class="log-time">{step.time} ms</span>
        </StepperButton>
      )}
    </>
  );
}

/** Asks why the selected view did not get something, and answers with the deciding step. */
export function WhyPane({ store }: PaneProps): JSX.Element {
  const words = useWords().why;
  const { sketch, replay, question } = useStore(store);
  const { id } = store.node;
  const canAnswer = replay && !replay.problem && pathTo(replay.sketch.tree, id).length > 0;
  return (
    <section class="tp-card pg-why" aria-label={words.title}>
      <p class="pg-question">
        {words.lead}
        <select
          class="pg-input"
          aria-label={words.view}
          value={id}
          onChange={({ currentTarget }) => store.show({ selected: currentTarget.value })}
        >
          {nodesOf(sketch.tree).map((node) => (
            <option key={node.id}>{node.id}</option>
          ))}
        </select>
        {words.middle}
        <span>
          <select
            class="pg-input"
            aria-label={words.question}
            value={question}
            onChange={({ currentTarget }) => store.show({ question: currentTarget.value as Question })}
          >
            {QUESTIONS.map((name) => (
              <option key={name} value={name}>
                {words.things[name]}
              </option>
            ))}
          </select>{' '}
          {words.end}
        </span>
      </p>
      <div class="pg-reason" aria-live="polite">
        {canAnswer && <Reason replay={replay} view={id} question={question} />}
      </div>
    </section>
  );
}
