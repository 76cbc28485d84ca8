import type { TraceRecord } from '../engine/trace/records.js';

/** Whether a record is of an onTouchEvent or a touch listener that consumed an event other than CANCEL. */
export function isHandling(record: TraceRecord): boolean {
  return (
    record.kind === 'call' &&
    record.result === true &&
    record.event?.action !== 'CANCEL' &&
    (record.method === 'onTouchEvent' || record.method === 'onTouch')
  );
}

export function lastHandlerOf(records: readonly TraceRecord[]): string | undefined {
  return records.filter((record) => record.kind === 'call').findLast(isHandling)?.view;
}
