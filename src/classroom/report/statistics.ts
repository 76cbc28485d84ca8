import type { ExerciseResult, Results, StudentResult } from '../results.js';
import { groupBy, sum } from '../words.js';

export interface HardTest {
  readonly id: string;
  readonly name: string;
  readonly failed: number;
  /** The students whose answer got as far as this test. */
  readonly of: number;
  readonly commonestMessage: string;
}

export const BINS = 10;

export const round = (value: number): number => Number(value.toFixed(2));
export const mean = (values: readonly number[]): number => sum(values) / Math.max(values.length, 1);

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return mean(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1));
}

/** How many students are in each tenth of the points. Full marks count in the last. */
export function spreadOf(students: readonly StudentResult[]): number[] {
  const binOf = ({ score, maxScore }: StudentResult): number =>
    Math.min(Math.floor((score / maxScore) * BINS + 1e-9), BINS - 1);
  const bins = groupBy(students, binOf);
  return Array.from({ length: BINS }, (_, bin) => bins.get(bin)?.length ?? 0);
}

export const resultsFor = (id: string, students: readonly StudentResult[]): ExerciseResult[] =>
  students.flatMap(({ exercises }) => exercises.filter((exercise) => exercise.id === id));

/** What a student scores who hands in every starter unchanged. */
export const starterTotal = ({ exercises }: Results): number =>
  sum(exercises.map(({ starter }) => starter?.score ?? 0));

/** Every test that anyone failed, those that most students failed first. */
export function hardTests({ exercises, students }: Results): HardTest[] {
  const all = exercises.flatMap(({ id }) => {
    const run = resultsFor(id, students).flatMap(({ tests }) =>
      tests.filter(({ status }) => status !== 'skipped'),
    );
    return [...groupBy(run, ({ name }) => name)].map(([name, outcomes]) => {
      const failures = outcomes.filter(({ status }) => status !== 'passed');
      const [commonest] = [...groupBy(failures, ({ message = '' }) => message)].sort(
        (a, b) => b[1].length - a[1].length,
      );
      return {
        id,
        name,
        failed: failures.length,
        of: outcomes.length,
        commonestMessage: commonest?.[0] ?? '',
      };
    });
  });
  return all.filter(({ failed }) => failed > 0).sort((a, b) => b.failed - a.failed || a.of - b.of);
}
