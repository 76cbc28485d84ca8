import type { Locator } from '@playwright/test';
import { setTimeout as pause } from 'node:timers/promises';
import { type FrameWork, workOfFrames } from './frame-work.js';

export const FRAME_MS = 1000 / 60;
const START_MS = 3000;
const DIRECTIONS = { sideways: [1, 0], vertical: [0, 1] } as const;

export type Direction = keyof typeof DIRECTIONS;

/** One finger goes to and fro from the middle of a phone's screen, with a move for each frame. A phone whose code has crashed gives none. */
export async function drag(screen: Locator, direction: Direction, frames: number): Promise<FrameWork[]> {
  const page = screen.page();
  await page.waitForFunction(() => !document.querySelector('astro-island[ssr]'));
  // A cell may start on its console. The playground has a trace of its own.
  const log = screen
    .locator('xpath=ancestor::*[.//*[@class="log-panes"]][1]')
    .getByRole('button', { name: 'Touch log' });
  if ((await log.count()) > 0) await log.click();
  await screen.hover();
  const phone = screen.locator('xpath=..');
  // Some scenes never come to rest.
  await phone
    .and(page.locator('[data-status=asleep]'))
    .waitFor({ timeout: START_MS })
    .catch(() => undefined);
  if ((await phone.getAttribute('data-status')) === 'stopped') return [];
  const { x, y, width, height } = (await screen.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  const [across, down] = DIRECTIONS[direction];

  // Playwright's own mouse runs script in the page at each move, and waits for each to be handled.
  const devTools = await page.context().newCDPSession(page);
  const mouse = (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', reach: number): Promise<unknown> =>
    devTools.send('Input.dispatchMouseEvent', {
      type,
      button: 'left',
      x: x + width * (0.5 + across * reach),
      y: y + height * (0.5 + down * reach),
    });

  const work = await workOfFrames(page, async () => {
    const sent = [mouse('mousePressed', 0)];
    const start = performance.now();
    for (let frame = 1; frame <= frames; frame++) {
      await pause(Math.max(start + frame * FRAME_MS - performance.now(), 0));
      sent.push(mouse('mouseMoved', -0.4 * Math.sin(frame / 15)));
    }
    await Promise.all(sent);
  });
  await mouse('mouseReleased', 0);
  return work;
}
