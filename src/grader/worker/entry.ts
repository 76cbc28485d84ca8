// The script of the browser's grading worker. It compiles and grades one answer at a time.
import { compilationOf } from '../answer/compilation.js';
import { compileAnswer } from '../answer/compile.js';
import { runWithEval } from '../answer/evaluate.js';
import { startHarness } from '../harness/harness.js';
import { receivePort } from '../sandbox/receive-port.js';
import { limberUp } from './limber-up.js';
import type { Reply, Request } from './messages.js';

void receivePort().then((port) => {
  const tasks = new MessageChannel();
  const nextTask = (): Promise<void> =>
    new Promise((resolve) => {
      tasks.port1.onmessage = (): void => resolve();
      tasks.port2.postMessage(null);
    });
  const report = (reply: Reply): void => port.postMessage(reply);
  const grade = startHarness({ report, nextTask, runScript: runWithEval });

  async function serve(request: Request): Promise<void> {
    report({ kind: 'compiling' });
    const compiled = compilationOf(() => compileAnswer(request.answer));
    if ('problem' in compiled) report({ kind: 'uncompilable', ...compiled });
    else if ('exercise' in request) await grade({ ...request, ...compiled });
    else report({ kind: 'compiled', ...compiled });
  }

  let isWanted = false;
  const ready = limberUp(nextTask, () => isWanted);
  port.onmessage = ({ data }: MessageEvent<Request>): void => {
    isWanted = true;
    void ready.then(() => serve(data));
  };
});
