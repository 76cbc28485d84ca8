// A starter passes the tests which check that nothing else broke. This decides whether those earn points.
import type { Runner } from '../grader/runner.js';
import { scoreFor, type Verdict } from '../grader/verdict.js';
import type { AssignedExercise, Assignment } from './assignment/assignment.js';
import { ClassroomError } from './classroom-error.js';
import { gradeAnswer } from './grade-answer.js';

const passesIn = ({ tests }: Verdict): number => tests.filter(({ status }) => status === 'passed').length;

/** Grades each starter as an answer is graded, private tests included. */
export async function measureStarters(
  assignment: Assignment,
  runner: Pick<Runner, 'grade'>,
): Promise<Assignment> {
  const strict = assignment.credit === 'beyond-starter';
  const measure = async (exercise: AssignedExercise): Promise<AssignedExercise> => {
    const verdict = await gradeAnswer(exercise.starter, exercise, runner);
    const refuse = (cause: string): ClassroomError =>
      new ClassroomError(`The starter of ${exercise.id} ${cause}, so credit cannot be "beyond-starter".`);
    if (strict && verdict.status === 'passed') throw refuse('passes every test');
    // A count that was cut short would raise the whole class's scores.
    if (strict && verdict.status === 'timeout') throw refuse('was stopped before its last test');
    return { ...exercise, baseline: { passed: passesIn(verdict), score: strict ? 0 : verdict.score } };
  };
  return { ...assignment, exercises: await Promise.all(assignment.exercises.map(measure)) };
}

/** Scores from 0 at the starter's count to full points at every test. To break a test costs what to mend one earns. */
export function scoreBeyondStarter(verdict: Verdict, starterPassed: number): Verdict {
  const gained = passesIn(verdict) - starterPassed;
  const share = gained > 0 ? gained / (verdict.tests.length - starterPassed) : 0;
  return { ...verdict, score: scoreFor(share, verdict.maxScore) };
}
