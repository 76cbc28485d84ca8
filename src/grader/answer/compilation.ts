import type { Problem } from '../verdict.js';
import { AnswerError } from './answer-error.js';
import type { CompiledAnswer } from './compiled-answer.js';

/** What came of compiling, as plain data. */
export type Compilation<Answer = CompiledAnswer> =
  { readonly answer: Answer } | { readonly problem: Problem };

/** Some short texts, such as 30 nested `<T>(`, would take the compiler hours, and others overflow its stack. */
export const TOO_DEEP: Problem = { message: 'The code is nested or chained too deeply to be compiled.' };

/** Runs the compiler, and returns what it found wrong with the answer in place of throwing it. */
export function compilationOf(compile: () => CompiledAnswer): Compilation {
  try {
    return { answer: compile() };
  } catch (error) {
    if (error instanceof AnswerError) return { problem: error.problem };
    if (error instanceof RangeError) return { problem: TOO_DEEP };
    throw error;
  }
}
