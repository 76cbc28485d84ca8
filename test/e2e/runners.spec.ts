// WebContainer's host is never reached: the fixture aborts every outside request, and lists it as a fault.
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { ApiDouble } from '../support/webcontainer/double.js';
import { startLocalMachine } from '../support/webcontainer/local-machine.js';
import { bridgeTo } from './container-bridge.js';
import { expect, test } from './fixtures.js';
import { EXERCISE, press, solution, verdictOf, write } from './site.js';

const barOf = (page: Page) => page.getByRole('group', { name: 'Runner' });
const choiceOf = (page: Page) => page.getByRole('combobox', { name: 'Runner' });
const expectPass = (page: Page) => expect(verdictOf(page)).toContainText(/Passed.*10 of 10 points/);
const CONTAINER_FILES = /container-runner|webcontainer\.json/;

async function open(page: Page) {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(EXERCISE);
  await page.getByRole('textbox', { name: 'Your answer' }).waitFor();
  return (pattern: RegExp) => requests.filter((url) => pattern.test(url));
}

async function expectBootRequest(faults: string[]) {
  await expect.poll(() => faults).toContainEqual(expect.stringContaining('outside request'));
  expect(faults.splice(0)).toEqual([expect.stringMatching(/stackblitz\.com\/headless\?coep=require-corp/)]);
}

test('the first edit warms the built-in runner, and loads neither the suite nor WebContainer', async ({
  page,
}) => {
  const requested = await open(page);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  expect(requested(/grader\.js/)).toEqual([]);
  await write(page, solution);
  await expect.poll(() => requested(/grader\.js/)).toHaveLength(1);
  expect(requested(/suite/)).toEqual([]);
  await press(page, 'Check');
  await expectPass(page);
  expect(requested(CONTAINER_FILES)).toEqual([]);
});

test('a host that cannot be reached ends in the built-in runner’s verdict, with the reason', async ({
  page,
  faults,
}) => {
  await page.clock.install();
  const requested = await open(page);
  await write(page, solution);
  await choiceOf(page).selectOption('WebContainer');
  await expectBootRequest(faults);
  expect(requested(CONTAINER_FILES)).toHaveLength(2);
  expect(requested(/suite/)).toEqual([]);

  await press(page, 'Check');
  await press(page, 'Cancel');
  await expect(verdictOf(page)).toHaveAttribute('data-status', 'unchecked');
  await expect(barOf(page).getByRole('progressbar')).toHaveCount(0);
  await expect(choiceOf(page)).toBeFocused();

  await press(page, 'Check');
  await expect(barOf(page)).toContainText('Starting WebContainer');
  await page.clock.fastForward(30_000);
  await expect(barOf(page).getByRole('alert')).toContainText(
    /could not start.*30 seconds.*built-in runner grades/,
  );
  await expectPass(page);
});

test('the choice is remembered, and contacts no one before an edit', async ({ page, faults }) => {
  await open(page);
  await choiceOf(page).selectOption('WebContainer');
  await expectBootRequest(faults);
  const requested = await open(page);
  await expect(choiceOf(page)).toHaveValue('webcontainer');
  expect(requested(CONTAINER_FILES)).toEqual([]);

  await write(page, solution);
  await expectBootRequest(faults);
  await press(page, 'Check');
  await choiceOf(page).selectOption('Built-in');
  await expectPass(page);
});

test('on a host without the headers, and with storage blocked, it says why and still grades', async ({
  page,
}) => {
  await page.route(`**/${EXERCISE}`, async (route) =>
    route.fulfill({ contentType: 'text/html', body: await (await route.fetch()).body() }),
  );
  await page.addInitScript(() => {
    for (const method of ['getItem', 'setItem']) {
      const real = Storage.prototype[method];
      Storage.prototype[method] = function (key, ...rest) {
        if (key.startsWith('touchpath')) throw new DOMException('Blocked', 'SecurityError');
        return real.call(this, key, ...rest);
      };
    }
  });
  const requested = await open(page);
  await write(page, solution);
  await choiceOf(page).selectOption('WebContainer');
  await expect(barOf(page).getByRole('alert')).toContainText('not cross-origin isolated');
  await press(page, 'Check');
  await expectPass(page);
  expect(requested(CONTAINER_FILES)).toEqual([]);
});

test('a long check by the built-in runner can be cancelled', async ({ page }) => {
  await page.route('**/suite.json', () => {});
  await open(page);
  await press(page, 'Check');
  await press(page, 'Cancel');
  await expect(verdictOf(page)).toHaveAttribute('data-status', 'unchecked');
  await expect(page.getByRole('button', { name: 'Cancel' })).toHaveCount(0);
});

test('with this computer in the container’s place, the page installs, runs vitest and passes', async ({
  page,
}) => {
  test.slow();
  const local = await startLocalMachine();
  try {
    await bridgeTo(page, new ApiDouble(local.machine).container);
    await open(page);
    await write(page, solution);
    await choiceOf(page).selectOption('WebContainer');
    await press(page, 'Check');
    await expect(barOf(page)).toContainText(/Installing vitest.*npm http/);
    await expect(verdictOf(page)).toHaveAttribute('data-status', 'passed', { timeout: 150_000 });
    await expect(barOf(page)).toContainText('installed and ready');
    expect(local.programs).toEqual(['npm', 'node']);
  } finally {
    local.stop();
  }
});

test('the files for static hosts ask for the headers that `touchpath serve` sends', async ({ request }) => {
  const sent = (await request.get('./')).headers();
  const headers = ['Cross-Origin-Opener-Policy', 'Cross-Origin-Embedder-Policy'].map((key) => ({
    key,
    value: sent[key.toLowerCase()],
  }));
  const built = (file: string) => readFileSync(`dist/site/${file}`, 'utf8');
  expect(built('_headers')).toBe(`/*\n${headers.map(({ key, value }) => `  ${key}: ${value}\n`).join('')}`);
  expect(JSON.parse(built('vercel.json'))).toEqual({ headers: [{ source: '/(.*)', headers }] });
});
