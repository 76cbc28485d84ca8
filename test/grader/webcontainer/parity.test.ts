// The very tree that the runner mounts and the very commands that it spawns, on this computer's Node.
// Each answer costs a run of vitest, so this takes one real exercise and the fixture, not the whole course.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readCatalogue } from '../../../src/build/catalogue.js';
import { compileExercise } from '../../../src/build/compile-exercise.js';
import { buildContainerProject } from '../../../src/build/container-project.js';
import { WebContainerRunner } from '../../../src/grader/webcontainer/webcontainer-runner.js';
import { buildForTests } from '../../support/build.js';
import { answersOf, fixture } from '../../support/exercises.js';
import { compile } from '../../support/webcontainer/compile.js';
import { ApiDouble } from '../../support/webcontainer/double.js';
import { startLocalMachine } from '../../support/webcontainer/local-machine.js';
import { answer, essenceOf, guardCases } from '../guard-cases.js';

const pager = readCatalogue().find(({ id }) => id === 'pager-outer-intercept')!;
const [pagerBundle, fixtureBundle] = await Promise.all([pager, fixture].map(compileExercise));
const quickJs = (await buildForTests()).createRunner();
const local = await startLocalMachine();
const api = new ApiDouble(local.machine);
const progress = [];
const runner = new WebContainerRunner({
  api,
  compile,
  project: await buildContainerProject(),
  onProgress: (next) => progress.push(next),
});

beforeAll(() => runner.prepare(), 180_000);
afterAll(local.stop);

test('installs Vite 7, and shows the downloads', async () => {
  expect(JSON.parse(await local.machine.read('node_modules/vite/package.json')).version).toMatch(/^7\./);
  expect(progress).toContainEqual({ phase: 'install', line: expect.stringMatching(/GET 200 http:\/\/127/) });
});

describe('gives the verdict that QuickJS gives', () => {
  test.each([
    ['starter.ts', 'failed'],
    ['solution.ts', 'passed'],
    ['wrong/no-slop.ts', 'failed'],
    ['wrong/intercepts-down.ts', 'failed'],
    ['wrong/slop-in-pixels.ts', 'failed'],
  ])('for %s of the pager', async (file, status) => {
    const { source } = answersOf(pager).find((each) => each.file === file)!;
    const verdict = await runner.grade(source, pagerBundle);
    expect(verdict.status).toBe(status);
    expect(verdict).toEqual(await quickJs.grade(source, pagerBundle));
  });

  test.each([
    ['throws', "throw new RangeError('no');", 'failed'],
    ['never ends', 'while (true);', 'timeout'],
  ])('for a pager that %s', async (_, statement, status) => {
    const source = `import { ViewPager } from 'touchpath/engine';
      export default class extends ViewPager {
        onInterceptTouchEvent() { ${statement} }
      }`;
    const verdict = await runner.grade(source, pagerBundle);
    expect(essenceOf(verdict).outcome).toMatchObject({ status, line: 3 });
    expect(verdict).toEqual(await quickJs.grade(source, pagerBundle));
  });

  test('for a suite whose set-up throws', async () => {
    const suite = `(function (module, require) { const { beforeAll, test } = require('vitest');
      beforeAll(() => new (require('./solution.js').default)()); test('never runs', () => {}); })`;
    const job = [
      answer({}).replace('super(context);', "throw new Error('no');"),
      { ...fixtureBundle, suite },
    ];
    const verdict = await runner.grade(...job);
    expect(verdict).toMatchObject({ status: 'crashed', tests: [{ status: 'skipped' }] });
    expect(verdict).toEqual(await quickJs.grade(...job));
  });
});

// Node and vitest need the built-ins and the real global object, so in the container they are not locked.
const NEEDS_A_LOCKED_REALM = [
  'patching Object.is',
  'patching promises',
  'patching iterators',
  'patching JSON',
  'a toJSON on every object',
  'hooking stack traces',
  'patching a class that the engine does not export',
  'patching chai through should',
];

test.each(guardCases.filter(({ name }) => !NEEDS_A_LOCKED_REALM.includes(name)))(
  'judges $name as the others do',
  async ({ source, expected, message }) => {
    const verdict = await runner.grade(source, fixtureBundle);
    expect(essenceOf(verdict)).toEqual({ outcome: expected, message: expect.stringMatching(message) });
    expect(JSON.stringify(verdict)).not.toContain('secretOfTheSuite');
  },
);

test('caps what an answer prints', async () => {
  const lines = [];
  const source = answer({ top: 'for (let i = 0; i < 5000; i++) console.log(i);' });
  await runner.grade(source, fixtureBundle, { onConsole: (line) => lines.push(line) });
  expect(lines.slice(199)).toEqual(['199', '(output after 200 lines is dropped)']);
});

test('has booted and installed once, and leaves no process running', async () => {
  expect(api.boots).toEqual([{ coep: 'require-corp' }]);
  expect(local.programs.filter((program) => program === 'npm')).toHaveLength(1);
  await expect.poll(() => local.running.size, { timeout: 10_000 }).toBe(0);
});
