// The YAML file that an instructor writes. docs/teaching.md states it; keep the two alike.
import { closest } from 'fastest-levenshtein';
import { parse, YAMLError } from 'yaml';
import * as z from 'zod/mini';
import { ClassroomError } from '../classroom-error.js';
import { type Credit, CREDITS } from './assignment.js';

export const VERSION = 1;

export interface AssignmentFile {
  readonly title: string;
  /** Each is an id, or the path of a folder. Paths start from the assignment's file. */
  readonly exercises: readonly { readonly id: string; readonly points?: number }[];
  readonly private?: string;
  readonly site?: string;
  readonly credit?: Credit;
}

const text = (what: string): z.ZodMiniString<string> =>
  z.string(`should be ${what}.`).check(z.trim(), z.minLength(1, `should be ${what}.`));

function fields<Shape extends z.core.$ZodLooseShape>(
  shape: Shape,
  example: string,
): z.ZodMiniObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error(issue) {
      if (issue.code !== 'unrecognized_keys') return `should look like ${example}.`;
      const [key = ''] = issue.keys;
      return `has no field "${key}". The closest is "${closest(key, Object.keys(shape))}". It should look like ${example}.`;
    },
  });
}

const POINTS = 'should be a number above 0 and under a million, with at most two decimals, such as 7.5.';
const points = z.pipe(
  z.string(POINTS).check(z.regex(/^(?=.*[1-9])\d{1,6}([.,]\d{1,2})?$/, POINTS)),
  z.transform((value: string) => Number(value.replace(',', '.'))),
);
const exercise = z.pipe(
  z.transform((value) => (typeof value === 'string' ? { id: value } : value)),
  fields({ id: text("an exercise's id or folder"), points: z.optional(points) }, '{ id: ID, points: 10 }'),
);
const EXERCISES = 'should be a list of one or more exercises, each on a line that starts with "- ".';
const file = fields(
  {
    version: z.optional(z.literal(String(VERSION), `should be ${VERSION}.`)),
    title: text('a line of text').check(z.maxLength(200, 'should be at most 200 characters long.')),
    exercises: z.array(exercise, EXERCISES).check(z.minLength(1, EXERCISES)),
    private: z.optional(text('the path of a folder')),
    site: z.optional(text("the course's address")),
    credit: z.optional(z.enum(CREDITS, `should be ${CREDITS.join(' or ')}.`)),
  },
  '"title: …" and "exercises: …", each on a line of its own',
);

function parseYaml(source: string): unknown {
  try {
    // Every value is read as text, so that a title such as 1.10 stays as it was typed.
    return parse(source.replace(/\r\n?/g, '\n'), { schema: 'failsafe', logLevel: 'error' });
  } catch (error) {
    const nested = error instanceof YAMLError && error.code === 'BLOCK_AS_IMPLICIT_KEY';
    const advice = nested ? '\nPut quotes round a value that holds a colon.' : '';
    throw new ClassroomError(`It is not YAML. ${(error as Error).message.trimEnd()}${advice}`);
  }
}

function describePlace([field, index, inner]: readonly PropertyKey[]): string {
  if (typeof index !== 'number') return field ? `"${String(field)}"` : 'The file';
  return `${inner ? `"${String(inner)}" of exercise` : 'Exercise'} ${index + 1}`;
}

/** Throws a `ClassroomError` that names each field that is wrong. */
export function parseAssignmentFile(source: string): AssignmentFile {
  const data = parseYaml(source);
  const { version } = Object(data) as { version?: unknown };
  if (Number(version) > VERSION) {
    throw new ClassroomError(`It is in version ${version} of the format. This Touchpath reads ${VERSION}.`);
  }
  const result = file.safeParse(data);
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => `${describePlace(path)} ${message}`);
  throw new ClassroomError(problems.join('\n'));
}
