import { join } from 'node:path';
import { oneLine } from '../classroom/printable.js';
import { mean, median, round, starterTotal } from '../classroom/report/statistics.js';
import type { GradebookOutcome, Results } from '../classroom/results.js';
import { count } from '../classroom/words.js';
import { OUTPUT } from '../classroom/write-output.js';

function formatGradebook(outcome: GradebookOutcome, out: string): string[] {
  const { file, column, scaledTo, filled, unmatched, replaced, withoutSubmission } = outcome;
  const scaled = scaledTo === undefined ? '' : `, scaled to ${count(scaledTo, 'point')}`;
  return [
    `Filled ${count(filled, 'grade')} into "${column}" of ${join(out, file)}${scaled}.`,
    ...unmatched.map(({ student, reason }) => `  Not filled in: ${student}. ${reason}`),
    ...(replaced.length > 0 ? [`  Replaced ${count(replaced.length, 'earlier grade')}.`] : []),
    ...(withoutSubmission.length > 0
      ? [`  Left ${count(withoutSubmission.length, 'row')} with no submission.`]
      : []),
  ];
}

function formatCredit(results: Results): string[] {
  if (results.credit === 'beyond-starter')
    return ["Only tests passed beyond the starter's count earned points."];
  const total = starterTotal(results);
  return total > 0
    ? [`Unchanged starters earn ${count(total, 'point')}. To make that 0, add --credit beyond-starter.`]
    : [];
}

export function formatResults(results: Results, out: string): string {
  const { students, exercises, notes, gradebook } = results;
  const scores = students.map(({ score }) => score);
  const noted = new Set([...notes, ...students.flatMap((student) => student.notes)].map(({ file }) => file))
    .size;
  return [
    `Graded ${count(students.length, 'student')} on ${count(exercises.length, 'exercise')}: ` +
      `median ${round(median(scores))}, mean ${round(mean(scores))}, of ${count(students[0]?.maxScore ?? 0, 'point')}.`,
    ...formatCredit(results),
    ...(gradebook ? formatGradebook(gradebook, out) : []),
    ...(noted > 0
      ? [`The report says what became of ${count(noted, 'file')} that could not simply be graded.`]
      : []),
    `Report: ${join(out, OUTPUT.report)}`,
  ]
    .map(oneLine)
    .join('\n');
}
