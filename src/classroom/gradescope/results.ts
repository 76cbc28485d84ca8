// The results.json that Gradescope reads.
import { describeExercise, describeNotes } from '../feedback.js';
import type { Results } from '../results.js';

/** For a class of one. Each exercise is one of Gradescope's tests, so its score is rounded as `grade` rounds it. */
export function toGradescope(results: Results): object {
  const { students, exercises, notes } = results;
  const [student] = students;
  return {
    score: student?.score,
    output: describeNotes([...(student?.notes ?? []), ...notes]),
    output_format: 'text',
    test_output_format: 'text',
    test_name_format: 'text',
    tests: student?.exercises.map((result, at) => ({
      name: `${exercises[at]?.title} (${result.id})`,
      number: String(at + 1),
      score: result.score,
      max_score: result.maxScore,
      status: result.status === 'passed' ? 'passed' : 'failed',
      output: describeExercise(result, results),
    })),
  };
}
