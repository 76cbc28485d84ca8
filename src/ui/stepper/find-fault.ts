import type { DisplayList, DisplayNode } from '../../engine/graphics/display-list.js';
import type { CallRecord } from '../../engine/trace/records.js';
import type { Film } from '../../grader/film/film.js';
import { splitAtEvents } from '../../live/by-event.js';
import { textsOf } from '../../live/display-tree.js';
import { isHandling } from '../../live/who-handled.js';
import { methodOf } from '../log/filter.js';
import { isNews } from '../log/outcome.js';
import type { Showing } from './request.js';

/** Where a film of a failing answer first parts from the solution's film of the same events. */
export type Fault = { readonly at: NonNullable<Showing['at']> } & (
  | { readonly kind: 'threw' | 'screen' | 'unknown' }
  | { readonly kind: 'extra' | 'missing'; readonly call: CallRecord }
);

/** Views without an id are named after their classes, which differ from answer to answer, and are numbered. */
function namer({ records }: Film): (view: string) => string {
  const activity = records.find((record) => record.kind === 'call' && record.reason === 'window-callback');
  return (view) =>
    activity?.kind === 'call' && view === activity.view ? 'Activity' : view.replace(/#\d+$/, '');
}

interface Outcome {
  readonly event: number;
  readonly call: CallRecord;
}

/** A view takes DOWN by its result. A later event it takes by being sent it, whatever it then returns. */
function isTaking(call: CallRecord): boolean {
  if (call.reason === 'no-view-handled') return false;
  return isHandling(call.event?.action === 'DOWN' ? call : { ...call, result: true });
}

/** The first time that each thing happens which a user would notice: who takes, handles, clicks or hears. */
function outcomesOf(film: Film): Map<string, Outcome> {
  const nameOf = namer(film);
  const outcomes = new Map<string, Outcome>();
  const counts = new Map<string, number>();
  let gesture = 0;
  splitAtEvents(film.records).forEach((records, event) => {
    for (const call of records) {
      if (call.kind === 'input' && call.event.action === 'DOWN') gesture++;
      if (call.kind !== 'call' || call.method === 'setPressed') continue;
      if (!isTaking(call) && !isNews(call)) continue;
      // A listener and an override are two ways to do one thing.
      const what = isTaking(call) ? `takes ${call.event?.action}` : call.method;
      const fact = `${gesture} ${nameOf(call.view)} ${what}`;
      const count = (counts.get(fact) ?? 0) + 1;
      counts.set(fact, count);
      // A second click is news. A second MOVE is not.
      const key = /Click$|Selected$/.test(what) ? `${fact} ${count}` : fact;
      if (!outcomes.has(key)) outcomes.set(key, { event, call });
    }
  });
  return outcomes;
}

/** Where the learner's film comes closest to a call that only the solution makes. */
function counterpartOf({ event, call }: Outcome, film: Film, solution: Film): Fault['at'] {
  const [ours, theirs] = [namer(film), namer(solution)];
  const records = (splitAtEvents(film.records)[event] ?? film.records).filter(
    (record) => record.kind !== 'input',
  );
  const inView = records.filter(({ view }) => ours(view) === theirs(call.view));
  const nearest =
    inView.find((line) => methodOf(line) === call.method) ??
    inView.find((line) => line.kind === 'decision' && line.skipped) ??
    records.findLast(isHandling) ??
    records.findLast((line) => methodOf(line) === 'onTouchEvent') ??
    records[0];
  return nearest ? { seq: nearest.seq, returned: true } : { time: Infinity };
}

function looks({ windows }: DisplayList): string {
  const look = (node: DisplayNode): unknown => [
    [node.left, node.top, node.width, node.height, node.scrollX, node.scrollY, ...(node.matrix ?? [])].map(
      Math.round,
    ),
    node.pressed,
    textsOf(node),
    node.children.map(look),
  ];
  return JSON.stringify(windows.map(look));
}

/** The time, on the learner's clock, from which the two screens never look alike again. */
function partingOfScreens(film: Film, solution: Film): number | undefined {
  const shift = solution.start.time - film.start.time;
  const lookAt = ({ start, shots }: Film, time: number): string =>
    looks(shots.findLast(({ display }) => display.time <= time)?.display ?? start);
  const times = [film.start, ...film.shots.map(({ display }) => display)].map(({ time }) => time);
  times.push(...solution.shots.map(({ display }) => display.time - shift));
  let parting: number | undefined;
  for (const time of [...new Set(times)].sort((a, b) => b - a)) {
    if (lookAt(film, time) === lookAt(solution, time + shift)) break;
    parting = time;
  }
  return parting;
}

export function findFault(film: Film, solution: Film | undefined): Fault {
  const thrower = film.records.findLast((record) => record.kind === 'call' && record.threw);
  if (thrower) return { kind: 'threw', at: { seq: thrower.seq, returned: true } };
  if (!solution) return { kind: 'unknown', at: { time: Infinity } };

  const [ours, theirs] = [outcomesOf(film), outcomesOf(solution)];
  const [, extra] = [...ours].find(([key]) => !theirs.has(key)) ?? [];
  const [, missing] = [...theirs].find(([key]) => !ours.has(key)) ?? [];
  const isExtraFirst = extra && (!missing || extra.event < missing.event);
  const isExtraCause = extra?.event === missing?.event && extra?.call.method === 'onInterceptTouchEvent';
  if (extra && (isExtraFirst || isExtraCause))
    return { kind: 'extra', call: extra.call, at: { seq: extra.call.seq, returned: true } };
  if (missing) return { kind: 'missing', call: missing.call, at: counterpartOf(missing, film, solution) };

  const time = partingOfScreens(film, solution);
  if (time === undefined) return { kind: 'unknown', at: { time: Infinity } };
  const handling = film.records.findLast((record) => record.time === time && isHandling(record));
  return { kind: 'screen', at: { seq: handling?.seq, returned: true, time } };
}
