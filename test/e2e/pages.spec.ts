import { readdirSync } from 'node:fs';
import { measureLoad } from '../support/page-load.js';
import { expect, test } from './fixtures.js';
import { PAGES } from './site.js';

const chapters = readdirSync('src/content/docs/chapters').map(
  (file) => `chapters/${file.replace('.mdx', '')}/`,
);

for (const [index, chapter] of [...chapters, ...chapters.map((path) => `zh-cn/${path}`)].entries()) {
  test(`${chapter} loads at most 100 KB of gzipped JavaScript and no sandbox, and does not shift`, async ({
    page,
  }) => {
    await page.setViewportSize({ width: index % 2 ? 390 : 1280, height: 844 });
    const { scripts, shift } = await measureLoad(page, chapter);
    await expect(page.locator('iframe')).toHaveCount(0);
    expect(scripts.length).toBeGreaterThan(2);
    expect(scripts.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(100_000);
    expect(shift).toBe(0);
  });
}

for (const path of [...PAGES, ...PAGES.map((english) => `zh-cn/${english}`)]) {
  for (const width of [390, 1280]) {
    test(`${path} at ${width} px neither shifts as its scripts arrive nor scrolls sideways`, async ({
      page,
    }) => {
      const layout = () =>
        page
          .locator('main :is(h1, h2, .phone, .tp-card)')
          .evaluateAll((parts) => parts.map((part) => JSON.stringify(part.getBoundingClientRect())));
      let release;
      const held = new Promise((resolve) => (release = resolve));
      await page.route(/_astro\/(LiveDemo|LiveCell|StepButton|Workbench|Question|Hints).*\.js$/, (route) =>
        held.then(() => route.continue()),
      );
      await page.setViewportSize({ width, height: 844 });
      await page.goto(path);
      const before = await layout();
      release();
      await expect(page.locator('astro-island[ssr], .editor > pre')).toHaveCount(0);
      expect(await layout()).toEqual(before);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    });
  }
}

test('the phone follows the page’s theme', async ({ page }) => {
  await page.goto('./');
  const ink = () =>
    page
      .locator('.phone-screen text')
      .last()
      .evaluate((text) => getComputedStyle(text).fill);
  const light = await ink();
  await page.getByRole('combobox', { name: 'Select theme' }).selectOption('dark');
  expect(await ink()).not.toBe(light);
});

test('an unknown address gets the 404 page, which leads home', async ({ page, faults }) => {
  expect((await page.goto('chapters/nowhere/')).status()).toBe(404);
  await page.getByRole('link', { name: 'Go to the home page' }).click();
  await expect(page.locator('.phone')).toBeVisible();
  expect(faults.splice(0)).toEqual([expect.stringContaining('404')]);
});
