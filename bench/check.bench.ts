import type { Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { median } from './support/compare.js';
import { withSite } from './support/site.js';

const RUNS = 5;
/** Lets the browser finish what a check left it to do, so that none of it falls on the baseline. */
const PAUSE_MS = 300;

function timeVitest(id: string): number {
  const start = performance.now();
  execFileSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', `exercises/${id}/suite.test.ts`]);
  return performance.now() - start;
}

/** From the press of the button until the verdict is in the page. */
function timeCheck(page: Page): Promise<number> {
  return page.getByRole('button', { name: 'Check' }).evaluate(
    (button: HTMLElement) =>
      new Promise<number>((resolve, reject) => {
        const verdict = document.querySelector<HTMLElement>('.verdict') as HTMLElement;
        const start = performance.now();
        const observer = new MutationObserver(() => {
          const { status } = verdict.dataset;
          if (status === 'checking') return;
          observer.disconnect();
          if (status === 'passed') resolve(performance.now() - start);
          else reject(new Error(`The solution's verdict is ${status}.`));
        });
        observer.observe(verdict, { attributeFilter: ['data-status'] });
        button.click();
      }),
  );
}

await withSite(async (open) => {
  console.log('From Check to the verdict, once warm, against `vitest run` on the same suite');
  const ratios: number[] = [];
  for (const id of readdirSync('exercises')) {
    const page = await open(`exercises/${id}/`);
    await page.getByRole('textbox').fill(readFileSync(`exercises/${id}/solution.ts`, 'utf8'));
    const [checks, baselines]: [number[], number[]] = [[], []];
    // The first of each warms up, and is not counted.
    for (let run = 0; run <= RUNS; run++) {
      checks.push(await timeCheck(page));
      await page.waitForTimeout(PAUSE_MS);
      baselines.push(timeVitest(id));
    }
    await page.close();
    const [check, baseline] = [median(checks.slice(1)), median(baselines.slice(1))];
    ratios.push(baseline / check);
    const ms = (value: number): string => `${value.toFixed(0).padStart(6)} ms`;
    console.log(
      `  ${id.padEnd(28)}${ms(check)}${ms(baseline)}  ${(baseline / check).toFixed(1)} times faster`,
    );
  }
  const spread = [Math.min(...ratios), median(ratios), Math.max(...ratios)];
  const [lowest, middle, highest] = spread.map((ratio) => ratio.toFixed(1));
  console.log(
    `\nTimes faster, over ${ratios.length} exercises: lowest ${lowest}, median ${middle}, highest ${highest}`,
  );
});
