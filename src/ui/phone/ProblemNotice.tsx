import type { JSX } from 'preact';
import type { PhoneProblem } from '../../live/protocol.js';
import { Message } from '../common/Message.js';
import { useFocusHandover } from '../common/use-focus-handover.js';
import { useStrings } from '../strings/index.js';

/** The dialog over a phone whose program has stopped. */
export function ProblemNotice({
  problem,
  onRestart,
}: {
  problem: PhoneProblem;
  onRestart: () => void;
}): JSX.Element {
  const strings = useStrings();
  const notice = useFocusHandover<HTMLDivElement>();
  return (
    <div class="phone-problem" ref={notice}>
      <div role="alert">
        <strong>{strings.status[problem.status]}</strong>
        <Message text={problem.message} />
        {problem.status !== 'compile-error' && (
          <button type="button" class="tp-button small" onClick={onRestart}>
            {strings.phone.restart}
          </button>
        )}
      </div>
    </div>
  );
}
