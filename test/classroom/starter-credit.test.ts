import { expect, test } from 'vitest';
import { parseAssignmentFile } from '../../src/classroom/assignment/file.js';
import { writeFeedback } from '../../src/classroom/feedback.js';
import { gradeClass } from '../../src/classroom/grade-class.js';
import { toGradescope } from '../../src/classroom/gradescope/results.js';
import { writeReport } from '../../src/classroom/report/report.js';
import { measureStarters } from '../../src/classroom/starter-credit.js';
import { makeVerdict } from '../../src/grader/verdict.js';

/** A suite is a letter for each test, which passes if the source has that letter. */
const runner = {
  async grade(source: string, { suite, points }) {
    if (source === '{') return makeVerdict('compile-error', points, []);
    const tests = [...suite].map((name) => ({ name, status: source.includes(name) ? 'passed' : 'failed' }));
    const status = tests.every((one) => one.status === 'passed') ? 'passed' : 'failed';
    return makeVerdict(source === 'loop' ? 'timeout' : status, points, tests);
  },
};

async function resultsOf(credit: string | undefined, sources: string[], changes = {}) {
  const bundle = { points: 10, suite: 'ABCDE' };
  const exercise = { id: 'x', title: 'X', bundle, starter: 'AB', solution: 'ABCDE', ...changes };
  const submissions = sources.map((source, at) => ({
    name: `s${at}`,
    answers: new Map([['x', { file: 'x.ts', source }]]),
    notes: [],
  }));
  const assignment = await measureStarters({ title: 'T', credit, exercises: [exercise] }, runner);
  return gradeClass(assignment, { ids: ['x'], submissions, notes: [] }, runner);
}

test.each([
  ['the starter', 'AB', 4, 0],
  ['one test mended', 'ABC', 6, 3.33],
  ['all mended and one broken', 'BCDE', 8, 6.66],
  ['one mended and two broken', 'C', 2, 0],
  ['the solution', 'ABCDE', 10, 10],
  ['a syntax error', '{', 0, 0],
])('%s', async (_, source, usual, strict) => {
  const scoreBy = async (credit) => (await resultsOf(credit, [source])).students[0].score;
  expect(await Promise.all([undefined, 'every-test', 'beyond-starter'].map(scoreBy))).toEqual([
    usual,
    usual,
    strict,
  ]);
});

test('a private test that the starter passes earns nothing either', async () => {
  const changes = { starter: 'ABP', privateSuite: { suite: 'PQ', tests: ['P', 'Q'] } };
  const { students } = await resultsOf('beyond-starter', ['ABP', 'ABPQ'], changes);
  expect(students.map(({ score }) => score)).toEqual([0, 2.5]);
});

test.each([
  ['ABCDE', /starter of x passes every test/],
  ['loop', /starter of x was stopped/],
])('the starter %s is no baseline, which matters only beyond the starter', async (starter, message) => {
  await expect(resultsOf('beyond-starter', ['A'], { starter })).rejects.toThrow(message);
  expect((await resultsOf(undefined, ['A'], { starter })).students[0].score).toBe(2);
});

test('the report says what the starter earns, and marks who handed it in', async () => {
  const results = await resultsOf(undefined, ['AB; // later', 'ABC']);
  expect(results.students.map(({ exercises }) => exercises[0].unchanged)).toEqual([true, undefined]);
  const report = writeReport(results, '');
  expect(report).toContain('Unchanged starters earn 4 points');
  expect(report.match(/<small>starter<\/small>/g)).toHaveLength(1);
  expect(writeFeedback(results.students[0], results)).not.toContain('already passes');
});

test('the feedback and Gradescope explain a score beyond the starter', async () => {
  const results = await resultsOf('beyond-starter', ['ABC']);
  const explained = /3 of 5 tests passed, 3.33 of 10 points\n {2}The starter already passes 2 tests/;
  expect(writeFeedback(results.students[0], results)).toMatch(explained);
  expect(toGradescope(results)).toMatchObject({
    score: 3.33,
    tests: [{ output: expect.stringMatching(explained) }],
  });
});

test('an unknown rule is refused', () => {
  expect(() => parseAssignmentFile('title: x\nexercises: [a]\ncredit: none')).toThrow(
    '"credit" should be every-test or beyond-starter.',
  );
});
