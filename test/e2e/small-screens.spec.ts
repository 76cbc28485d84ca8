import { expect, test } from './fixtures.js';
import { MAP, visit } from './saved.js';
import { EXERCISE, logOf, pathOn, phoneOf, touchscreenOf } from './site.js';

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  for (const path of ['./', EXERCISE, 'playground/']) {
    test(`${path} has a menu with the course, the theme and the language`, async ({ page }) => {
      await visit(page, path);
      await page.getByRole('button', { name: 'Menu', exact: true }).tap();
      const menu = page.getByRole('navigation', { name: 'Main' });
      await expect(page.locator('.main-frame')).toHaveAttribute('inert');
      await menu.getByRole('combobox', { name: 'Select theme' }).selectOption('dark');
      await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
      await expect(menu.getByRole('combobox', { name: 'Select language' })).toBeVisible();
      await page.keyboard.press('Escape');
      await expect(page.locator('.main-frame')).not.toHaveAttribute('inert');

      await page.getByRole('button', { name: 'Menu', exact: true }).tap();
      await menu.getByRole('link', { name: 'Course map' }).tap();
      await page.waitForURL(`**/${MAP}`);
    });
  }

  test('the other language is one tap away, and keeps the whole address', async ({ page, siteUrl }) => {
    await visit(page, './?from=mail#_top');
    const chinese = page.getByRole('link', { name: '简体中文' });
    await expect(chinese).toBeInViewport({ ratio: 1 });
    await chinese.tap();
    await expect(page).toHaveURL(new URL('zh-cn/?from=mail#_top', siteUrl).href);
    await visit(page, `zh-cn/${MAP}`);
    await page.getByRole('link', { name: 'English' }).tap();
    await expect(page).toHaveURL(new URL(MAP, siteUrl).href);
  });

  test('a drag on the phone leaves the page still, and one beside it scrolls the page', async ({ page }) => {
    await visit(page);
    const path = await pathOn(phoneOf(page), 90, { steps: 20 });
    const { drag } = await touchscreenOf(page);
    const scrolled = () => page.evaluate(() => scrollY);
    const before = await scrolled();
    await drag(path, 16);
    await expect(logOf(page).locator('[data-action=UP]')).toBeAttached();
    expect(await scrolled()).toBe(before);

    const x = (await phoneOf(page).boundingBox()).x - 30;
    await drag(
      path.map(({ y }) => ({ x, y })),
      16,
    );
    await expect.poll(scrolled).toBeGreaterThan(before + 100);
    await expect(logOf(page).locator('[data-action=DOWN]')).toHaveCount(1);
  });

  test('no column of a Chinese table is squeezed to a character or two', async ({ page }) => {
    for (const chapter of ['scroller', 'three-ways-to-slide']) {
      await page.goto(`zh-cn/chapters/${chapter}/`);
      const characters = await page.locator('main td:not(:empty)').evaluateAll((cells) =>
        cells.map((cell) => {
          const { fontSize, paddingLeft, paddingRight } = getComputedStyle(cell);
          return (
            (cell.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight)) / parseFloat(fontSize)
          );
        }),
      );
      expect(characters).not.toEqual([]);
      expect(Math.min(...characters), chapter).toBeGreaterThan(4);
    }
  });
});

/** The header's controls that are cut off, or that run into the one before. */
function crowded() {
  const controls = [...document.querySelectorAll('header.header :is(a, button, label), .sl-menu-button')];
  let edge = 0;
  return [...new Set(controls)]
    .filter((control) => control.checkVisibility())
    .filter((control) => {
      const { left, right } = control.getBoundingClientRect();
      const isCut = [control, ...control.querySelectorAll(':scope.site-title > span')].some(
        (part) => part.localName !== 'label' && part.scrollWidth > part.clientWidth + 1,
      );
      const fits = left >= edge && right <= document.documentElement.clientWidth && !isCut;
      edge = right;
      return !fits;
    })
    .map((control) => control.textContent.trim() || control.className);
}

for (const path of ['./', MAP, 'myths/', `zh-cn/${EXERCISE}`, `zh-cn/${MAP}`]) {
  test(`the header of ${path} fits, and leads everywhere, from 360 to 1440 px`, async ({ page }) => {
    await visit(page, path);
    const language = page.locator('header.header :is(.other-language, starlight-lang-select)');
    const toReference = page.locator('.sl-menu-button, a[href$="/reference/"]:not(main *)');
    // Each breakpoint, and the width just below it, where its layout is the most and the least crowded.
    for (const width of [360, 390, 600, 799, 800, 895, 896, 1024, 1151, 1152, 1280, 1440]) {
      await page.setViewportSize({ width, height: 800 });
      expect(await page.evaluate(crowded), `at ${width} px`).toEqual([]);
      await expect(language.filter({ visible: true }), `at ${width} px`).toHaveCount(1);
      await expect(toReference.filter({ visible: true }), `at ${width} px`).not.toHaveCount(0);
    }
  });
}
