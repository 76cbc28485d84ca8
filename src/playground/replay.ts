import type { DisplayList } from '../engine/graphics/display-list.js';
import type { TraceRecord } from '../engine/trace/records.js';
import { FILM_LIMITS } from '../grader/film/film.js';
import { viewsOn } from '../live/display-tree.js';
import type { PhoneProblem, PhoneReply, PhoneRequest } from '../live/protocol.js';
import { hasKey, nodesOf } from '../scenario/device/widgets.js';
import { programOf, type Sketch } from './sketch.js';

/** Each reply has a size limit, so the clock is run a little at a time. */
const STRIDE_MS = 320;
/** How long it waits for what the gesture left moving. */
const TAIL_MS = 10_000;
const MAX_RECORDS = 3 * FILM_LIMITS.records;

/** What came of a sketch's gesture. */
export interface Replay {
  readonly sketch: Sketch;
  /** The screen before the gesture. Absent if the sketch did not start. */
  readonly start?: DisplayList;
  /** The screen at the end. */
  readonly finish?: DisplayList;
  readonly records: readonly TraceRecord[];
  readonly output: readonly string[];
  /** The time to which the clock was run. */
  readonly end: number;
  /** It made too many records, and was stopped early. */
  readonly isCut: boolean;
  readonly problem?: PhoneProblem;
}

/** Plays a sketch's gesture on a new phone, as fast as that can go. `ask` leads to its sandbox. */
export async function replay(
  sketch: Sketch,
  ask: (request: PhoneRequest) => Promise<PhoneReply>,
): Promise<Replay> {
  let reply = await ask({ type: 'load', program: programOf(sketch) });
  const start = reply.type === 'frame' ? reply.display : undefined;
  const records: TraceRecord[] = [];
  const output = [...reply.output];
  const limit = (sketch.events.at(-1)?.t ?? 0) + TAIL_MS;
  let end = 0;
  while (
    reply.type === 'frame' &&
    (end === 0 || !reply.idle) &&
    end < limit &&
    records.length < MAX_RECORDS
  ) {
    const inputs = end === 0 ? [{ type: 'gesture', index: 0, time: 0 } as const] : [];
    end += STRIDE_MS;
    reply = await ask({ type: 'run', inputs, until: end });
    records.push(...reply.records);
    output.push(...reply.output);
  }
  const problem = reply.type === 'stop' ? reply.problem : undefined;
  const finish = reply.type === 'frame' ? reply.display : undefined;
  return { sketch, start, finish, records, output, end, isCut: records.length >= MAX_RECORDS, problem };
}

/** The lists whose rows ended up elsewhere. A list moves its rows and never scrolls, so no record says so. */
export function movedLists({ sketch, start, finish }: Replay): string[] {
  if (!start || !finish) return [];
  const placeOf = (display: DisplayList, list: string): string | undefined => {
    const row = viewsOn(display).find(({ name }) => name === list)?.children[0];
    return row && `${row.name} ${row.left} ${row.top}`;
  };
  return nodesOf(sketch.tree).flatMap(({ id, type }) => {
    const [before, after] = hasKey(type, 'rows') ? [placeOf(start, id), placeOf(finish, id)] : [];
    return before && after && before !== after ? id : [];
  });
}
