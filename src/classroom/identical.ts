import { createHash } from 'node:crypto';
import { tokenizer } from 'acorn';
import { stripTypes } from '../grader/answer/strip-types.js';
import { LIMITS } from '../grader/limits.js';
import { guardParsing } from '../grader/quickjs/guard-parsing.js';
import type { AssignedExercise } from './assignment/assignment.js';
import type { IdenticalAnswers } from './results.js';
import type { Submission } from './submissions/read-class.js';
import { groupBy } from './words.js';

/** The code without its comments, spacing, types and semicolons, and with one kind of quote. */
function essenceOf(source: string): string {
  try {
    const { code } = guardParsing(() => stripTypes(source));
    return [...tokenizer(code, { ecmaVersion: 'latest', sourceType: 'module' })]
      .filter(
        ({ type }, at, all) =>
          type.label !== ';' && !(type.label === ',' && /^[)\]}]$/.test(all[at + 1]?.type.label ?? '')),
      )
      .map(({ type, start, end }) =>
        type.label === 'string' ? `'${code.slice(start + 1, end - 1)}'` : code.slice(start, end),
      )
      .join(' ');
  } catch {
    return source.replace(/\s+/g, ' ').trim();
  }
}

const fingerprint = (source: string): string => createHash('sha256').update(essenceOf(source)).digest('hex');

export const isSameCode = (a: string, b: string): boolean => essenceOf(a) === essenceOf(b);

/** The groups of two or more students with one answer, largest first. */
export function findIdentical(
  exercise: AssignedExercise,
  submissions: readonly Submission[],
): IdenticalAnswers[] {
  const { id, starter, solution } = exercise;
  const published = new Map<string, IdenticalAnswers['sameAs']>([
    [fingerprint(starter), 'starter'],
    [fingerprint(solution), 'solution'],
  ]);
  const answers = submissions
    .map(({ name, answers }) => ({ name, source: answers.get(id)?.source ?? '' }))
    .filter(({ source }) => source.trim() !== '' && source.length <= LIMITS.answerBytes);
  return [...groupBy(answers, ({ source }) => fingerprint(source))]
    .filter(([, group]) => group.length > 1)
    .map(([print, group]) => ({ id, students: group.map(({ name }) => name), sameAs: published.get(print) }))
    .sort((a, b) => b.students.length - a.students.length);
}
