import type { Pace } from '../common/use-paced.js';
import { isAtRest, type PhoneState } from '../phone/session.js';
import type { Log, LogEntry } from './fold.js';
import { turningPointOf } from './outcome.js';

/** A finger comes or goes, the gesture changes hands, or a listener hears of a click. */
function isEventful({ input, lines }: LogEntry): boolean {
  if (input && input.event.action !== 'MOVE') return true;
  return (
    turningPointOf(lines) !== undefined ||
    lines.some((line) => line.kind === 'call' && /Click$/.test(line.method))
  );
}

function hasNews({ entries }: Log, before: Log): boolean {
  const seen = before.entries.at(-1)?.key ?? -1;
  return (
    entries.length < before.entries.length || entries.some((entry) => entry.key > seen && isEventful(entry))
  );
}

/** News is shown at once. A run of MOVEs is not worth painting the page for at every frame. */
export function paceOf(pane: 'log' | 'console'): Pace<PhoneState> {
  return {
    isUrgent: (state, shown) =>
      isAtRest(state) || (pane === 'console' ? state.output !== shown.output : hasNews(state.log, shown.log)),
    mostMs: 1000,
  };
}
