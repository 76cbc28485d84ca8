import type { CompiledAnswer } from '../answer/compiled-answer.js';
import type { ExerciseBundle } from '../exercise.js';
import type { Footage, ReplayRequest } from '../film/test-camera.js';
import type { Problem, VerdictStatus } from '../verdict.js';

/** A sandbox that compiles for itself takes a `Job<string>`. */
export interface Job<Answer = CompiledAnswer> {
  readonly answer: Answer;
  readonly exercise: ExerciseBundle;
  readonly replay?: ReplayRequest;
}

/** What a sandbox tells its runner, as it happens: the runner may have to stop it at any moment. */
export type Report =
  /** Only from a sandbox that compiles for itself. None of the answer has run yet. */
  | { readonly kind: 'compiling' }
  | { readonly kind: 'uncompilable'; readonly problem: Problem }
  /** A step begins, with a fresh allowance: a test, or else the loading of the answer or the suite's set-up. */
  | { readonly kind: 'step'; readonly test?: number }
  | { readonly kind: 'collected'; readonly names: readonly string[] }
  /** A test without a problem has passed. */
  | { readonly kind: 'result'; readonly test: number; readonly problem?: Problem }
  | { readonly kind: 'looping'; readonly line: number; readonly turns: number }
  /** What the step that has just ended took of `LIMITS.work`. Only QuickJS counts it. */
  | { readonly kind: 'worked'; readonly work: number; readonly test?: number }
  | { readonly kind: 'console'; readonly line: string }
  /** Sent when the test that a job's `replay` names has ended. */
  | { readonly kind: 'footage'; readonly footage: Footage }
  | { readonly kind: 'exhausted'; readonly resource: 'time' | 'memory' }
  | { readonly kind: 'stopped'; readonly status: VerdictStatus; readonly problem: Problem }
  | { readonly kind: 'done' };
