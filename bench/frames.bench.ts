import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { type Direction, drag, FRAME_MS } from './support/drag.js';
import type { FrameWork } from './support/frame-work.js';
import { withSite } from './support/site.js';

const SURVEY_FRAMES = 24;
const MEASURED_FRAMES = 600;
const HEAVIEST = 5;
const PAGES = [
  ...readdirSync('src/content/docs/chapters').map((file) => `chapters/${basename(file, '.mdx')}/`),
  ...readdirSync('exercises').map((id) => `exercises/${id}/`),
  'playground/',
];

interface Drag {
  readonly path: string;
  readonly phone: number;
  readonly direction: Direction;
}

const totalOf = ({ page, sandbox }: FrameWork): number => page + sandbox;

function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;
}

const MEASURES: Record<string, (work: FrameWork) => number> = {
  "Touchpath's code, in the sandbox and the page": ({ sandbox, script }) => sandbox + script,
  "The page's thread, the browser's work included": ({ page }) => page,
  'All that both threads do': totalOf,
};

await withSite(async (open) => {
  const survey: (Drag & { cost: number })[] = [];
  for (const path of PAGES) {
    const page = await open(path);
    await page.locator('[data-touchscreen]').first().waitFor();
    for (const [phone, screen] of (await page.locator('[data-touchscreen]').all()).entries()) {
      for (const direction of ['vertical', 'sideways'] as const) {
        const work = await drag(screen, direction, SURVEY_FRAMES);
        if (work.length > 0)
          survey.push({ path, phone, direction, cost: percentile(work.map(totalOf), 0.5) });
      }
    }
    await page.close();
  }

  console.log(`A frame's work during a drag, with the trace on: the heaviest of ${survey.length} drags`);
  for (const { path, phone, direction } of survey.sort((a, b) => b.cost - a.cost).slice(0, HEAVIEST)) {
    const page = await open(path);
    const work = await drag(page.locator('[data-touchscreen]').nth(phone), direction, MEASURED_FRAMES);
    await page.close();
    console.log(`\n/${path}, phone ${phone + 1}, ${direction}`);
    for (const [label, measure] of Object.entries(MEASURES)) {
      const [median, slow] = [percentile(work.map(measure), 0.5), percentile(work.map(measure), 0.95)];
      console.log(
        `  ${label.padEnd(50)}median ${median.toFixed(2)} ms, 95th percentile ${slow.toFixed(2)} ms: ` +
          `${(slow / FRAME_MS).toFixed(2)} of a 60 Hz frame`,
      );
    }
  }
});
