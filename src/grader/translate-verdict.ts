import type { Phrasebook } from '../words/phrasebook.js';
import type { Problem, Verdict } from './verdict.js';

const BETWEEN_TITLES = ' > ';

function translateProblem<T extends Partial<Problem>>(problem: T, book: Phrasebook): T {
  return problem.message === undefined ? problem : { ...problem, message: book.translate(problem.message) };
}

/** The same verdict, with its names and messages in the language of a phrasebook. */
export function translateVerdict(verdict: Verdict, book: Phrasebook): Verdict {
  const tests = verdict.tests.map((test) => ({
    ...translateProblem(test, book),
    name: test.name
      .split(BETWEEN_TITLES)
      .map((title) => book.translate(title))
      .join(BETWEEN_TITLES),
  }));
  return { ...translateProblem(verdict, book), tests };
}
