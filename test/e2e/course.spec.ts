// Opens every page of the built site, and runs every phone on it. The fixture fails a test on any console error.
import type { Locator, Page } from '@playwright/test';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { stringsFor } from '../../src/ui/strings/index.js';
import { untranslatedIn } from './english-left.js';
import { expect, test } from './fixtures.js';
import { press } from './site.js';

const SITE = 'dist/site';
const paths = readdirSync(SITE, { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('index.html'))
  .map((file) => file.slice(0, -'index.html'.length));
const isChinese = (path: string) => path.startsWith('zh-cn/');
const inEnglish = (path: string) => path.replace(/^zh-cn\//, '');
const stringsOf = (path: string) => stringsFor(isChinese(path) ? 'zh-CN' : 'en');
const under = (folder: string) => paths.filter((path) => inEnglish(path).startsWith(folder));

async function brokenLinks(page: Page) {
  const { origin } = new URL(page.url());
  const links = await page.locator('a[href]').evaluateAll((anchors) => anchors.map(({ href }) => href));
  return [...new Set(links)].filter((link) => {
    const url = new URL(link);
    const file = `${SITE}${url.pathname.replace(/\/$/, '/index.html')}`;
    if (url.origin !== origin || !existsSync(file)) return true;
    return (
      url.hash !== '' && !readFileSync(file, 'utf8').includes(`id="${decodeURIComponent(url.hash.slice(1))}"`)
    );
  });
}

async function open(page: Page, path: string) {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(`./${path}`);
  await expect(page.locator('astro-island[ssr][client=load]')).toHaveCount(0);
  expect(await brokenLinks(page), path).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(390);
  await expectTranslated(page, path);
}

async function expectTranslated(page: Page, path: string) {
  if (isChinese(path)) expect(await untranslatedIn(page), path).toEqual([]);
}

async function playFirstGesture(widget: Locator, path: string) {
  await widget.getByRole('button', { name: stringsOf(path).log.title }).click();
  await widget.locator('.gestures button').first().click();
  await widget.locator('.phone').scrollIntoViewIfNeeded();
  await expect(widget.locator('.log-live .log-row').first()).toBeAttached();
}

test('every page is there in both languages', () => {
  expect(paths.filter(isChinese).map(inEnglish).sort()).toEqual(
    paths.filter((path) => !isChinese(path)).sort(),
  );
});

for (const path of paths.filter((path) => !/^(exercises|reference)\//.test(inEnglish(path)))) {
  test(`/${path} opens, and each of its cells runs`, async ({ page }) => {
    test.slow();
    await open(page, path);
    for (const widget of await page.locator('.demo').all()) {
      await playFirstGesture(widget, path);
      await expect(widget.locator('.phone')).toHaveAttribute('data-status', /running|asleep/);
    }
    await expectTranslated(page, path);
  });
}

for (const path of under('exercises/')) {
  test(`/${path} opens, and its starter plays, fails and is replayed`, async ({ page }) => {
    await open(page, path);
    await playFirstGesture(page.locator('.workbench'), path);
    const { workbench, status, verdict } = stringsOf(path);
    await press(page, workbench.check);
    await expect(page.locator('.verdict')).toContainText(status.failed);
    await press(page, verdict.replay);
    await expect(page.locator('.stepper-notice')).toContainText(
      isChinese(path) ? /\p{Script=Han}/u : /Where it goes wrong|stopped to look/,
    );
    await expectTranslated(page, path);
    const description = await page.locator('.stepper-notice, .stepper-caption').allInnerTexts();
    test.info().annotations.push({ type: 'replay', description: description.join(' | ') });
  });
}

test('every page of the reference opens', async ({ page }) => {
  test.setTimeout(600_000);
  for (const path of under('reference/')) await open(page, path);
});

for (const path of under('chapters/')) {
  test(`/${path} has all that a chapter needs`, async ({ page }) => {
    await page.goto(path);
    expect(await page.locator('.cell').count()).toBeGreaterThanOrEqual(2);
    for (const part of [
      '.question',
      'main a[href*="/exercises/"]',
      isChinese(path) ? 'h2#小结' : 'h2#summary',
    ])
      await expect(page.locator(part).first()).toBeVisible();
    for (const name of ['Kotlin', 'Java'])
      await expect(page.getByRole('tab', { name }).first()).toBeVisible();
  });
}

test('the Myths page leads to each myth in its chapter', async ({ page }) => {
  await page.goto('myths/');
  expect(await page.locator('.myths li').count()).toBeGreaterThanOrEqual(18);
  await page.locator('.myths li', { hasText: 'CANCEL' }).getByRole('link').first().click();
  await expect(page.locator('.myth:target')).toBeInViewport();
});

for (const [path, format] of under('cheat-sheet/').flatMap((path) => [
  [path, 'A4'],
  [path, 'Letter'],
])) {
  test(`/${path} prints on one ${format} page`, async ({ page }) => {
    await page.goto(path);
    const pdf = (await page.pdf({ format })).toString('latin1');
    expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
  });
}

test('search finds a chapter', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('outer interception');
  await expect(
    page.locator('.pagefind-ui__result-link', { hasText: 'Crossed directions' }).first(),
  ).toBeVisible();
});
