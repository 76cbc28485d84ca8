import { expect, test } from './fixtures.js';
import {
  CHAPTER,
  dragWithMouse,
  logOf,
  pathOn,
  phoneOf,
  press,
  scrollOf,
  touchscreenOf,
  untilAsleep,
} from './site.js';

test.describe('on a touchscreen', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });
  test.beforeEach(({ page }) => page.goto(CHAPTER));

  test('a steep drag scrolls the list and not the page', async ({ page }) => {
    const path = await pathOn(phoneOf(page), 70, { steps: 40 });
    const pageScroll = await page.evaluate(() => scrollY);
    await (await touchscreenOf(page)).drag(path, 16);
    await expect(logOf(page).locator('[data-action=UP]')).toContainText('songs handles it');
    expect(await page.evaluate(() => scrollY)).toBe(pageScroll);
  });

  // 100 dp is too short to turn the page by distance, so only the timestamps tell these two apart.
  for (const [speed, gap, turned] of [
    ['1250 dp/s', 8, 720],
    ['312 dp/s', 32, 360],
  ]) {
    test(`a short swipe at ${speed} leaves the pager at ${turned}`, async ({ page }) => {
      const phone = phoneOf(page);
      const path = await pathOn(phone, 0, { length: 100, steps: 10 });
      await (await touchscreenOf(page)).drag(path, gap);
      await expect(logOf(page).locator('[data-action=UP]')).toContainText('pager handles it');
      await untilAsleep(phone);
      expect((await scrollOf(phone, 'pager')).x).toBe(turned);
    });
  }

  test('a second finger is a POINTER_DOWN', async ({ page }) => {
    const [first, second] = await pathOn(phoneOf(page), 30, { length: 200, steps: 1 });
    const { send } = await touchscreenOf(page);
    await send('touchStart', [{ ...first, id: 4 }]);
    await send('touchStart', [
      { ...first, id: 4 },
      { ...second, id: 9 },
    ]);
    await expect(phoneOf(page).locator('.finger.down')).toHaveCount(2);
    await expect(logOf(page)).toContainText('POINTER_DOWN');
    await send('touchCancel', []);
    await expect(phoneOf(page).locator('.finger.down')).toHaveCount(0);
  });
});

test('a drag and a press made before any script has arrived are not lost', async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/_astro/LiveDemo*.js', (route) => held.then(() => route.continue()));
  await page.goto(CHAPTER, { waitUntil: 'domcontentloaded' });
  await page.locator('.demo').nth(1).getByRole('button', { name: 'Swipe at 40°' }).click();
  await dragWithMouse(page, await pathOn(phoneOf(page), 5, { length: 300, steps: 20 }));
  release();
  await expect.poll(() => scrollOf(phoneOf(page), 'pager')).toEqual({ x: 720, y: 0 });
  await expect(logOf(page, 1)).toContainText('DOWN');
});

test('the log folds like MOVEs, and opens to indented calls with results and reasons', async ({ page }) => {
  await page.goto('./');
  await press(page, 'Swipe at 40°');
  await expect(logOf(page).locator('[data-action=UP]')).toBeVisible();
  const row = logOf(page).locator('[data-action=MOVE]').last();
  await expect(row).toContainText(/×\d+/);
  await row.locator('summary').click();
  await expect(row).toContainText('pager.onInterceptTouchEvent not called');
  const call = row.locator('.log-line', { hasText: 'songs.onTouchEvent(MOVE) true' });
  await expect(call).toHaveCSS('--indent', '3');
  await expect(row).toContainText('a view below it has disallowed that');
});

test('a phone at rest asks for no frames', async ({ page }) => {
  await page.goto('./');
  await press(page, 'Swipe at 15°');
  await expect(logOf(page).locator('[data-action=UP]')).toBeVisible();
  await untilAsleep(phoneOf(page));
  const asked = await page.evaluate(async () => {
    const frame = requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, frame(callback));
    for (let waited = 0; waited < 20; waited++) await new Promise((resolve) => frame(resolve));
    return count;
  });
  expect(asked).toBeLessThan(3);
});

test('a mouse puts a second finger down, and lifts the first', async ({ page }) => {
  // The first finger comes before the scripts do.
  const { promise: clicked, resolve } = Promise.withResolvers();
  await page.route(/_astro\/LiveDemo.*\.js$/, (route) => clicked.then(() => route.continue()));
  await page.goto('./');
  await press(page, 'Two fingers');
  const screen = phoneOf(page).locator('.phone-screen');
  await screen.click({ position: { x: 60, y: 200 } });
  resolve();
  for (const x of [180, 60]) await screen.click({ position: { x, y: 200 } });
  await expect(phoneOf(page).locator('.finger.down')).toHaveCount(1);
  await press(page, 'Two fingers');
  await expect(logOf(page).locator('[data-action] .log-action')).toHaveText([
    'DOWN',
    'POINTER_DOWN',
    'POINTER_UP',
    'UP',
  ]);
});

test('the overlay shows bounds, touch slop and scroll offsets', async ({ page }) => {
  await page.goto('./');
  await press(page, 'Bounds');
  await press(page, 'Swipe at 15°');
  const overlay = phoneOf(page).locator('.overlay');
  await expect(overlay).toContainText('pager.scrollX 720');
  await expect(overlay.locator('.slop')).toHaveAttribute('width', '16');
  expect(await overlay.locator('.bounds').count()).toBeGreaterThan(10);
});

test('in slow motion a fifth as much of a gesture happens in the same time', async ({ page }) => {
  await page.addInitScript(() => {
    // The test hands out the frames, and their times.
    const waiting = [];
    window.requestAnimationFrame = (callback) => waiting.push(callback);
    window.frameAt = async (time) => {
      while (waiting.length === 0) await new Promise((resolve) => setTimeout(resolve, 20));
      for (const callback of waiting.splice(0)) callback(time);
    };
  });
  await page.goto('./');
  await press(page, 'Slow');
  await press(page, 'Swipe at 40°');
  await expect(async () => {
    await page.evaluate('frameAt(0)');
    await expect(logOf(page).locator('[data-action=DOWN]')).toBeAttached({ timeout: 200 });
  }).toPass();
  await page.evaluate('frameAt(320)');
  await expect(logOf(page).locator('[data-action=MOVE] .log-action')).toHaveText(['MOVE ×4']);
});
