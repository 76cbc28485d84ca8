import type { Locator } from '@playwright/test';
import { expect, test } from './fixtures.js';
import { CHAPTER, logOf, pathOn, phoneOf, scrollOf, untilAsleep } from './site.js';

/** The share of pixels in which two pictures differ by more than their edges' smoothing would explain. */
function difference(screen: Locator, pictures: Buffer[]) {
  return screen.evaluate(
    async (_, pictures) => {
      const [a, b] = await Promise.all(
        pictures.map(async (picture) => {
          const image = await createImageBitmap(
            new Blob([Uint8Array.from(atob(picture), (c) => c.charCodeAt(0))]),
          );
          const context = new OffscreenCanvas(image.width >> 3, image.height >> 3).getContext('2d');
          context.imageSmoothingQuality = 'high';
          context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height);
          return context.getImageData(0, 0, context.canvas.width, context.canvas.height).data;
        }),
      );
      return a.filter((value, at) => Math.abs(value - b[at]) > 24).length / a.length;
    },
    pictures.map((picture) => picture.toString('base64')),
  );
}

test.describe('the canvas draws what the SVG shows', () => {
  test.use({ deviceScaleFactor: 2 });

  for (const [path, colorScheme] of [
    [CHAPTER, 'light'],
    ['chapters/options-menu/', 'light'],
    ['chapters/more-fingers/', 'dark'],
    ['chapters/three-ways-to-slide/', 'dark'],
  ] as const) {
    test(`in ${path}, in ${colorScheme}`, async ({ page }) => {
      test.slow();
      await page.emulateMedia({ colorScheme });
      await page.goto(path);
      const compared = [];
      for (const demo of (await page.locator('.demo:has(canvas)').all()).slice(0, 3)) {
        const screen = demo.locator('.phone-screen');
        await demo.locator('.gestures button').first().click();
        await expect(screen.locator('.finger').first()).toBeAttached();
        await untilAsleep(demo.locator('.phone'));
        const still = await screen.screenshot();
        await screen.locator('canvas').evaluate((canvas) => canvas.setAttribute('data-shown', ''));
        compared.push(await difference(screen, [still, await screen.screenshot()]));
      }
      expect(compared).not.toEqual([]);
      expect(Math.max(...compared), String(compared)).toBeLessThan(0.005);
    });
  }
});

test('a finger that pauses finds the SVG and the log up to date, and the canvas gone', async ({ page }) => {
  await page.goto('./');
  const phone = phoneOf(page);
  const [start, ...rest] = await pathOn(phone, 0, { length: 120, steps: 20 });
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  for (const { x, y } of rest) await page.mouse.move(x, y);
  await expect
    .poll(async () => Math.round(await phone.locator('.finger.down .tip').getAttribute('cx')))
    .toBe(215);
  await expect(phone.locator('canvas')).toBeHidden();
  await expect(logOf(page).locator('.log-row').last()).toContainText(/MOVE ×\d+/);

  await page.mouse.up();
  await untilAsleep(phone);
  expect(await scrollOf(phone, 'pager')).toEqual({ x: 360, y: 0 });
});
