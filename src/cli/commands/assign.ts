import type { AssignedExercise } from '../../classroom/assignment/assignment.js';
import { writeToken } from '../../classroom/assignment/link.js';
import { count, sum } from '../../classroom/words.js';
import { DEFAULT_PORT, UsageError } from '../conventions.js';
import { openAssignment } from '../open-assignment.js';
import { createPool } from '../pool.js';
import { print, printError } from '../terminal.js';

const LOCAL_SITE = `http://127.0.0.1:${DEFAULT_PORT}/`;

function pageOn(site: string, file: string): URL {
  const home = URL.canParse(site) ? new URL(site) : undefined;
  if (!home || !/^https?:$/.test(home.protocol)) {
    throw new UsageError(
      `${file}: "site" should be the course's address, starting with https:// or http://.`,
    );
  }
  home.pathname = home.pathname.replace(/\/?(index\.html)?$/, '/');
  return new URL('assignment/', home);
}

function describe({ id, bundle, own, privateSuite, baseline }: AssignedExercise): string {
  const facts = [
    count(bundle.points, 'point'),
    baseline && baseline.score > 0 && `the starter earns ${baseline.score}`,
    privateSuite && count(privateSuite.tests.length, 'private test'),
    own && 'your own: give students what `touchpath start` writes for it',
  ];
  return `  ${id}: ${facts.filter(Boolean).join(', ')}`;
}

export async function assign(file: string): Promise<void> {
  const { assignment, site } = await openAssignment(file, createPool());
  const { title, exercises } = assignment;
  const link = pageOn(site ?? LOCAL_SITE, file);
  link.hash = writeToken({
    title,
    exercises: exercises.map(({ id, title, own, bundle }) => ({
      id,
      points: bundle.points,
      own: own ? title : undefined,
    })),
  });

  printError(`${title}: ${count(sum(exercises.map(({ bundle }) => bundle.points)), 'point')}`);
  for (const exercise of exercises) printError(describe(exercise));
  if (assignment.credit === undefined && exercises.some(({ baseline }) => baseline?.score))
    printError('To give no points for what a starter already passes, add "credit: beyond-starter".');
  if (!site)
    printError('The file names no "site", so the link is for students who run the course themselves.');
  print(link.href);
}
