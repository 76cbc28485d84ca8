// What a student is told.
import { formatVerdict } from './format-verdict.js';
import { oneLine, printable } from './printable.js';
import type { ExerciseResult, Results, StudentResult } from './results.js';
import type { Note } from './submissions/students.js';
import { count, fold } from './words.js';

export const FEEDBACK_FOLDER = 'feedback';
/** At four bytes each, this fits the 255 that a file system allows. */
const MAX_NAME_CHARACTERS = 56;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** Gives each student a path that any file system accepts, and that is distinct even where case is ignored. */
export function feedbackNamer(): (student: string) => string {
  const taken = new Set<string>();
  return (student) => {
    const safe = student.replace(/[^\p{L}\p{M}\p{N} _.,()@'-]|^[.-]/gu, '_').replace(WINDOWS_DEVICE, '$&_');
    const stem = [...safe].slice(0, MAX_NAME_CHARACTERS).join('').trim() || '_';
    let name = stem;
    for (let copy = 2; taken.has(fold(name)); copy++) name = `${stem} (${copy})`;
    taken.add(fold(name));
    return `${FEEDBACK_FOLDER}/${name}.txt`;
  };
}

/** Explains a score that is less than the share of tests passed. */
function describeCredit({ id, status, tests }: ExerciseResult, { credit, exercises }: Results): string {
  const passed = exercises.find((one) => one.id === id)?.starter?.passed;
  if (credit !== 'beyond-starter' || !passed || status === 'passed' || tests.length === 0) return '';
  return `\n  The starter already passes ${count(passed, 'test')}. Points are for how many more you pass.`;
}

/** A private test shows only its name and outcome: its message could quote the suite, or what it played. */
export function describeExercise(result: ExerciseResult, results: Results): string {
  const { file, from, tests, unchanged, ...verdict } = result;
  const shown = tests.map((test) => (test.private ? { name: test.name, status: test.status } : test));
  const same = unchanged ? ', which is the starter, unchanged' : '';
  const origin =
    file === undefined ? '' : `Graded: ${from ? `the latest ${from} in ` : ''}${oneLine(file)}${same}\n\n`;
  return printable(origin + formatVerdict({ ...verdict, tests: shown }) + describeCredit(result, results));
}

export const describeNotes = (notes: readonly Note[]): string =>
  notes.map(({ file, note }) => oneLine(`${file}: ${note}`)).join('\n');

export function writeFeedback(result: StudentResult, results: Results): string {
  const { title, exercises } = results;
  const section = (heading: string, body: string): string => `## ${oneLine(heading)}\n\n${body}`;
  return `${[
    `# ${oneLine(title)}`,
    `${oneLine(result.student)}: ${result.score} of ${result.maxScore} points`,
    ...result.exercises.map((one, at) =>
      section(`${exercises[at]?.title} (${one.id})`, describeExercise(one, results)),
    ),
    ...(result.notes.length > 0 ? [section('Your files', describeNotes(result.notes))] : []),
  ].join('\n\n')}\n`;
}
