/** A place in the learner's file. Both numbers count from 1. */
export interface SourceLocation {
  readonly line: number;
  readonly column: number;
}

/** What went wrong, in words for the learner. The message names the line itself when one is known. */
export interface Problem {
  readonly message: string;
  readonly location?: SourceLocation;
}

/** A test is `skipped` when the run was stopped before it. */
export type TestStatus = 'passed' | 'failed' | 'timeout' | 'skipped';

export interface TestVerdict extends Partial<Problem> {
  /** The titles of the test and its `describe` blocks, joined by ` > `. */
  readonly name: string;
  readonly status: TestStatus;
}

export type VerdictStatus =
  'passed' | 'failed' | 'compile-error' | 'crashed' | 'timeout' | 'refused' | 'missing';

/** The outcome of grading one answer. Plain data; its messages may hold the learner's text. */
export interface Verdict extends Partial<Problem> {
  readonly status: VerdictStatus;
  /** The exercise's points times the share of tests passed, rounded down to two decimals. */
  readonly score: number;
  readonly maxScore: number;
  readonly tests: readonly TestVerdict[];
}

export function scoreFor(share: number, maxScore: number): number {
  // The nudge keeps a product such as 0.29 * 100 from landing just under its whole number.
  return share === 1 ? maxScore : Math.floor(share * maxScore * 100 + 1e-9) / 100;
}

export function makeVerdict(
  status: VerdictStatus,
  maxScore: number,
  tests: readonly TestVerdict[],
  problem?: Problem,
): Verdict {
  const passed = tests.filter((test) => test.status === 'passed').length;
  const score = scoreFor(passed / Math.max(tests.length, 1), maxScore);
  return { status, score, maxScore, ...problem, tests };
}
