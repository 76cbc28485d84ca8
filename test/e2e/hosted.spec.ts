import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileAt } from '../support/plain-host.js';
import { expect } from './fixtures.js';
import { BASE, FOLDER, test } from './hosted.js';
import { buttonOf, downloadBy, editorOf, ID, visit } from './saved.js';
import { CHAPTER, EXERCISE, logOf, pagerThat, phoneOf, press, solution, verdictOf, write } from './site.js';

const headingOf = (page) => page.getByRole('heading', { level: 1 });
const builtFiles = () => readdirSync(FOLDER, { recursive: true, encoding: 'utf8' });
const playGesture = (place) => place.locator('.gestures button').first().click();

test('the home page has a live phone, with neither isolation nor a secure context', async ({ page }) => {
  await visit(page, './');
  expect(await page.evaluate(() => [crossOriginIsolated, isSecureContext])).toEqual([false, false]);
  await phoneOf(page).locator('.phone-screen').click();
  await expect(logOf(page)).toContainText('DOWN');
  await page.getByRole('link', { name: 'Crossed directions' }).click();
  await expect(page).toHaveURL(CHAPTER);
});

test('a cell runs an edit', async ({ page }) => {
  const cell = (await visit(page, CHAPTER)).locator('.cell').first();
  await buttonOf(cell, 'Edit').click();
  await cell.getByRole('textbox').fill(pagerThat('return false;'));
  await buttonOf(cell, 'Run').click();
  await buttonOf(cell, 'Swipe at 75°').click();
  await expect(cell.locator('[data-action=UP]')).toContainText('songs handles it');
});

test('search leads into the reference', async ({ page }) => {
  await press(await visit(page, 'reference/'), 'Search');
  await page.getByRole('dialog').getByPlaceholder('Search').fill('computeCurrentVelocity');
  await page.locator(`dialog a[href="${BASE}reference/VelocityTracker/#computeCurrentVelocity"]`).click();
  await expect(headingOf(page)).toHaveText('VelocityTracker');
});

test('an exercise checks, replays, shows its solution, knows the types and runs', async ({ page }) => {
  test.slow();
  await press(await visit(page), 'Check');
  await expect(verdictOf(page)).toContainText('Not yet');
  await press(page, 'Replay');
  await expect(page.locator('.stepper-notice')).toContainText('should');
  await page.keyboard.press('Escape');

  await press(page, 'Show the solution');
  await expect(page.locator('.diff-line[data-kind=added]').first()).toBeVisible();
  await page.keyboard.press('Escape');

  await write(page, pagerThat('return this.nothing;'));
  await expect(page.locator('.cm-lintRange-warning', { hasText: 'nothing' })).toBeVisible();

  await write(page, solution);
  await press(page, 'Run');
  await playGesture(page);
  await expect(logOf(page)).toContainText('pager intercepts');
  await press(page, 'Check');
  await expect(verdictOf(page)).toHaveAttribute('data-status', 'passed');
  await page.reload();
  await expect(page.locator('.next-step')).toContainText('You have passed');
});

