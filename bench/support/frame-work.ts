import type { Page } from '@playwright/test';

/** As much of Chromium's trace format as is read here. Times are in microseconds. */
interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  readonly ts: number;
  /** The processor time of the event's thread. */
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/** Processor time in ms. */
export interface FrameWork {
  /** The page's main thread: input, script, style, layout and paint. */
  readonly page: number;
  /** The worker: the engine and its trace. */
  readonly sandbox: number;
}

const THREADS: Record<string, keyof FrameWork> = {
  CrRendererMain: 'page',
  'DedicatedWorker thread': 'sandbox',
};

/** What each animation frame cost while `act` ran: every task of both threads, from one frame's start to the next's. */
export async function workOfFrames(page: Page, act: () => Promise<void>): Promise<FrameWork[]> {
  const browser = page.context().browser();
  await browser?.startTracing(page, { categories: ['toplevel'] });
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
  const frames: Record<keyof FrameWork, number>[] = [];
  for (const event of events.toSorted((a, b) => a.ts - b.ts)) {
    const kind = kinds.get(threadOf(event));
    if (!kind || event.name !== 'ThreadControllerImpl::RunTask') continue;
    if (JSON.stringify(event.args).includes('SendBeginMainFrame')) frames.push({ page: 0, sandbox: 0 });
    const frame = frames.at(-1);
    if (frame) frame[kind] += (event.tdur ?? 0) / 1000;
  }
  if (!frames.some(({ sandbox }) => sandbox > 0))
    throw new Error(`The trace of ${page.url()} shows no frames.`);
  return frames;
}
