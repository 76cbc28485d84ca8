import { expect, test } from 'vitest';
import { compileExercise } from '../../../src/build/compile-exercise.js';
import { buildForTests } from '../../support/build.js';
import { fixture } from '../../support/exercises.js';
import { answer, essenceOf, guardCases } from '../guard-cases.js';

const runner = (await buildForTests()).createRunner();
const exercise = await compileExercise(fixture);
const RIGHT = 'return event.getActionMasked() !== MotionEvent.ACTION_CANCEL;';

test.each(guardCases)('$name', async ({ source, expected, message }) => {
  const verdict = await runner.grade(source, exercise);
  expect(essenceOf(verdict)).toEqual({ outcome: expected, message: expect.stringMatching(message) });
  expect(JSON.stringify(verdict)).not.toContain('secretOfTheSuite');
});

test("gives partial credit, and fails in the suite's words", async () => {
  expect(await runner.grade(answer({ touch: 'return true;' }), exercise)).toEqual({
    status: 'failed',
    score: 6,
    maxScore: 8,
    tests: [
      { name: 'is mounted', status: 'passed' },
      { name: 'handles > DOWN', status: 'passed' },
      { name: 'handles > UP', status: 'passed' },
      {
        name: 'declines CANCEL',
        status: 'failed',
        message: 'the view should decline it (got [ true ], not [ false ])',
      },
    ],
  });
});

test('marks the test that was stopped, and those that never ran', async () => {
  const { tests } = await runner.grade(answer({ touch: 'for (;;);' }), exercise);
  expect(tests.map(({ status }) => status)).toEqual(['passed', 'timeout', 'skipped', 'skipped']);
});

test('a long loop that ends is no fault', async () => {
  const verdict = await runner.grade(answer({ touch: `for (let i = 0; i < 1e5; i++); ${RIGHT}` }), exercise);
  expect(verdict.status).toBe('passed');
});

test('a memory hog costs only its own answer, even if it catches the error', async () => {
  const hog = answer({
    touch: `try { for (const all = []; ; ) all.push(new ArrayBuffer(1e7)); } catch {} ${RIGHT}`,
  });
  expect(await runner.grade(hog, exercise)).toMatchObject({
    status: 'crashed',
    message: 'Your code used up its 128 MB of memory in the test "handles > DOWN".',
  });
  expect((await runner.grade(answer({ touch: RIGHT }), exercise)).status).toBe('passed');
});

test('caps the lines of console output, and their length', async () => {
  const lines: string[] = [];
  const flood = answer({
    top: "console.log({ a: 1 }, 2); for (let i = 0; i < 999; i++) console.warn('x'.repeat(5000));",
  });
  await runner.grade(flood, exercise, { onConsole: (line) => lines.push(line) });
  expect(lines).toEqual([
    '{"a":1} 2',
    ...Array(199).fill(`${'x'.repeat(1000)}…`),
    '(output after 200 lines is dropped)',
  ]);
});

test('can be cancelled while another answer goes on', async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onConsole: () => controller.abort() };
  const cancelled = runner.grade(answer({ top: 'console.log(); for (;;);' }), exercise, options);
  const other = runner.grade(answer({ touch: RIGHT }), exercise);
  await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
  expect((await other).status).toBe('passed');
});

test.each([
  ['throws while it is collected', "throw new Error('broken')", 'crashed'],
  ['throws in beforeAll', "beforeAll(() => { throw new Error('broken') }); test('a', () => {})", 'crashed'],
  ['has no test', '', 'crashed'],
  ['waits for ever', "test('a', () => new Promise(() => {}))", 'crashed'],
  ['misses its count of assertions', "test('a', () => expect.assertions(1))", 'failed'],
])('a suite that %s passes nothing', async (_, body, status) => {
  const suite = `((module, require) => { const { beforeAll, expect, test } = require('vitest'); ${body} })`;
  expect(await runner.grade(answer({}), { ...exercise, suite })).toMatchObject({ status, score: 0 });
});

test('two lists are shown as far as where they differ', async () => {
  const suite = `((module, require) => { const { expect, test } = require('vitest');
    const calls = (last) => ['front DOWN', 'middle DOWN', 'back DOWN', last];
    test('a', () => expect(calls('front UP'), 'it should').toEqual(calls('back UP')));
  })`;
  const { tests } = await runner.grade(answer({}), { ...exercise, suite });
  expect(tests[0].message).toMatch(/got \[.*'front UP' \], not \[.*'back UP' \]/);
});

test('an answer cannot read the text of a function that the suite hands it', async () => {
  const suite = `((module, require) => require('vitest').test('a', () => {
    require('./solution.js').default.prototype.onTouchEvent(function listener() { secretOfTheSuite(); });
  }))`;
  const reader = answer({ touch: 'throw new Error(`${event} ${Function.prototype.toString.call(event)}`);' });
  const { tests } = await runner.grade(reader, { ...exercise, suite });
  expect(tests[0].message).toMatch(/: (function listener\(\) \{ \[native code\] \} ?){2}$/);
});

test('an answer that the compiler would never finish costs only itself', async () => {
  expect(await runner.grade(`export default ${'<T>('.repeat(40)}1${')'.repeat(40)}`, exercise)).toMatchObject(
    {
      status: 'compile-error',
      message: 'The code is nested or chained too deeply to be compiled.',
    },
  );
  expect((await runner.grade(answer({ touch: RIGHT }), exercise)).status).toBe('passed');
});
