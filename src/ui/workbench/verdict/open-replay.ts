import { createWorkerRunner } from '../../../grader/worker/worker-runner.js';
import { fetchText } from '../../common/fetch-text.js';
import { urls } from '../../site/urls.js';
import type { Showing } from '../../stepper/request.js';
import { stringsFor } from '../../strings/index.js';
import { fetchExercise } from '../runners/fetch-exercise.js';
import { replayTest } from './replay.js';

/** Replays a test in the built-in sandbox, whichever runner graded it. */
export async function openReplay(
  { id, source, test }: { id: string; source: string; test: number },
  lang: string,
  signal: AbortSignal,
): Promise<Showing | string> {
  const [script, exercise, solution] = await Promise.all([
    fetchText(urls.worker('grader')),
    fetchExercise(id),
    fetchText(urls.solution(id)),
  ]);
  const runner = createWorkerRunner(script);
  const failed = { source, solution, test, exercise };
  return replayTest(runner, failed, stringsFor(lang), signal).finally(() => runner.dispose());
}