test('the playground shares a link that opens', async ({ page, siteUrl }) => {
  await visit(page, 'playground/');
  await page.getByLabel('requestDisallow, DOWN').selectOption('true');
  await buttonOf(page, 'Share').click();
  const box = page.getByRole('textbox', { name: 'Link' });
  await expect(box).toHaveValue(/#v1\./);
  const link = await box.inputValue();
  expect(link).toContain(`${siteUrl}playground/#`);
  await page.evaluate(() => localStorage.clear());
  await visit(page, 'course/');
  await visit(page, link);
  await expect(page.getByRole('region', { name: 'What happened' })).toContainText('list scrolls');
});

test('interview practice fetches a proof, and makes a drill', async ({ page }) => {
  await visit(page, 'interview/questions/#when-cancel');
  await buttonOf(page.locator('#when-cancel'), 'Run the proof').click();
  await expect(page.locator('.stepper-notice')).toContainText('the microphone stays on');
  await visit(page, 'interview/');
  await page.getByRole('link', { name: 'Start drilling' }).click();
  await expect(page.locator('.drill-option').first()).toBeVisible();
  await expect(page).toHaveURL(new RegExp(`${BASE}interview/drills/\\?drill=`));
});

test('an assignment leads to its exercise, back, and to a hand-in', async ({ page, siteUrl }) => {
  const yaml = test.info().outputPath('week.yaml');
  writeFileSync(yaml, `title: Week 3\nsite: ${siteUrl.slice(0, -1)}\nexercises: [${ID}]`);
  const link = execFileSync(process.execPath, ['bin/touchpath.js', 'assign', yaml], { stdio: 'pipe' });
  await visit(page, String(link).trim());
  await page.locator('.map-exercise').click();
  await expect(editorOf(page)).toBeVisible();
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
  await write(page, '// mine');
  await page.getByRole('link', { name: 'Back to the assignment' }).click();
  expect(await downloadBy(page, 'Download to hand in')).toContain('// mine');
});

test('a Chinese page is reached from the English one, and gives its verdict in Chinese', async ({ page }) => {
  await visit(page);
  await page.getByRole('combobox', { name: 'Select language' }).selectOption({ label: '简体中文' });
  await expect(page).toHaveURL(`zh-cn/${EXERCISE}`);
  await expect(headingOf(page)).toContainText('翻页');
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
  await press(page, '检查');
  await expect(page.locator('.test[data-status=failed]').first()).toContainText('斜 40 度');

  await press(page, '搜索');
  await page.getByRole('dialog').getByPlaceholder('搜索').fill('翻页');
  await expect(page.locator(`dialog a[href^="${BASE}zh-cn/"]`).first()).toBeVisible();
});

test('an address without its last slash gets one, and relative links hold', async ({ page }) => {
  await page.goto(`${CHAPTER.slice(0, -1)}?from=mail#_top`);
  await expect(page).toHaveURL(`${CHAPTER}?from=mail#_top`);
  await page.locator('main a[href="../interception/"]').first().click();
  await expect(page).toHaveURL('chapters/interception/');
  for (const [path, shown] of [
    [BASE.slice(0, -1), './'],
    [`${EXERCISE}index.html`, `${EXERCISE}index.html`],
  ]) {
    await expect(await visit(page, path)).toHaveURL(shown);
  }
});

test('the 404 page works at any depth, and leads home', async ({ page, faults, missed }) => {
  await page.goto('a/b/c');
  await page.getByRole('link', { name: 'Go to the home page' }).click();
  await expect(phoneOf(page)).toBeVisible();
  expect(missed.splice(0)).toEqual([`${BASE}a/b/c`]);
  expect(faults.splice(0)).toEqual([expect.stringContaining('404')]);
});

/** Runs in the browser. Each address in a page, and whether it is a link that a reader may follow elsewhere. */
function addressesIn(html: string): [string, boolean][] {
  const { documentElement } = new DOMParser().parseFromString(html, 'text/html');
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((one) => [
      one,
      ...(one.content?.nodeType ? within(one.content) : []),
    ]);
  return within(documentElement).flatMap((element) =>
    [...element.attributes].flatMap(({ name, value }) => {
      // What an island is given: paths in JSON, and links in HTML.
      if (name === 'props')
        return (value.match(/(?<=\[0,"|href=\\")\/[\w~][^"\\\s]*/g) ?? []).map((path) => [path, false]);
      const isAddress =
        /^(href|src|action|poster|.*-url)$/.test(name) || (name === 'value' && value.startsWith('/'));
      return isAddress ? [[value, element.localName === 'a']] : [];
    }),
  );
}

test('every address in every page and stylesheet is a file under the base', async ({ page, siteUrl }) => {
  test.slow();
  const strays = [];
  const seen = new Set();
  for (const file of builtFiles().filter((name) => /\.(html|css)$/.test(name))) {
    const text = readFileSync(join(FOLDER, file), 'utf8');
    const addresses = file.endsWith('.css')
      ? [...text.matchAll(/url\(["']?([^"')]+)/g)].map(([, address]) => [address, false])
      : await page.evaluate(addressesIn, text);
    for (const [address, mayLeave] of addresses) {
      const { protocol, host, pathname } = new URL(address, siteUrl + file);
      const isOutside = host !== new URL(siteUrl).host;
      if (protocol === 'data:' || (isOutside && mayLeave) || seen.has(host + pathname)) continue;
      // Its language menu leads to addresses that are unknown too, and so back to the one page for all languages.
      if (file === '404.html' && pathname.endsWith('/404/')) continue;
      seen.add(host + pathname);
      const found = !isOutside && fileAt(FOLDER, BASE, pathname);
      // A link to a page has its slash, so that no host has to redirect.
      if (!found || (found.endsWith('.html') && !/(\/|\.html)$/.test(pathname)))
        strays.push(`${file}: ${address}`);
    }
  }
  expect(strays).toEqual([]);
  expect(seen.size).toBeGreaterThan(500);
});

test('no two files differ only in case, which some disks ignore', () => {
  const names = builtFiles().map((name) => name.toLowerCase());
  expect(new Set(names).size).toBe(names.length);
});
