import type { ExerciseBundle } from '../../grader/exercise.js';

/** An exercise, of the course or of the instructor's own, ready to grade with. */
export interface LoadedExercise {
  readonly id: string;
  readonly title: string;
  /** The site does not have it. */
  readonly own: boolean;
  /** Its `points` are those of the assignment. */
  readonly bundle: ExerciseBundle;
  readonly starter: string;
  readonly solution: string;
}

export interface PrivateSuite {
  /** Compiled, as an `ExerciseBundle`'s suite is. */
  readonly suite: string;
  readonly tests: readonly string[];
}

/** Which passed tests earn points. The first is the default. */
export const CREDITS = ['every-test', 'beyond-starter'] as const;
export type Credit = (typeof CREDITS)[number];

/** How many tests the unchanged starter passes, and what it scores. */
export interface Baseline {
  readonly passed: number;
  readonly score: number;
}

export interface AssignedExercise extends LoadedExercise {
  readonly privateSuite?: PrivateSuite;
  readonly baseline?: Baseline;
}

/** All that it takes to grade a class. Plain data. */
export interface Assignment {
  readonly title: string;
  readonly exercises: readonly AssignedExercise[];
  readonly credit?: Credit;
}
