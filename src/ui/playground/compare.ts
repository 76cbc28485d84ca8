// Two traces of one gesture, event by event.
import { diffArrays } from 'diff';
import type { TraceRecord } from '../../engine/trace/records.js';
import { isHandling } from '../../live/who-handled.js';
import { byEvent } from '../../live/by-event.js';
import { movedLists, type Replay } from '../../playground/replay.js';
import { type Line, type LogEntry, toEntries } from '../log/fold.js';
import { isNews } from '../log/outcome.js';
import { withoutRelays } from '../log/routine.js';

export type Change = 'same' | 'added' | 'removed';

/** An event or what followed it, with the lines of both traces. */
export interface ComparedRow {
  entry: LogEntry;
  readonly lines: readonly { readonly line: Line; readonly change: Change }[];
}

/** What a line says, less its figures and the reason for a call. */
function gistOf(line: Line): string {
  if (line.kind === 'timer') return [line.view, line.timer, line.phase].join();
  if (line.kind === 'decision') return [line.view, line.reason, line.values.child].join();
  const isPlace = line.method === 'onScrollChanged';
  return [
    line.view,
    line.method,
    line.event?.action,
    isPlace ? '' : line.args,
    line.result,
    line.threw,
  ].join();
}

/** An event's own entry, and one for all that happens before the next event, with each kind of line once. */
function halvesOf(records: readonly TraceRecord[] = []): (LogEntry | undefined)[] {
  const [event, ...later] = toEntries(records);
  const lines = later.flatMap((entry) => entry.lines);
  const gists = lines.map(gistOf);
  const distinct = lines.filter((line, at) => {
    const gist = gists[at] as string;
    const isFrame = line.kind === 'call' && line.reason === 'content-moved';
    return at === (isFrame ? gists.lastIndexOf(gist) : gists.indexOf(gist));
  });
  return [event, later[0] && { ...later[0], lines: distinct }];
}

function compareEntries(after: LogEntry | undefined, before: LogEntry | undefined): ComparedRow | undefined {
  const [old, now] = [withoutRelays(before?.lines ?? []), withoutRelays(after?.lines ?? [])];
  let [oldAt, nowAt] = [0, 0];
  const lines = diffArrays(old.map(gistOf), now.map(gistOf)).flatMap(({ added, removed, count }) => {
    const part = removed ? old.slice(oldAt, oldAt + count) : now.slice(nowAt, nowAt + count);
    if (!added) oldAt += count;
    if (!removed) nowAt += count;
    return part.map((line) => ({ line, change: added ? 'added' : removed ? 'removed' : 'same' }) as const);
  });
  const entry = after ?? before;
  return entry && (entry.input || lines.length > 0) ? { entry, lines } : undefined;
}

const shapeOf = ({ entry, lines }: ComparedRow): string =>
  JSON.stringify([entry.input?.event.action, lines.map(({ line, change }) => [gistOf(line), change])]);

/** The rows of a trace, marked against an earlier one. Runs of MOVEs that are alike in both fold. */
export function compareTraces(after: readonly TraceRecord[], before = after): ComparedRow[] {
  const [now, old] = [byEvent(after), byEvent(before)];
  const rows: ComparedRow[] = [];
  for (let at = 0; at < Math.max(now.length, old.length); at++) {
    const [ours, theirs] = [halvesOf(now[at]), halvesOf(old[at])];
    for (const row of [0, 1].flatMap((half) => compareEntries(ours[half], theirs[half]) ?? [])) {
      const action = row.entry.input?.event.action;
      // A timer or a frame between two MOVEs does not end their run.
      const last = action ? rows.findLast(({ entry }) => entry.input) : rows.at(-1);
      if (last && (action ?? 'MOVE') === 'MOVE' && shapeOf(last) === shapeOf(row))
        last.entry = { ...last.entry, repeats: last.entry.repeats + 1 };
      else rows.push(row);
    }
  }
  return rows;
}

export const isChanged = ({ lines }: ComparedRow): boolean => lines.some(({ change }) => change !== 'same');

/** Something that a user would notice. `what` is a method, `handles` or `CANCEL`. */
export interface Fact {
  readonly view: string;
  readonly what: string;
  readonly change: Change;
}

const UNNOTICED = ['setPressed', 'onPageScrollStateChanged'];

function factsIn(replay: Replay): Map<string, Omit<Fact, 'change'>> {
  const facts = replay.records.flatMap((record) => {
    if (record.kind !== 'call' || UNNOTICED.includes(record.method)) return [];
    const view = record.view.replace(/#\d+$/, '');
    if (record.method === 'onTouchEvent' && record.event?.action === 'CANCEL')
      return { view, what: 'CANCEL' };
    if (isHandling(record)) return record.event?.action === 'UP' ? { view, what: 'handles' } : [];
    return isNews(record) || record.reason === 'content-moved' ? { view, what: record.method } : [];
  });
  facts.push(...movedLists(replay).map((view) => ({ view, what: 'onScrollChanged' })));
  return new Map(facts.map((fact) => [`${fact.view} ${fact.what}`, fact]));
}

/** What came of a gesture, in order, and then what no longer does. */
export function compareOutcomes(after: Replay, before = after): Fact[] {
  const [now, old] = [factsIn(after), factsIn(before)];
  return [
    ...[...now].map(([key, fact]): Fact => ({ ...fact, change: old.has(key) ? 'same' : 'added' })),
    ...[...old].flatMap(([key, fact]): Fact[] => (now.has(key) ? [] : [{ ...fact, change: 'removed' }])),
  ];
}
