import { dirname } from 'node:path';
import type { Assignment, Credit } from '../classroom/assignment/assignment.js';
import { parseAssignmentFile } from '../classroom/assignment/file.js';
import { loadAssignment } from '../classroom/assignment/load.js';
import { detectEncoding } from '../grader/decode-text.js';
import type { Runner } from '../grader/runner.js';
import { about, UsageError } from './conventions.js';
import { loadForClass } from './exercises.js';
import { readBytes, readText } from './read-text.js';
import { printError } from './terminal.js';

const MAX_FILE_BYTES = 1_000_000;

const isLegacy = (bytes?: Buffer): boolean => bytes !== undefined && !detectEncoding(bytes).startsWith('utf');

/** `credit` overrides the file's. */
export async function openAssignment(
  path: string,
  runner: Runner,
  credit?: Credit,
): Promise<{ assignment: Assignment; site?: string }> {
  const text = await readText(path, MAX_FILE_BYTES);
  if (text === undefined) throw new UsageError(`${path} is over 1 MB, so it is not an assignment.`);
  return about(path, async () => {
    const file = parseAssignmentFile(text);
    if (isLegacy(await readBytes(path, MAX_FILE_BYTES)) && /\P{ASCII}/u.test(file.title)) {
      printError(
        `${path} is not in UTF-8, so its title is a guess: "${file.title}". If that is wrong, save it as UTF-8.`,
      );
    }
    const assignment = await loadAssignment({ ...file, credit: credit ?? file.credit }, dirname(path), {
      runner,
      loadExercise: loadForClass,
      compileSuite: async (suite) => (await import('./own-exercise.js')).compilePrivateSuite(suite),
    });
    return { assignment, site: file.site };
  });
}
