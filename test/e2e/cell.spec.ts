import { expect, test } from './fixtures.js';
import { CHAPTER, pagerThat } from './site.js';

test('a cell is static until it is edited, then runs the edit, and resets', async ({ page }) => {
  await page.goto(CHAPTER);
  const cell = page.locator('.cell').first();
  const button = (name: string) => cell.getByRole('button', { name, exact: true });
  await expect(cell.locator('.expressive-code')).toContainText('class GreedyPager');
  await button('Swipe at 75°').click();
  await expect(cell.locator('.log-live')).toContainText('pager intercepts');
  await expect(page.locator('.cm-editor')).toHaveCount(0);

  await button('Edit').click();
  await expect(cell.getByRole('textbox')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(pagerThat(`console.log('<b>asked</b>'); return false;`));
  await page.keyboard.press('ControlOrMeta+Enter');
  await button('Swipe at 75°').click();
  await expect(cell.locator('[data-action=UP]')).toContainText('songs handles it');
  await cell.getByRole('button', { name: 'Console' }).click();
  await expect(cell.locator('.log-output')).toContainText('<b>asked</b>');

  await button('Reset').click();
  await expect(cell.getByRole('textbox')).toContainText('class GreedyPager');
  await button('Touch log').click();
  await button('Swipe at 75°').click();
  await expect(cell.locator('.log-live')).toContainText('pager intercepts');
});

test('an edit that was not run is run by a gesture, or by a touch', async ({ page }) => {
  await page.goto(CHAPTER);
  const cell = page.locator('.cell').first();
  await cell.getByRole('button', { name: 'Edit' }).click();
  await cell.getByRole('textbox').fill(pagerThat('return false;'));
  await cell.getByRole('button', { name: 'Swipe at 75°' }).click();
  await expect(cell.locator('[data-action=UP]')).toContainText('songs handles it');
  await cell.getByRole('textbox').fill(pagerThat('super.onInterceptTouchEvent(event); return true;'));
  await cell.locator('.phone-screen').click();
  await expect(cell.locator('[data-action=UP]')).toContainText('pager handles it');
});

test('a marked line stays marked in the editor, until it is deleted', async ({ page }) => {
  await page.goto('chapters/press-and-long-press/');
  const cell = page.locator('.cell').first();
  const marked = await cell.locator('.ec-line.mark').textContent();
  await cell.getByRole('button', { name: 'Edit' }).click();
  await expect(cell.getByRole('textbox')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(cell.locator('.cm-highlighted')).toHaveText(marked);
  await cell.locator('.cm-highlighted').click();
  await page.keyboard.press('ControlOrMeta+Shift+k');
  await expect(cell.locator('.cm-highlighted')).toHaveCount(0);
});

test('a fault in a cell is shown on its phone and at its line, and no other cell minds', async ({ page }) => {
  await page.goto(CHAPTER);
  const [cell, other] = [page.locator('.cell').first(), page.locator('.cell').last()];
  await cell.getByRole('button', { name: 'Edit' }).click();
  await cell.getByRole('textbox').fill(pagerThat('return (;'));
  await cell.getByRole('button', { name: 'Run' }).click();
  await expect(cell.getByRole('alert')).toContainText('Line 4');
  await expect(cell.locator('.cm-lintRange-error, .cm-lintPoint-error').first()).toBeVisible();
  await other.locator('.gestures button').first().click();
  await expect(other.locator('[data-action=UP]').first()).toBeAttached();
});
