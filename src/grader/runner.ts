import { type Compilation, TOO_DEEP } from './answer/compilation.js';
import type { CompiledAnswer } from './answer/compiled-answer.js';
import type { ExerciseBundle } from './exercise.js';
import type { Footage, ReplayRequest } from './film/test-camera.js';
import type { Job, Report } from './harness/protocol.js';
import { LIMITS } from './limits.js';
import { Tally } from './tally.js';
import { makeVerdict, type Verdict } from './verdict.js';
import { Watchdog } from './watchdog.js';

export interface GradeOptions {
  /** Stops the run at once. `grade` then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Hears what the answer prints, already capped. It is the learner's text. */
  readonly onConsole?: (line: string) => void;
  /** Hears how much work each step took, and the index of its test if it was one. Only QuickJS counts work. */
  readonly onWork?: (work: number, test?: number) => void;
  /** How long a step may take, in place of `LIMITS.stepMilliseconds`. */
  readonly stepMilliseconds?: number;
  /** Follows one test with a camera. The footage is the sandbox's, so check it before showing it. */
  readonly replay?: ReplayRequest & { onFootage(footage: Footage): void };
}

export interface Runner {
  /** Resolves with a verdict whatever the answer does. Rejects only if cancelled, or if no sandbox starts. */
  grade(source: string, exercise: ExerciseBundle, options?: GradeOptions): Promise<Verdict>;
  /** Frees the sandbox that is kept ready for the next answer. */
  dispose(): void;
}

/** How one kind of sandbox is driven. */
export interface Driver<Answer = CompiledAnswer> {
  /** Makes what the sandbox takes, within a time limit. One that compiles for itself takes the text. */
  compile(source: string): Promise<Compilation<Answer>>;
  /** Starts a job. Returns what ends it, which is told whether the sandbox came to a clean end. */
  start(
    job: Job<Answer>,
    onReport: (report: Report) => void,
    onError: (error: Error) => void,
  ): (finished: boolean) => void;
  /** The clock, in milliseconds, by which a step has run too long. */
  now(): number;
}

/** The part of grading that every sandbox shares: compile, start, keep watch, and tally. */
export async function gradeWith<Answer>(
  driver: Driver<Answer>,
  source: string,
  exercise: ExerciseBundle,
  options: GradeOptions = {},
): Promise<Verdict> {
  options.signal?.throwIfAborted();
  if (new TextEncoder().encode(source).length > LIMITS.answerBytes) return refuseForSize(exercise);
  const compiled = await driver.compile(source);
  options.signal?.throwIfAborted();
  if ('problem' in compiled) return makeVerdict('compile-error', exercise.points, [], compiled.problem);
  const replay = options.replay && { test: options.replay.test, span: options.replay.span };
  const job = { answer: compiled.answer, exercise, replay };
  return supervise(driver, job, new Tally(source, exercise.points), options);
}

export function refuseForSize({ points }: ExerciseBundle): Verdict {
  const message = `The answer is larger than the limit of ${LIMITS.answerBytes / 1000} kB.`;
  return makeVerdict('refused', points, [], { message });
}

function supervise<Answer>(
  driver: Driver<Answer>,
  job: Job<Answer>,
  tally: Tally,
  options: GradeOptions,
): Promise<Verdict> {
  const { signal, onConsole, onWork, replay, stepMilliseconds = LIMITS.stepMilliseconds } = options;
  return new Promise((resolve, reject) => {
    const watchdog = new Watchdog(driver.now);
    const endJob = driver.start(job, receive, fail);
    watchdog.set(LIMITS.startMilliseconds, () => fail(new Error('The sandbox did not start.')));
    signal?.addEventListener('abort', cancel);

    function receive(report: Report): void {
      if (report.kind === 'console') onConsole?.(report.line);
      if (report.kind === 'worked') onWork?.(report.work, report.test);
      if (report.kind === 'footage') replay?.onFootage(report.footage);
      if (report.kind === 'compiling') {
        watchdog.set(stepMilliseconds, () =>
          receive({ kind: 'stopped', status: 'compile-error', problem: TOO_DEEP }),
        );
      }
      if (report.kind === 'step') {
        watchdog.set(stepMilliseconds, () => receive({ kind: 'exhausted', resource: 'time' }));
      }
      const verdict = tally.add(report);
      if (!verdict) return;
      end(report.kind === 'done' || report.kind === 'uncompilable');
      resolve(verdict);
    }

    function cancel(): void {
      fail(signal?.reason);
    }

    function fail(error: unknown): void {
      end(false);
      reject(error);
    }

    function end(finished: boolean): void {
      watchdog.clear();
      signal?.removeEventListener('abort', cancel);
      endJob(finished);
    }
  });
}
