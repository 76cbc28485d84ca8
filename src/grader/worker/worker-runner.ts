import { type Compilation, TOO_DEEP } from '../answer/compilation.js';
import { LIMITS } from '../limits.js';
import { type Driver, gradeWith, type Runner } from '../runner.js';
import { type Sandbox, startSandbox } from '../sandbox/start-sandbox.js';
import { Watchdog } from '../watchdog.js';
import type { Reply, Request } from './messages.js';

export interface WorkerRunner extends Runner {
  /** Only compiles, for another runner. The page cannot, since it could not stop a compiler that runs on and on. */
  compile(source: string): Promise<Compilation>;
}

interface WarmSandbox extends Sandbox {
  /** Resolves only if the worker fails, which it may do before it has a job. */
  readonly failure: Promise<string>;
}

/**
 * Compiles and grades in the browser. `script` is the text from `bundleWorkerHarness()`. A worker is started ahead of time, so
 * make the runner early and keep it. One whose suite ran to its end is used again, since all that an answer can
 * reach in it is frozen. Any other is thrown away.
 */
export function createWorkerRunner(script: string): WorkerRunner {
  let spare: WarmSandbox | undefined = warmUp(script);
  let disposed = false;

  function send(
    request: Request,
    onReply: (reply: Reply) => void,
    onError: (error: Error) => void,
  ): (finished: boolean) => void {
    const sandbox = spare ?? warmUp(script);
    spare = undefined;
    sandbox.port.onmessage = ({ data }: MessageEvent<Reply>): void => onReply(data);
    void sandbox.failure.then((message) => onError(new Error(`The sandbox failed: ${message}`)));
    sandbox.port.postMessage(request);
    return (finished) => {
      sandbox.port.onmessage = null;
      if (finished && !disposed && !spare) spare = sandbox;
      else sandbox.terminate();
      if (!disposed) spare ??= warmUp(script);
    };
  }

  const driver: Driver<string> = {
    now: () => performance.now(),
    compile: (source) => Promise.resolve({ answer: source }),
    start: (job, onReport, onError) =>
      send(job, (reply) => reply.kind !== 'compiled' && onReport(reply), onError),
  };

  function compile(source: string): Promise<Compilation> {
    return new Promise((resolve, reject) => {
      const watchdog = new Watchdog(driver.now);
      const end = send({ answer: source }, receive, fail);
      watchdog.set(LIMITS.startMilliseconds, () => fail(new Error('The sandbox did not start.')));

      function receive(reply: Reply): void {
        if (reply.kind === 'compiling')
          watchdog.set(LIMITS.stepMilliseconds, () => settle({ problem: TOO_DEEP }, false));
        if (reply.kind === 'uncompilable') settle({ problem: reply.problem }, true);
        if (reply.kind === 'compiled') settle({ answer: reply.answer }, true);
      }

      function settle(compilation: Compilation, finished: boolean): void {
        watchdog.clear();
        end(finished);
        resolve(compilation);
      }

      function fail(error: Error): void {
        watchdog.clear();
        end(false);
        reject(error);
      }
    });
  }

  return {
    grade: (source, exercise, options) => gradeWith(driver, source, exercise, options),
    compile,
    dispose(): void {
      disposed = true;
      spare?.terminate();
      spare = undefined;
    },
  };
}

function warmUp(script: string): WarmSandbox {
  let onError: ((message: string) => void) | undefined;
  const failure = new Promise<string>((resolve) => (onError = resolve));
  return { ...startSandbox(script, onError), failure };
}
