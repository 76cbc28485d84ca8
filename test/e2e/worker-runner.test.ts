import type { Page } from '@playwright/test';
import { bundleWorkerHarness } from '../../src/build/bundle-harness.js';
import { bundleScript } from '../../src/build/bundle-script.js';
import { compileExercise } from '../../src/build/compile-exercise.js';
import type * as Sandbox from '../../src/grader/sandbox/start-sandbox.js';
import type * as WorkerRunner from '../../src/grader/worker/worker-runner.js';
import { answer, essenceOf, guardCases } from '../grader/guard-cases.js';
import { fixture, gradeWithVitest, outcomesOf, parityCases } from '../support/exercises.js';
import { compile } from '../support/webcontainer/compile.js';
import { inflatingAnswer } from '../xml/inflating-answer.js';
import { expect, test } from './fixtures.js';

const harness = await bundleWorkerHarness();
const runnerScript = await bundleScript('src/grader/worker/worker-runner.ts');
const fixtureBundle = await compileExercise(fixture);

test.beforeEach(({ page }) => page.goto('/'));

async function openRunner(page: Page, script = harness) {
  const module = await page.evaluateHandle<typeof WorkerRunner>(runnerScript);
  const handle = await module.evaluateHandle((module, script) => module.createWorkerRunner(script), script);
  const grade = (source: string, exercise = fixtureBundle) =>
    handle.evaluate((runner, job) => runner.grade(job.source, job.exercise), { source, exercise });
  return { handle, grade };
}

test('the worker agrees with vitest, test by test', async ({ page }) => {
  test.setTimeout(120_000 + 5_000 * parityCases.length);
  const byVitest = await gradeWithVitest(parityCases);
  const { grade } = await openRunner(page);
  for (const [index, { exercise, file, source }] of parityCases.entries()) {
    const verdict = await grade(source, await compileExercise(exercise));
    expect.soft(outcomesOf(verdict), `${exercise.id}/${file}`).toEqual(byVitest[index]);
  }
});

test('one runner judges bad input and cheats as QuickJS does, one after another', async ({ page }) => {
  test.slow();
  const { grade } = await openRunner(page);
  for (const { name, source, expected, message } of guardCases) {
    const essence = essenceOf(await grade(source));
    expect.soft(essence, name).toEqual({ outcome: expected, message: expect.stringMatching(message) });
  }
});

test('an answer that the compiler would never finish is refused, and the page goes on', async ({ page }) => {
  const { handle, grade } = await openRunner(page);
  const source = `export default ${'<T>('.repeat(40)}1${')'.repeat(40)}`;
  const message = 'The code is nested or chained too deeply to be compiled.';
  expect(await grade(source)).toMatchObject({ status: 'compile-error', message });
  expect(await handle.evaluate((runner, text) => runner.compile(text), source)).toEqual({
    problem: { message },
  });
  expect((await grade(answer({}))).score).toBe(4);
});

test('the locked-down worker compiles as Node does, and a syntax error does not cost it its life', async ({
  page,
}) => {
  const { handle, grade } = await openRunner(page);
  const frame = await page.locator('iframe').elementHandle();
  expect((await grade('const x = ;')).status).toBe('compile-error');
  const unusual =
    'enum E { toString, constructor } export const { valueOf } = { valueOf: /(?<name>\\p{Lu})/u };';
  for (const source of [unusual, ...guardCases.map((it) => it.source).filter((it) => it.length < 2000)]) {
    expect(await handle.evaluate((runner, text) => runner.compile(text), source)).toEqual(
      await compile(source),
    );
  }
  expect(await frame.evaluate((it) => it.isConnected)).toBe(true);
});

test('a worker that is used again keeps nothing of the answer before', async ({ page }) => {
  const { handle, grade } = await openRunner(page);
  const engine = "import { VelocityTracker } from 'touchpath/engine';";
  const litter = `${engine} const own = VelocityTracker.obtain(); own.mark = 1; own.recycle();
    for (let n = 0; n < 999; n++) console.log(n);`;
  expect((await grade(answer({ top: litter }))).tests).toHaveLength(4);
  const source = answer({ top: `${engine} console.log(VelocityTracker.obtain().mark);` });
  const printed = await handle.evaluate(
    async (runner, job) => {
      const lines = [];
      await runner.grade(job.source, job.exercise, { onConsole: (line) => lines.push(line) });
      return lines;
    },
    { source, exercise: fixtureBundle },
  );
  expect(printed).toEqual(['undefined']);
  await expect(page.locator('iframe')).toHaveCount(1);
});

test('the worker grades an answer that inflates XML', async ({ page }) => {
  const { grade } = await openRunner(page);
  expect((await grade(inflatingAnswer())).status).toBe('passed');
  expect((await grade(inflatingAnswer('<Gate app:fails="true"/>'))).tests[0]?.message).toMatch(
    /^Line 6: InflateException/,
  );
});

test('a check can be cancelled, and the next one works', async ({ page }) => {
  const { handle, grade } = await openRunner(page);
  const job = { source: answer({ top: "console.log(); Function('for (;;);')();" }), exercise: fixtureBundle };
  const outcome = await handle.evaluate((runner, { source, exercise }) => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onConsole: () => controller.abort() };
    return runner.grade(source, exercise, options).catch((error) => error.name);
  }, job);
  expect(outcome).toBe('AbortError');
  expect((await grade(answer({}))).score).toBe(4);
});

test('a worker that cannot start is an error, not a verdict', async ({ page }) => {
  const { grade } = await openRunner(page, "throw new Error('broken')");
  await expect(grade(answer({}))).rejects.toThrow(/The sandbox failed.*broken/);
});

test('even before lock-down, a sandbox reaches neither the site nor its storage', async ({
  page,
  siteUrl,
  faults,
}) => {
  const module = await page.evaluateHandle<typeof Sandbox>(
    await bundleScript('src/grader/sandbox/start-sandbox.ts'),
  );
  const script = `onmessage = async ({ ports: [port] }) => {
    const url = ${JSON.stringify(siteUrl)};
    const tries = [() => fetch(url, { mode: 'no-cors' }), () => importScripts(url), () => import(url), () => indexedDB.open('a')];
    const outcomes = await Promise.allSettled(tries.map(async (attempt) => attempt()));
    port.postMessage([origin, ...outcomes.map(({ status }) => status)]);
  }`;
  const seen = await module.evaluate(
    (module, script) =>
      new Promise((resolve) => (module.startSandbox(script).port.onmessage = ({ data }) => resolve(data))),
    script,
  );
  expect(seen).toEqual(['null', 'rejected', 'rejected', 'rejected', 'rejected']);
  // The browser reports each refusal on the console.
  faults.splice(0, faults.length, ...faults.filter((fault) => !fault.includes('Content Security Policy')));
});
