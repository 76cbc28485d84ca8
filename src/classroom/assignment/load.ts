import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { ExerciseBundle } from '../../grader/exercise.js';
import type { Runner } from '../../grader/runner.js';
import { ClassroomError } from '../classroom-error.js';
import { measureStarters } from '../starter-credit.js';
import { groupBy } from '../words.js';
import type { AssignedExercise, Assignment, LoadedExercise } from './assignment.js';
import type { AssignmentFile } from './file.js';
import { pathsUnder } from '../paths-under.js';

export interface Workshop {
  /** Takes an id, or the path of a folder from `base`. */
  loadExercise(reference: string, base: string): Promise<LoadedExercise>;
  compileSuite(file: string): Promise<string>;
  readonly runner: Runner;
}

const SUITE_SUFFIX = '.test.ts';

/**
 * Compiles all that an assignment names. Each suite that the instructor wrote must pass the solution, or it
 * would cost the whole class its points.
 */
export async function loadAssignment(
  file: AssignmentFile,
  base: string,
  workshop: Workshop,
): Promise<Assignment> {
  const loaded: LoadedExercise[] = [];
  for (const { id, points } of file.exercises) {
    const exercise = await workshop.loadExercise(id, base);
    loaded.push({ ...exercise, bundle: { ...exercise.bundle, points: points ?? exercise.bundle.points } });
  }
  for (const [id, { length }] of groupBy(loaded, ({ id }) => id.toLowerCase())) {
    if (length > 1) throw new ClassroomError(`The assignment lists '${id}' more than once.`);
  }
  const ids = loaded.map(({ id }) => id);
  const suites = file.private === undefined ? undefined : findSuites(resolve(base, file.private), ids);
  const exercises = loaded.map((exercise) => prepare(exercise, suites?.get(exercise.id), workshop));
  const { title, credit } = file;
  return measureStarters({ title, credit, exercises: await Promise.all(exercises) }, workshop.runner);
}

/** A suite that belongs to no exercise is an error: a misspelt name must not drop its tests unnoticed. */
function findSuites(folder: string, ids: readonly string[]): Map<string, string> {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) {
    throw new ClassroomError(`There is no folder of private suites at ${folder}.`);
  }
  const expected = ids.map((id) => id + SUITE_SUFFIX);
  const found = pathsUnder(folder).filter(
    (name) => /[.-](test|spec)\b/i.test(name) && !/(^|[\\/])(\.|node_modules)|~$/.test(name),
  );
  const stray = found.find((name) => !expected.includes(name));
  if (stray !== undefined || found.length === 0) {
    const problem = stray ? `${join(folder, stray)} belongs to no exercise` : `${folder} holds no suite`;
    throw new ClassroomError(`${problem}. A private suite is named one of: ${expected.join(', ')}.`);
  }
  return new Map(found.map((name) => [name.slice(0, -SUITE_SUFFIX.length), join(folder, name)]));
}

async function prepare(
  exercise: LoadedExercise,
  suiteFile: string | undefined,
  { compileSuite, runner }: Workshop,
): Promise<AssignedExercise> {
  const prove = async (name: string, bundle: ExerciseBundle): Promise<string[]> => {
    const { status, message, tests } = await runner.grade(exercise.solution, bundle);
    if (status === 'passed') return tests.map((test) => test.name);
    const failed = tests.find((test) => test.status !== 'passed');
    const reason = message ?? (failed ? `${failed.name}: ${failed.message}` : 'The suite has no tests.');
    throw new ClassroomError(`The solution of ${exercise.id} does not pass ${name}.\n${reason}`);
  };
  if (exercise.own) await prove('its suite', exercise.bundle);
  if (suiteFile === undefined) return exercise;
  const suite = await compileSuite(suiteFile);
  return {
    ...exercise,
    privateSuite: { suite, tests: await prove(suiteFile, { ...exercise.bundle, suite }) },
  };
}
