import type { JSX } from 'preact';
import type { Verdict } from '../../../grader/verdict.js';
import { Icon } from '../../common/Icon.js';
import { Message } from '../../common/Message.js';
import { useStore } from '../../common/store.js';
import { useStrings } from '../../strings/index.js';
import type { Attempt, Check } from '../attempt.js';
import { TestResults } from './TestResults.js';
import './verdict.css';

function Headline({ verdict }: { verdict: Verdict }): JSX.Element {
  const strings = useStrings();
  const { status, tests, score, maxScore } = verdict;
  const passed = tests.filter((test) => test.status === 'passed').length;
  return (
    <>
      <p class="verdict-headline">
        <Icon name={status === 'passed' ? 'check' : 'close'} />
        <strong>{strings.status[status]}</strong>{' '}
        {(status === 'passed' || status === 'failed') && (
          <span>
            {strings.verdict.tally(passed, tests.length)} · {strings.verdict.points(score, maxScore)}
          </span>
        )}
      </p>
      <Message text={verdict.message} />
    </>
  );
}

function Summary({ check, edited }: { check: Check; edited: boolean }): JSX.Element {
  const strings = useStrings();
  if (check.phase === 'done') return <Headline verdict={check.verdict} />;
  if (check.phase === 'unavailable')
    return <Message text={strings.join.headed(strings.status.unavailable, strings.failure.load)} />;
  return (
    <p class="verdict-note">
      {strings.verdict[check.phase]}
      {check.phase === 'unchecked' && !edited && strings.join.gap + strings.verdict.expected}
    </p>
  );
}

/** The latest check: a summary, which screen readers announce, and then each test. */
export function VerdictPanel({ id, attempt }: { id: string; attempt: Attempt }): JSX.Element {
  const strings = useStrings().verdict;
  const { check, source, edited } = useStore(attempt);
  const done = check.phase === 'done' ? check : undefined;
  return (
    <section class="verdict" aria-label={strings.title} data-status={done?.verdict.status ?? check.phase}>
      <div class="verdict-summary" role="status">
        <Summary check={check} edited={edited} />
        {done?.verdict.status === 'failed' && !edited && done.source === source && (
          <p class="verdict-note">{strings.expected}</p>
        )}
      </div>
      {done && <TestResults id={id} source={done.source} tests={done.verdict.tests} />}
      {done && done.source !== source && <p class="verdict-note verdict-stale">{strings.stale}</p>}
    </section>
  );
}
