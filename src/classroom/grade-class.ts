import type { Runner } from '../grader/runner.js';
import { makeVerdict, type Verdict } from '../grader/verdict.js';
import type { AssignedExercise, Assignment } from './assignment/assignment.js';
import { feedbackNamer } from './feedback.js';
import { gradeAnswer } from './grade-answer.js';
import { findIdentical, isSameCode } from './identical.js';
import { type ExerciseResult, NO_ANSWER, type Results, type StudentResult } from './results.js';
import { scoreBeyondStarter } from './starter-credit.js';
import type { ClassWork, Submission } from './submissions/read-class.js';
import { sum } from './words.js';

/**
 * Grades every answer at once, so pass a runner that queues them. A text that several students handed in is
 * run once. `onProgress` counts those runs.
 */
export async function gradeClass(
  { title, exercises, credit = 'every-test' }: Assignment,
  { submissions, notes }: ClassWork,
  runner: Pick<Runner, 'grade'>,
  onProgress: (done: number, total: number) => void = () => {},
): Promise<Results> {
  const identical = exercises.flatMap((exercise) => findIdentical(exercise, submissions));
  const runs = new Map<string, Promise<Verdict>>();
  let done = 0;

  const run = (source: string, exercise: AssignedExercise): Promise<Verdict> => {
    const key = `${exercise.id}\n${source}`;
    const verdict =
      runs.get(key) ?? gradeAnswer(source, exercise, runner).finally(() => onProgress(++done, runs.size));
    runs.set(key, verdict);
    return verdict;
  };

  const gradeExercise = async (
    { answers, unreadable }: Submission,
    exercise: AssignedExercise,
  ): Promise<ExerciseResult> => {
    const { id, bundle, starter, baseline } = exercise;
    const answer = answers.get(id);
    if (!answer) {
      const message = unreadable?.message ?? NO_ANSWER;
      return {
        id,
        ...makeVerdict(unreadable?.pastLimit ? 'refused' : 'missing', bundle.points, [], { message }),
      };
    }
    const { file, source, flaw, saved } = answer;
    const origin = { file, from: saved?.from };
    if (flaw)
      return { id, ...makeVerdict(flaw.status, bundle.points, [], { message: flaw.message }), ...origin };
    const verdict = await run(source, exercise);
    const scored = credit === 'beyond-starter' ? scoreBeyondStarter(verdict, baseline?.passed ?? 0) : verdict;
    const unchanged = verdict.tests.length > 0 && isSameCode(source, starter);
    return { id, ...scored, ...origin, unchanged: unchanged || undefined };
  };

  const nameFeedback = feedbackNamer();
  const gradeStudent = async (submission: Submission): Promise<StudentResult> => {
    const { name, lms, late, notes } = submission;
    const feedback = nameFeedback(name);
    const graded = await Promise.all(exercises.map((exercise) => gradeExercise(submission, exercise)));
    const [score, maxScore] = [sum(graded.map((one) => one.score)), sum(graded.map((one) => one.maxScore))];
    return { student: name, score, maxScore, lms, late, feedback, exercises: graded, notes };
  };

  const students = submissions.map(gradeStudent);
  onProgress(0, runs.size);
  return {
    version: 1,
    title,
    credit,
    exercises: exercises.map(({ id, title, bundle, baseline }) => ({
      id,
      title,
      points: bundle.points,
      starter: baseline,
    })),
    students: await Promise.all(students),
    identical,
    notes,
  };
}
