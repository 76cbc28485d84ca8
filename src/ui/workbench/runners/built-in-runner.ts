import type { Compilation } from '../../../grader/answer/compilation.js';
import type { Verdict } from '../../../grader/verdict.js';
import { createWorkerRunner, type WorkerRunner } from '../../../grader/worker/worker-runner.js';
import { fetchText } from '../../common/fetch-text.js';
import { urls } from '../../site/urls.js';
import { fetchExercise } from './fetch-exercise.js';

let runner: WorkerRunner | undefined;

async function startRunner(): Promise<WorkerRunner> {
  const script = await fetchText(urls.worker('grader'));
  return (runner ??= createWorkerRunner(script));
}

/** Starts the worker, so that the first check does not wait for it. It fetches no suite. */
export async function warmUp(): Promise<void> {
  await startRunner();
}

export async function compile(source: string): Promise<Compilation> {
  return (await startRunner()).compile(source);
}

/** Grades in the sandboxed worker. */
export async function grade(id: string, source: string, signal: AbortSignal): Promise<Verdict> {
  const [started, exercise] = await Promise.all([startRunner(), fetchExercise(id)]);
  return started.grade(source, exercise, { signal });
}
