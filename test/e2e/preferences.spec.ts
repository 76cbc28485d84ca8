import type { Locator } from '@playwright/test';
import { expect, test } from './fixtures.js';
import { buttonOf, importText, MAP, sample, visit } from './saved.js';
import { EXERCISE, press, untilAsleep } from './site.js';

/** How each part is drawn, apart from its colours. */
const shapesOf = (parts: Locator, properties: string[]) =>
  parts.evaluateAll(
    (all, names) => all.map((part) => names.map((name) => getComputedStyle(part)[name]).join()),
    properties,
  );

/** The parts that would glide, fade or scroll smoothly. */
function moving() {
  return [...document.querySelectorAll('*')]
    .filter((part) => {
      const { transitionDuration, animationName, animationTimingFunction, scrollBehavior } =
        getComputedStyle(part);
      const glides = animationName !== 'none' && !animationTimingFunction.startsWith('steps');
      return glides || parseFloat(transitionDuration) > 0 || scrollBehavior === 'smooth';
    })
    .map((part) => `${part.localName}.${part.classList[0]}`);
}

test('with reduced motion nothing glides, and no phone plays by itself', async ({ page }) => {
  await visit(page, 'interview/questions/');
  expect(await page.evaluate(moving)).toContain('div.half-minute');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  for (const path of ['interview/questions/', 'playground/', EXERCISE, 'chapters/view-pager/', './']) {
    await visit(page, path);
    expect(await page.evaluate(moving), path).toEqual([]);
  }
  await page.locator('.phone').hover();
  await page.locator('iframe').waitFor({ state: 'attached' });
  await untilAsleep(page.locator('.phone'));
  await expect(page.locator('.log-live [data-action]')).toHaveCount(0);
});

test.describe('without the site’s colours', () => {
  test.beforeEach(({ page }) => page.emulateMedia({ forcedColors: 'active' }));

  test('verdicts, steps, switches, plots and diffs differ by shape', async ({ page }) => {
    await visit(page);
    await press(page, 'Check');
    const iconOf = (status) => page.locator(`.test[data-status=${status}] > svg`).first().innerHTML();
    expect(await iconOf('passed')).not.toBe(await iconOf('failed'));

    await press(page, 'Replay');
    await buttonOf(page, 'Position').click();
    const dashes = await shapesOf(page.locator('.stepper .chart-area path'), [
      'strokeDasharray',
      'strokeWidth',
    ]);
    expect(dashes.length).toBeGreaterThan(1);
    expect(new Set(dashes).size).toBe(dashes.length);
    const outlines = (selector) => shapesOf(page.locator(selector), ['outlineStyle']);
    expect(await outlines('.stepper-charts button')).toEqual(['none', 'double', 'none']);
    expect(await outlines('.stepper [aria-current]')).toEqual(['double', 'double']);
    await buttonOf(page, 'Timeline').click();
    await expect(page.locator('.lane-bar').first()).toHaveCSS('forced-color-adjust', 'none');
    await buttonOf(page, 'Close').click();

    await press(page, 'Show the solution');
    await expect(page.locator('.diff-line[data-kind=added] > :nth-child(2)').first()).toHaveText('+');
    await expect(page.locator('.diff-line[data-kind=removed] > :nth-child(2)').first()).toHaveText('−');
  });

  test('the course map and a marked drill say it in words', async ({ page }) => {
    await importText(await visit(page, MAP), sample);
    await expect(page.locator('[data-standing=passed] > .map-standing').first()).toHaveText('Passed');

    await visit(page, 'interview/drills/?drill=order-3-7');
    await page.locator('.drill-option').nth(1).click();
    await expect(page.locator('.drill-option[data-verdict=right] kbd svg')).toBeVisible();
    await expect(page.locator('.drill-option[data-verdict=other] kbd svg')).toHaveCount(0);
  });
});
