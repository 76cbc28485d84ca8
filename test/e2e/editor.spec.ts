import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { bundleScript } from '../../src/build/bundle-script.js';
import { expect, test } from './fixtures.js';
import { EXERCISE, press, solution, verdictOf, write } from './site.js';

const WORKER = '**/workers/language.js';
const editorOf = (page: Page) => page.getByRole('textbox', { name: 'Your answer' });
const textOf = async (page: Page) => (await editorOf(page).locator('.cm-line').allTextContents()).join('\n');
const typeErrors = (page: Page) => page.locator('.cm-lintRange-warning');
const tooltip = (page: Page) => page.locator('.cm-tooltip-hover');
const chosen = (page: Page) =>
  page.getByRole('listbox', { name: 'Completions' }).getByRole('option', { selected: true });

/** Writes a class with this body, and leaves the cursor at the ‸ in it. */
async function writeBody(page: Page, body: string) {
  const source = `import { ViewPager } from 'touchpath/engine';\nexport default class Pager extends ViewPager {\n  ${body}\n}`;
  await write(page, source.replace('‸', ''));
  for (let left = source.split('‸')[1]?.length ?? 0; left > 0; left--) await page.keyboard.press('ArrowLeft');
}

/** CodeMirror ignores Enter for 75 ms after the list has opened. */
async function accept(page: Page, label: RegExp) {
  await expect(chosen(page)).toHaveText(label);
  await expect(page.locator('.cm-completionInfo')).toBeVisible();
  await page.waitForTimeout(100);
  await page.keyboard.press('Enter');
}

test.beforeEach(({ page }) => page.goto(EXERCISE));

test('TypeScript is fetched at the first touch of the editor, and only once', async ({ page }) => {
  const workers = () => page.workers().filter((worker) => worker.url().endsWith('language.js'));
  await expect(editorOf(page)).toBeVisible();
  await page.waitForLoadState('networkidle');
  expect(workers()).toHaveLength(0);
  await editorOf(page).hover();
  await expect.poll(workers).toHaveLength(1);
  await writeBody(page, 'x = this.nothing;');
  await expect(typeErrors(page)).toHaveText(['nothing']);
  expect(workers()).toHaveLength(1);
});

test('completion writes an override, imports its types, and is undone in one step', async ({ page }) => {
  await writeBody(page, '‸');
  await page.keyboard.type('onInterc');
  await accept(page, /^onInterceptTouchEvent/);
  expect(await textOf(page)).toBe(`import { MotionEvent, ViewPager } from 'touchpath/engine';
export default class Pager extends ViewPager {
  override onInterceptTouchEvent(event: MotionEvent): boolean {
    return super.onInterceptTouchEvent(event);
  }
}`);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await textOf(page)).toMatch(/^import \{ ViewPager \}.* {2}onInterc\n\}$/s);
});

test('completion imports a class, and then offers its members', async ({ page }) => {
  await writeBody(page, 'tracker = ‸;');
  await page.keyboard.type('VelocityT');
  await accept(page, /^VelocityTracker/);
  await page.keyboard.type('.obt');
  await accept(page, /^obtain$/);
  expect(await textOf(page)).toMatch(/import \{ VelocityTracker, ViewPager \}.*= VelocityTracker\.obtain;/s);
});

test('a second key opens the completions, for systems that keep Ctrl+Space', async ({ page }) => {
  await writeBody(page, 'x = this.getScrollX‸;');
  await expect(chosen(page)).toHaveCount(0);
  await page.keyboard.press(process.platform === 'darwin' ? 'Control+/' : 'Alt+/');
  await expect(chosen(page)).toHaveText(/^getScrollX/);
  expect(await textOf(page)).toContain('x = this.getScrollX;');
});

test('signature help follows the cursor through a call', async ({ page }) => {
  await writeBody(page, 'run() { ‸ }');
  await page.keyboard.type('this.scrollTo(');
  await expect(page.locator('.cm-signature mark')).toHaveText('x: number');
  await page.keyboard.type('1, ');
  await expect(page.locator('.cm-signature mark')).toHaveText('y: number');
  await page.keyboard.type('2)');
  await expect(page.locator('.cm-signature')).toHaveCount(0);
});

