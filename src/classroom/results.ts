// The shape of results.json. docs/teaching.md states it; keep the two alike.
import type { TestVerdict, Verdict } from '../grader/verdict.js';
import type { Baseline, Credit } from './assignment/assignment.js';
import type { LmsIdentity } from './submissions/owner.js';
import type { Note } from './submissions/students.js';

/** The message of a missing answer, unless a file that may have held it could not be read. */
export const NO_ANSWER = 'No answer was handed in.';

export interface TestResult extends TestVerdict {
  /** It is from a private suite, so its message is for the instructor alone. */
  readonly private?: true;
}

export interface ExerciseResult extends Verdict {
  readonly id: string;
  readonly tests: readonly TestResult[];
  /** The file that was graded. */
  readonly file?: string;
  /** Which text of saved work was graded. */
  readonly from?: 'pass' | 'draft';
  /** The answer is the starter, but for comments, spacing and types. */
  readonly unchanged?: true;
}

export interface StudentResult {
  readonly student: string;
  readonly score: number;
  readonly maxScore: number;
  readonly lms?: LmsIdentity;
  readonly late?: boolean;
  /** The path of the student's feedback, from the results' folder. */
  readonly feedback: string;
  readonly exercises: readonly ExerciseResult[];
  readonly notes: readonly Note[];
}

/** Students whose answers differ in nothing but comments, spacing and types. */
export interface IdenticalAnswers {
  readonly id: string;
  readonly students: readonly string[];
  readonly sameAs?: 'starter' | 'solution';
}

/** What came of filling in an exported gradebook. */
export interface GradebookOutcome {
  readonly system: LmsIdentity['system'];
  /** The filled copy, from the results' folder. */
  readonly file: string;
  readonly column: string;
  /** The column's maximum, if scores were scaled to it. */
  readonly scaledTo?: number;
  readonly filled: number;
  /** Students whose score is not in the file. */
  readonly unmatched: readonly { readonly student: string; readonly reason: string }[];
  readonly replaced: readonly { readonly student: string; readonly was: string }[];
  /** The names in the rows that no submission was matched to. */
  readonly withoutSubmission: readonly string[];
}

export interface ExerciseSummary {
  readonly id: string;
  readonly title: string;
  readonly points: number;
  readonly starter?: Baseline;
}

export interface Results {
  readonly version: 1;
  readonly title: string;
  readonly credit: Credit;
  readonly exercises: readonly ExerciseSummary[];
  readonly students: readonly StudentResult[];
  readonly identical: readonly IdenticalAnswers[];
  readonly notes: readonly Note[];
  readonly gradebook?: GradebookOutcome;
}
