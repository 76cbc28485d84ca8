import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from '../common/Icon.js';
import { Toggle } from '../common/Toggle.js';
import { usePaced } from '../common/use-paced.js';
import type { History, PhoneSession } from '../phone/session.js';
import { loadFromHistory } from '../stepper/history-request.js';
import type { StepperRequest } from '../stepper/request.js';
import { StepperButton } from '../stepper/StepperButton.js';
import { useStrings } from '../strings/index.js';
import { Console } from './Console.js';
import { narrows, NO_FILTER } from './filter.js';
import type { LogEntry } from './fold.js';
import { LogOptions } from './LogOptions.js';
import { LogRows } from './LogRows.js';
import { paceOf } from './pace.js';
import './log.css';

export interface LogSettings {
  /** The pane to start on. */
  readonly show?: 'log' | 'console';
  /** Starts with the window's own calls in view. */
  readonly everyCall?: boolean;
}

/** What a phone has done, or for one that has not been touched, its first named gesture. */
function historyOf({ history, gestures }: PhoneSession): History {
  if (history.inputs.length > 0 || gestures.length === 0) return history;
  return { ...history, inputs: [{ type: 'gesture', index: 0, time: 0 }] };
}

/** A phone's log and console as they grow, and the way into the stepper. */
export function LiveLog({
  session,
  show = 'log',
  everyCall = false,
}: LogSettings & { session: PhoneSession }): JSX.Element {
  const strings = useStrings().log;
  const [pane, setPane] = useState(show);
  const { log, output } = usePaced(session, paceOf(pane));
  const [filter, setFilter] = useState({ ...NO_FILTER, everyCall });
  const [hasOptions, setHasOptions] = useState(false);
  const printed = output.lines.length + output.dropped;

  const stepFrom = (entry?: LogEntry): StepperRequest => ({
    everyCall: filter.everyCall,
    load: loadFromHistory(() => historyOf(session), entry),
  });

  return (
    <div class="log log-live tp-card">
      <div class="tp-card-bar">
        <div class="log-panes">
          <Toggle on={pane === 'log'} onChange={() => setPane('log')}>
            {strings.title}
          </Toggle>
          <Toggle on={pane === 'console'} onChange={() => setPane('console')}>
            {strings.console}
            {printed > 0 && <span class="log-count">{printed}</span>}
          </Toggle>
        </div>
        <Toggle
          on={hasOptions || narrows(filter)}
          onChange={() => setHasOptions(!hasOptions)}
          label={strings.options}
        >
          <Icon name="options" />
        </Toggle>
        <StepperButton request={stepFrom()}>
          <Icon name="steps" />
          {strings.stepThrough}
        </StepperButton>
      </div>
      {hasOptions && (
        <LogOptions entries={log.entries} filter={filter} onFilter={setFilter}>
          <button type="button" class="tp-button small quiet" onClick={() => session.clearLog()}>
            {strings.clear}
          </button>
        </LogOptions>
      )}
      {pane === 'log' ? (
        <LogRows log={log} filter={filter} stepFrom={stepFrom} />
      ) : (
        <Console output={output} />
      )}
    </div>
  );
}