test('a type error and the mark of a check stand side by side', async ({ page }) => {
  await writeBody(
    page,
    "size: number = 'big';\n  onInterceptTouchEvent(): boolean {\n    throw new Error('no');\n  }",
  );
  await expect(typeErrors(page)).toHaveText(['size']);
  await press(page, 'Check');
  await expect(page.locator('.cm-lintRange-error')).toHaveText(['throw']);
  await expect(typeErrors(page)).toHaveText(['size']);

  await editorOf(page).press('ControlOrMeta+End');
  await page.keyboard.insertText('\nmissing;');
  await expect(typeErrors(page)).toHaveText(['size', 'missing']);
  await expect(page.locator('.cm-lintRange-error')).toHaveText(['throw']);
});

test('keys alone reach a doc comment and a problem, and leave the editor', async ({ page }) => {
  await writeBody(page, '/** <img src=x> is `<b>`. */\n  si‸ze: number = null;');
  // An announcement stays in the page for only a moment.
  const announced = await page.locator('.cm-announced').evaluateHandle((region) => {
    const texts = [];
    new MutationObserver(() => texts.push(region.textContent)).observe(region, { childList: true });
    return texts;
  });
  await page.keyboard.press('ControlOrMeta+i');
  await expect(tooltip(page)).toContainText('Pager.size: number<img src=x> is <b>.');
  await expect(tooltip(page).locator('img, b')).toHaveCount(0);
  expect(await announced.jsonValue()).toContainEqual(expect.stringContaining('Pager.size'));
  await page.keyboard.press('Escape');
  await expect(tooltip(page)).toHaveCount(0);

  await expect(typeErrors(page)).toHaveCount(1);
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('F8');
  await expect(tooltip(page)).toContainText("Type 'null' is not assignable to type 'number'");
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(editorOf(page)).not.toBeFocused();
});

for (const [width, colorScheme] of [
  [390, 'dark'],
  [1280, 'light'],
] as const) {
  test(`at ${width} px, ${colorScheme}, a doc comment is whole on the screen and legible`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height: 844 });
    await page.emulateMedia({ colorScheme });
    await editorOf(page).getByText('onInterceptTouchEvent', { exact: true }).first().hover();
    await expect(tooltip(page)).toContainText('onInterceptTouchEvent(event: MotionEvent): boolean');
    await expect(tooltip(page).locator('p')).not.toHaveCount(0);
    await expect(tooltip(page)).toBeInViewport({ ratio: 0.99 });
    const { violations } = await new AxeBuilder({ page })
      .include('.cm-tooltip')
      .withRules('color-contrast')
      .analyze();
    expect(violations).toEqual([]);
  });
}

test('the editor works without the worker, which a later focus fetches again', async ({
  page,
  context,
  faults,
}) => {
  await context.route(WORKER, (route) => route.abort());
  await write(page, `${solution}\nconst size: number = 'big';`);
  await page.keyboard.press('Control+Space');
  await press(page, 'Check');
  await expect(verdictOf(page)).toContainText('Passed');
  await expect(typeErrors(page)).toHaveCount(0);
  expect(faults.splice(0).filter((fault) => !fault.includes('ERR_FAILED'))).toEqual([]);

  await context.unroute(WORKER);
  await editorOf(page).focus();
  await expect(typeErrors(page)).toHaveText(['size']);
});

test('two editors share one worker, and not each other’s names', async ({ page }) => {
  await page.goto('reference/Runnable/');
  const define = { 'import.meta.env.BASE_URL': '"/"' };
  await page.evaluate(
    await bundleScript('test/e2e/two-editors.tsx', {
      define,
      loader: { '.css': 'empty' },
      jsx: 'automatic',
      jsxImportSource: 'preact',
    }),
  );
  await expect(page.getByRole('textbox', { name: 'Second' })).toBeFocused();
  await expect(typeErrors(page)).toHaveText(['missing']);
  await page.getByRole('textbox', { name: 'First' }).focus();
  await expect(typeErrors(page)).toHaveText(['size', 'missing']);
  expect(page.workers()).toHaveLength(1);
});
