import type { TraceRecord } from '../engine/trace/records.js';

/** The records from each event up to the next. Those before the first event are left out. */
export function byEvent(records: readonly TraceRecord[]): TraceRecord[][] {
  return splitAtEvents(records).slice(1);
}

/** The records before the first event, and then those from each event up to the next. */
export function splitAtEvents(records: readonly TraceRecord[]): TraceRecord[][] {
  const groups: TraceRecord[][] = [[]];
  for (const record of records) {
    if (record.kind === 'input') groups.push([]);
    groups.at(-1)?.push(record);
  }
  return groups;
}
