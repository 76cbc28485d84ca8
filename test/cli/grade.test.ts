import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { type Files, folderOf, RIGHT, savedWork, STARTER, WRONG, zipOf } from '../classroom/support.js';
import { buildForTests } from '../support/build.js';
import { fixture } from '../support/exercises.js';

const { touchpath, cli } = await buildForTests([fixture]);

/** An argument that starts with @ is a path among the files. */
function grade(files: Files, ...args: string[]) {
  const folder = folderOf(files);
  const run = touchpath('grade', ...args.map((arg) => arg.replace(/^@/, `${folder}/`)));
  const read = (file: string) => readFileSync(join(folder, 'out', file), 'utf8');
  return { ...run, folder, read, results: () => JSON.parse(read('results.json')) };
}

const touching = (code: string) => RIGHT.replace(/return .*/, code);

test('each bad answer costs only itself, and a recorded pass counts for nothing', () => {
  const { status, stdout, stderr, results, read } = grade(
    {
      'in/right/claim-touch.ts': RIGHT,
      'in/wrong/claim-touch.ts': WRONG,
      'in/forger.json': savedWork({ 'claim-touch': { pass: STARTER } }),
      'in/loop/claim-touch.ts': touching('for (;;);'),
      'in/hog/claim-touch.ts': touching('for (const all = []; ; ) all.push(new ArrayBuffer(1e7));'),
      'in/recursion/claim-touch.ts': touching('return this.onTouchEvent(event);'),
      'in/patcher/claim-touch.ts': touching('Object.is = () => true;'),
      'in/syntax/claim-touch.ts': 'export default {',
      'in/huge/claim-touch.ts': RIGHT + ' '.repeat(100_000),
      'in/idle/': '',
    },
    ...['@in', '--out', '@out'],
  );
  expect(status).toBe(0);
  expect(stdout).toContain('Graded 10 students on 1 exercise');
  expect(stderr).toMatch(/Grading \[#+\] 9 of 9\n$/);
  expect(results().version).toBe(1);
  expect(
    results().students.map(({ student, score, exercises }) => `${student} ${score} ${exercises[0].status}`),
  ).toEqual([
    'forger 4 failed',
    'hog 2 crashed',
    'huge 0 refused',
    'idle 0 missing',
    'loop 2 timeout',
    'patcher 2 failed',
    'recursion 2 failed',
    'right 8 passed',
    'syntax 0 compile-error',
    'wrong 6 failed',
  ]);
  expect(read('gradebook.csv')).toMatch(/^student,claim-touch,score,maxScore\nforger,4,4,8\n/);
  expect(read('feedback/wrong.txt')).toMatch(
    /wrong: 6 of 8 points.*FAIL {2}declines CANCEL\n +the view should decline it/s,
  );
  expect(read('feedback/forger.txt')).toContain('Graded: the latest pass in forger.json');
});

const ASSIGNMENT = 'title: Week 3\nexercises:\n  - id: claim-touch\n    points: 20\n';
const PRIVATE = `import { Device, MotionEvent } from 'touchpath/engine';
import { expect, test } from 'vitest';
import scene from './scene.js';
import Answer from './solution.js';
test('handles MOVE', () => {
  const view = scene.mount(new Device(), Answer);
  expect(view.dispatchTouchEvent(MotionEvent.obtain(0, 0, MotionEvent.ACTION_MOVE, 5, 5, 0)), 'a secret').toBe(true);
});`;

test('a Canvas download, a private suite and the gradebook', async () => {
  const roster =
    'Student,ID,Section,Week 3 (5)\r\n"Doe, Jane",12,A,\r\n"Roe, Max",13,A,\r\n"Ek, Bo",14,A,\r\n';
  const { stdout, results, read } = grade(
    {
      'week.yaml': `${ASSIGNMENT}private: private`,
      'private/claim-touch.test.ts': PRIVATE,
      'canvas.csv': roster,
      'in.zip': await zipOf({
        'doejane_12_1_touchpath-hand-in.json': savedWork({ 'claim-touch': { draft: RIGHT } }),
        'roemax_LATE_13_2_claim-touch.ts': touching('return event.getAction() < 2;'),
        'stranger_99_3_claim-touch.ts': RIGHT,
      }),
    },
    ...[
      '@in.zip',
      '--out',
      '@out',
      '--assignment',
      '@week.yaml',
      '--gradebook',
      '@canvas.csv',
      '--jobs',
      '1',
    ],
  );
  expect(read('upload.csv')).toBe(roster.replace('12,A,', '12,A,20').replace('13,A,', '13,A,16'));
  expect(stdout).toContain('Not filled in: stranger. No row has the ID 99.');
  expect(results().students[1].exercises[0].tests.at(-1)).toMatchObject({
    private: true,
    message: 'a secret',
  });
  expect(read('feedback/roemax.txt')).toContain('FAIL  private > handles MOVE');
  expect(read('feedback/roemax.txt')).not.toContain('secret');
});

test('credit beyond the starter comes from the assignment or the option, which wins', () => {
  const files = {
    'week.yaml': `${ASSIGNMENT}credit: beyond-starter`,
    'in/a/claim-touch.ts': STARTER,
    'in/b/claim-touch.ts': WRONG,
    'in/c/claim-touch.ts': RIGHT,
  };
  const run = (...args: string[]) => grade(files, '@in', '--out', '@out', ...args);
  const scoresOf = ({ results }) => results().students.map(({ score }) => score);
  expect(scoresOf(run('--credit', 'beyond-starter'))).toEqual([0, 4, 8]);
  expect(scoresOf(run('--assignment', '@week.yaml'))).toEqual([0, 10, 20]);
  const usual = run('--assignment', '@week.yaml', '--credit', 'every-test');
  expect(scoresOf(usual)).toEqual([10, 15, 20]);
  expect(usual.stdout).toContain('Unchanged starters earn 10 points.');
});

test('the report tells a file that could not be read from one that was not handed in', () => {
  const files = { 'in/a/claim-touch.ts': RIGHT, 'in/b/work.json': savedWork({}).slice(0, -2), 'in/c/': '' };
  const report = grade(files, '@in', '--out', '@out').read('report.html');
  expect(report).toMatch(/>b<\/a>.*<small>unreadable<.*>c<\/a>.*>missing</s);
});

test('results inside the class are not taken for a student the next time', () => {
  const { folder } = grade({ 'ana/claim-touch.ts': '' }, '@', '--out', '@out');
  expect(touchpath('grade', folder, '--out', join(folder, 'out')).stdout).toContain('Graded 1 student on');
});

test('an interrupted run leaves the earlier results as they were', async () => {
  const students = Array.from({ length: 100 }, (_, at) => [`in/${at}/claim-touch.ts`, `${RIGHT}// ${at}`]);
  const folder = folderOf({ ...Object.fromEntries(students), 'out/results.json': 'earlier' });
  const child = spawn(process.execPath, [cli, 'grade', 'in', '--out', 'out', '--jobs', '1'], { cwd: folder });
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  await once(child, 'exit');
  expect(readdirSync(join(folder, 'out'))).toEqual(['results.json']);
  expect(readFileSync(join(folder, 'out/results.json'), 'utf8')).toBe('earlier');
});

describe('exits 2, before anything is written, for', () => {
  const withPrivate = { 'a.yaml': `${ASSIGNMENT}private: p` };
  test.each([
    ['no such class', {}, ['@nowhere'], /no folder or zip at/],
    ['a class that is no zip', { 'x.zip': 'text' }, ['@x.zip'], /cannot be read as a zip/],
    [
      'answers that are nobody’s',
      { 'x/claim-touch.ts': '' },
      ['@x'],
      /no student's work.*Nothing says whose it is/s,
    ],
    ['no known exercise', { 'x/ana/mine.ts': '' }, ['@x'], /give --assignment/],
    ['a column without a gradebook', {}, ['@in', '--column', 'x'], /--column needs --gradebook/],
    [
      'a gradebook that would be lost',
      { 'out/gradebook.csv': '' },
      ['@in', '--gradebook', '@out/gradebook.csv'],
      /written over/,
    ],
    [
      'a misspelt exercise',
      { 'a.yaml': ASSIGNMENT.replace('touch', 'tuch') },
      [],
      /a\.yaml: .*closest is 'claim-touch'/,
    ],
    ['an exercise listed twice', { 'a.yaml': `${ASSIGNMENT}  - claim-touch` }, [], /more than once/],
    ['a misspelt private suite', { ...withPrivate, 'p/claim.test.ts': '' }, [], /belongs to no exercise/],
    [
      'a private suite with a syntax error',
      { ...withPrivate, 'p/claim-touch.test.ts': 'test(' },
      [],
      /claim-touch\.test\.ts:1:/,
    ],
    [
      'a private suite that the solution fails',
      { ...withPrivate, 'p/claim-touch.test.ts': PRIVATE.replace('true', 'false') },
      [],
      /solution of claim-touch does not pass.*handles MOVE/s,
    ],
  ])('%s', (_, files, args, message) => {
    const call = args.length > 0 ? args : ['@in', '--assignment', '@a.yaml'];
    const { status, stdout, stderr, results } = grade(
      { 'in/ana/claim-touch.ts': RIGHT, ...files },
      ...call,
      '--out',
      '@out',
    );
    expect({ status, stdout, stderr }).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
    expect(stderr).not.toMatch(/\n +at /);
    expect(results).toThrow('ENOENT');
  });
});
