import { createContext, runInContext } from 'node:vm';
import { AnswerError } from '../answer/answer-error.js';
import { TOO_DEEP } from '../answer/compilation.js';
import { LIMITS } from '../limits.js';
import { processorTime } from './shared-clock.js';

/** It isolates nothing. It is only the way to interrupt a function that does not return. */
const context = createContext();

/**
 * Parsing happens outside the sandbox, and some short texts, such as 30 nested `<T>(`, would take hours.
 * Throws an `AnswerError` if it takes as long as a step may, or overflows the stack.
 */
export function guardParsing<T>(parse: () => T): T {
  context.parse = parse;
  for (let timeout: number = LIMITS.stepMilliseconds; ; timeout *= 2) {
    const start = processorTime();
    try {
      return runInContext('parse()', context, { timeout }) as T;
    } catch (error) {
      const timedOut = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      if (!timedOut && !(error instanceof RangeError)) throw error;
      // If the time went to other programs, it gets another try.
      if (timedOut && processorTime() - start < LIMITS.stepMilliseconds / 2) continue;
      throw new AnswerError(TOO_DEEP.message);
    }
  }
}
