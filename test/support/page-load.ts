import type { Page } from '@playwright/test';
import { gzipSync } from 'node:zlib';

export interface PageLoad {
  /** Each script, the inline ones together, as gzipped bytes. */
  readonly scripts: readonly number[];
  /** The sum of every layout shift's score. */
  readonly shift: number;
}

/** Loads a page, touches nothing, and waits until it has all that it asks for. */
export async function measureLoad(page: Page, url: string): Promise<PageLoad> {
  const bodies: Promise<Buffer>[] = [];
  page.on('response', (response) => response.url().endsWith('.js') && bodies.push(response.body()));
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.waitForFunction(() => !document.querySelector('astro-island[ssr]'));
  const inline = (await page.locator('script:not([src])').allTextContents()).join('');
  const shift = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, entry) => sum + Number(Reflect.get(entry, 'value')), 0);
  });
  return {
    scripts: [inline, ...(await Promise.all(bodies))].map((script) => gzipSync(script).length),
    shift,
  };
}
