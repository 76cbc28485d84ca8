import type { ExerciseBundle } from '../../../grader/exercise.js';
import { type Film, FILM_LIMITS } from '../../../grader/film/film.js';
import type { Footage, Span } from '../../../grader/film/test-camera.js';
import { LIMITS } from '../../../grader/limits.js';
import type { Runner } from '../../../grader/runner.js';
import { readFilm } from '../../../live/read-reply.js';
import { argumentsOf } from '../../log/text.js';
import { type Fault, findFault } from '../../stepper/find-fault.js';
import type { Showing } from '../../stepper/request.js';
import type { Strings } from '../../strings/index.js';

export interface FailedTest {
  readonly source: string;
  readonly solution: string;
  readonly exercise: ExerciseBundle;
  /** Its index in the verdict. */
  readonly test: number;
}

function describeFault(fault: Fault, { stepper }: Strings): string {
  if (!('call' in fault)) return stepper.fault[fault.kind];
  const { view, method, result } = fault.call;
  return stepper.fault[fault.kind](`${view}.${method}(${argumentsOf(fault.call)})`, result);
}

/**
 * Films what a failed test last did to the learner's code, and the same events on the solution. The first run
 * only finds which events those are, since filming every gesture of a test would be slow.
 */
export async function replayTest(
  runner: Runner,
  { source, solution, exercise, test }: FailedTest,
  strings: Strings,
  signal?: AbortSignal,
): Promise<Showing | string> {
  const run = (answer: string, span?: Span): Promise<Footage | undefined> =>
    new Promise((resolve, reject) => {
      const enough = new AbortController();
      const onFootage = (footage: Footage): void => {
        resolve(footage);
        enough.abort();
      };
      const options = {
        signal: signal ? AbortSignal.any([signal, enough.signal]) : enough.signal,
        replay: { test, span, onFootage },
        stepMilliseconds: LIMITS.stepMilliseconds * FILM_LIMITS.slowdown,
      };
      runner.grade(answer, exercise, options).then(() => resolve(undefined), reject);
    });
  const filmOf = async (answer: string, span: Span): Promise<Film | undefined> => {
    const film = readFilm((await run(answer, span))?.film);
    return typeof film === 'string' ? undefined : film;
  };

  const found = await run(source);
  if (found && !found.span) return strings.stepper.noPhone;
  const film = found?.span && (await filmOf(source, found.span));
  if (!film || !found.span) return strings.stepper.noReplay;
  const fault = findFault(film, await filmOf(solution, found.span));
  return { film, at: fault.at, note: describeFault(fault, strings) };
}
