import { Worker } from 'node:worker_threads';
import { compilationOf } from '../answer/compilation.js';
import { type Driver, gradeWith, type Runner } from '../runner.js';
import { guardParsing } from './guard-parsing.js';
import { processorTime, SharedClock } from './shared-clock.js';

export interface QuickJsFiles {
  /** The path of the built thread.ts. */
  readonly thread: string;
  /** The text from `bundleQuickJsHarness()`. */
  readonly harness: string;
}

/** Far more than QuickJS's own stack can need, so that it is always the one to overflow first. */
const THREAD_STACK_MB = 64;

/**
 * Grades in Node. Every answer gets a QuickJS of its own; threads are reused, and each call that overlaps
 * another gets one more. An idle runner does not keep the process alive.
 */
export function createQuickJsRunner(files: QuickJsFiles): Runner {
  const startThread = (): Worker => {
    const thread = new Worker(files.thread, {
      workerData: files.harness,
      resourceLimits: { stackSizeMb: THREAD_STACK_MB },
    });
    // Nobody hears an idle thread fail. It is dropped, and the job's own thread then fails the same way.
    thread.on('error', () => idle.delete(thread)).unref();
    return thread;
  };
  const idle = new Set([startThread()]);

  const clock = new SharedClock(processorTime);

  const driver: Driver = {
    now: () => clock.now(),
    async compile(source) {
      // The compiler is large. Loaded here, it comes in while the thread is starting.
      const { compileAnswer } = await import('../answer/compile.js');
      return compilationOf(() => guardParsing(() => compileAnswer(source)));
    },
    start(job, onReport, onError) {
      const [thread = startThread()] = idle;
      idle.delete(thread);
      thread.on('message', onReport).on('error', onError).postMessage(job);
      const leave = clock.join();
      return (finished) => {
        leave();
        thread.off('message', onReport).off('error', onError).unref();
        if (finished) idle.add(thread);
        else void thread.terminate();
      };
    },
  };

  return {
    grade: (source, exercise, options) => gradeWith(driver, source, exercise, options),
    dispose(): void {
      idle.forEach((thread) => void thread.terminate());
      idle.clear();
    },
  };
}
