import type { Page } from '@playwright/test';

/** As much of Chromium's trace format as is read here. Times are in microseconds. */
interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  readonly ts: number;
  readonly dur?: number;
  /** The processor time of the event's thread. */
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/** Processor time in ms. */
export interface FrameWork {
  /** The sandbox's thread: the engine, its trace, and sending both. */
  sandbox: number;
  /** The page's scripts, with reading the sandbox's reply and any layout that they force. */
  script: number;
  /** All of the page's main thread: the scripts, and the browser's own work on input, style, layout and paint. */
  page: number;
}

const THREADS: Record<string, 'page' | 'sandbox'> = {
  CrRendererMain: 'page',
  'DedicatedWorker thread': 'sandbox',
};
const TASK = 'ThreadControllerImpl::RunTask';
const SCRIPT = ['FunctionCall', 'RunMicrotasks'];

/** What each animation frame cost while `act` ran: from one frame's start to the next's. */
export async function workOfFrames(page: Page, act: () => Promise<void>): Promise<FrameWork[]> {
  const browser = page.context().browser();
  await browser?.startTracing(page, { categories: ['toplevel', 'devtools.timeline', 'v8.execute'] });
  await act();
  const { traceEvents: events } = JSON.parse(String(await browser?.stopTracing())) as {
    traceEvents: TraceEvent[];
  };

  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const kinds = new Map(
    events
      .filter(({ name }) => name === 'thread_name')
      .map((event) => [threadOf(event), THREADS[event.args?.name ?? '']]),
  );
  const frames: FrameWork[] = [];
  let scriptEnd = 0;
  for (const event of events.toSorted((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0))) {
    const { name, ts, dur = 0, tdur = 0, args } = event;
    const kind = kinds.get(threadOf(event));
    if (kind === 'page' && name === TASK && JSON.stringify(args).includes('SendBeginMainFrame'))
      frames.push({ sandbox: 0, script: 0, page: 0 });
    const frame = frames.at(-1);
    if (!kind || !frame) continue;
    if (name === TASK) frame[kind] += tdur / 1000;
    // One script may run inside another.
    else if (kind === 'page' && SCRIPT.includes(name) && ts >= scriptEnd) {
      frame.script += tdur / 1000;
      scriptEnd = ts + dur;
    }
  }
  if (!frames.some(({ sandbox }) => sandbox > 0) || !frames.some(({ script }) => script > 0))
    throw new Error(`The trace of ${page.url()} shows no frames.`);
  return frames;
}
