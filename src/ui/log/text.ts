import type { CallRecord } from '../../engine/trace/records.js';
import { isHandling } from '../../live/who-handled.js';
import { formatEvent, formatNumber } from '../../scenario/format-event.js';
import type { Strings } from '../strings/index.js';
import { filterLines, type LogFilter, passes } from './filter.js';
import type { Line, LogEntry } from './fold.js';
import { turningPointOf } from './outcome.js';
import { indentsOf } from './routine.js';

export function argumentsOf({ event, args }: CallRecord): string {
  const values = args.map((arg) => (typeof arg === 'number' ? formatNumber(arg) : arg));
  return [...(event ? [event.action] : []), ...values].join(', ');
}

export function resultOf(call: CallRecord, strings: Strings): string | undefined {
  return call.threw ? strings.log.threw : call.result?.toString();
}

/** Who got an event, or what happened between two. */
export function summarise({ input, lines }: LogEntry, { log, explain, join }: Strings): string {
  if (!input) {
    // A request for a context menu passes every ancestor, which would bury what came of it.
    const calls = lines
      .filter((line) => line.kind === 'call')
      .filter(({ reason }) => reason !== 'context-request');
    const telling = calls.filter(({ method }) => method !== 'setPressed');
    const names = (some: readonly CallRecord[]): string =>
      join.list([...new Set(some.map(({ view, method }) => `${view}.${method}`))]);
    const decision = lines.findLast(({ kind }) => kind === 'decision');
    return (
      names(telling) ||
      (decision && explain(decision)) ||
      names(calls) ||
      (lines[0] ? explain(lines[0]) : log.redrawn)
    );
  }
  const closed = lines.find((line) => line.kind === 'decision' && line.reason === 'menu-touched-outside');
  if (closed) return log.closes(closed.view);
  const handlers = [...new Set(lines.filter(isHandling).map(({ view }) => view))];
  const turn = turningPointOf(lines);
  const parts = [
    handlers.length > 0 && log.handledBy(handlers),
    turn && log.turn[turn.kind](join.list(turn.views)),
  ];
  const isHandled = lines.some((line) => line.kind === 'call' && line.depth === 0 && line.result);
  return (
    join.clauses(parts.flatMap((part) => part || [])) ||
    (isHandled || input.event.action === 'CANCEL' ? '' : log.unhandled)
  );
}

function lineText(line: Line, strings: Strings): string {
  const why = `// ${strings.explain(line)}`;
  if (line.kind === 'call') {
    const result = resultOf(line, strings);
    return `${line.view}.${line.method}(${argumentsOf(line)})${result ? ` -> ${result}` : ''}  ${why}`;
  }
  return line.kind === 'decision' && line.skipped
    ? `${line.view}.${line.skipped} ${strings.log.notCalled}  ${why}`
    : why;
}

/** A log as plain text, with the lines that the filter lets through. */
export function logText(entries: readonly LogEntry[], filter: LogFilter, strings: Strings): string {
  return entries
    .filter((entry) => passes(entry, filter))
    .flatMap(({ time, input, repeats, lines }) => {
      const shown = filterLines(lines, filter);
      const indents = indentsOf(shown);
      const title = input ? formatEvent(input.event) : strings.log.between;
      return [
        `${time} ms ${title}${repeats > 1 ? ` x${repeats}` : ''}`,
        ...shown.map((line, at) => '  '.repeat((indents[at] ?? 0) + 1) + lineText(line, strings)),
      ];
    })
    .join('\n');
}
