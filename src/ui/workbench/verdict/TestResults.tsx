import type { JSX } from 'preact';
import type { TestVerdict } from '../../../grader/verdict.js';
import { Icon } from '../../common/Icon.js';
import { Message } from '../../common/Message.js';
import { useFocusHandover } from '../../common/use-focus-handover.js';
import type { StepperRequest } from '../../stepper/request.js';
import { StepperButton } from '../../stepper/StepperButton.js';
import { useStrings } from '../../strings/index.js';

/** One fault fails many tests. The first few say what it is; the rest wait behind a fold. */
const FAILURES_IN_VIEW = 3;

const titleOf = ({ name }: TestVerdict): string => name.replaceAll(' > ', ' › ');

interface ListProps {
  readonly tests: readonly TestVerdict[];
  readonly replayOf: (test: TestVerdict) => StepperRequest;
}

function TestList({ tests, replayOf }: ListProps): JSX.Element {
  const strings = useStrings().verdict;
  return (
    <ul>
      {tests.map((test, index) => (
        <li key={index} class="test" data-status={test.status}>
          <Icon name={test.status === 'passed' ? 'check' : 'close'} />
          <span>{titleOf(test)}</span>
          <Message text={test.message} />
          {test.status === 'failed' && (
            <StepperButton request={replayOf(test)}>{strings.replay}</StepperButton>
          )}
        </li>
      ))}
    </ul>
  );
}

function Fold({ label, ...list }: ListProps & { label: (count: number) => string }): JSX.Element | null {
  if (list.tests.length === 0) return null;
  return (
    <details>
      <summary>{label(list.tests.length)}</summary>
      <TestList {...list} />
    </details>
  );
}

interface Props {
  readonly id: string;
  /** The answer that was checked, which the editor may have moved on from. */
  readonly source: string;
  readonly tests: readonly TestVerdict[];
}

export function TestResults({ id, source, tests }: Props): JSX.Element {
  const { verdict: strings, join } = useStrings();
  const results = useFocusHandover<HTMLDivElement>();
  const failures = tests.filter(({ status }) => status === 'failed' || status === 'timeout');

  const replayOf = (test: TestVerdict): StepperRequest => ({
    title: join.labelled(strings.replay, titleOf(test)),
    async load(lang, signal) {
      const { openReplay } = await import('./open-replay.js');
      const showing = await openReplay({ id, source, test: tests.indexOf(test) }, lang, signal);
      return typeof showing === 'string' ? showing : { ...showing, problem: test.message };
    },
  });

  return (
    <div class="tests" ref={results}>
      <TestList tests={failures.slice(0, FAILURES_IN_VIEW)} replayOf={replayOf} />
      <Fold tests={failures.slice(FAILURES_IN_VIEW)} label={strings.moreFailures} replayOf={replayOf} />
      <Fold
        tests={tests.filter(({ status }) => status === 'passed')}
        label={strings.passes}
        replayOf={replayOf}
      />
    </div>
  );
}
