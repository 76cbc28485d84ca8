import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Assignment, Credit } from '../../classroom/assignment/assignment.js';
import { gradeClass } from '../../classroom/grade-class.js';
import { type Gradebook, readGradebook } from '../../classroom/gradebook/fill.js';
import { publish } from '../../classroom/publish.js';
import { measureStarters } from '../../classroom/starter-credit.js';
import { readClass } from '../../classroom/submissions/read-class.js';
import { OUTPUT } from '../../classroom/write-output.js';
import type { Runner } from '../../grader/runner.js';
import { about, UsageError } from '../conventions.js';
import { courseIds, loadForClass } from '../exercises.js';
import { formatResults } from '../format-results.js';
import { readInstalled } from '../installed.js';
import { openAssignment } from '../open-assignment.js';
import { createPool } from '../pool.js';
import { progressBar } from '../progress-bar.js';
import { readBytes } from '../read-text.js';
import { print } from '../terminal.js';
import { makeFolder, writing } from '../write-files.js';

interface GradeOptions {
  readonly out: string;
  readonly assignment?: string;
  readonly gradebook?: string;
  readonly column?: string;
  readonly credit?: Credit;
  readonly jobs?: number;
}

const MAX_GRADEBOOK_MB = 20;

const isSame = (a: string, b: string): boolean =>
  existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);

async function openGradebook(
  file: string,
  { out, column }: GradeOptions,
  title?: string,
): Promise<Gradebook> {
  const bytes = await readBytes(file, MAX_GRADEBOOK_MB * 1e6);
  if (!bytes) throw new UsageError(`${file} is larger than the limit of ${MAX_GRADEBOOK_MB} MB.`);
  if (Object.values(OUTPUT).some((name) => isSame(file, join(out, name)))) {
    throw new UsageError(`The results would be written over ${file}. Move it, or choose another --out.`);
  }
  return about(file, () => readGradebook(bytes, { column, title }));
}

async function courseAssignment(
  ids: readonly string[],
  runner: Runner,
  credit?: Credit,
): Promise<Assignment> {
  const exercises = await Promise.all(ids.map((id) => loadForClass(id)));
  return measureStarters({ title: 'Touchpath exercises', credit, exercises }, runner);
}

/** Everything that the instructor gave is checked before the first answer is run. */
export async function grade(input: string, options: GradeOptions): Promise<void> {
  const { out, credit } = options;
  if (options.column !== undefined && options.gradebook === undefined)
    throw new UsageError('--column needs --gradebook.');
  if (isSame(input, out)) throw new UsageError('--out must not be the submissions themselves.');
  const runner = createPool(options.jobs);
  const given =
    options.assignment === undefined
      ? undefined
      : (await openAssignment(options.assignment, runner, credit)).assignment;
  const gradebook =
    options.gradebook === undefined
      ? undefined
      : await openGradebook(options.gradebook, options, given?.title);
  const assignedIds = given?.exercises.map(({ id }) => id);
  const work = await readClass(input, {
    courseIds: courseIds(),
    assignedIds,
    output: existsSync(out) ? out : undefined,
  });
  makeFolder(out);

  const assignment = given ?? (await courseAssignment(work.ids, runner, credit));
  const graded = await gradeClass(assignment, work, runner, progressBar());
  const results = writing(out, () =>
    publish(out, graded, { gradebook, styles: readInstalled('report.css') }),
  );
  print(formatResults(results, out));
}
