import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { type Direction, drag, FRAME_MS } from './support/drag.js';
import type { FrameWork } from './support/frame-work.js';
import { withSite } from './support/site.js';

const SURVEY_FRAMES = 24;
const MEASURED_FRAMES = 600;
const HEAVIEST = 4;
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

await withSite(async (open) => {
  const survey: (Drag & { cost: number })[] = [];
  for (const path of PAGES) {
    for (const direction of ['sideways', 'vertical'] as const) {
      const page = await open(path);
      await page.locator('[data-touchscreen]').first().waitFor();
      for (const [phone, screen] of (await page.locator('[data-touchscreen]').all()).entries()) {
        const work = await drag(screen, direction, SURVEY_FRAMES);
        survey.push({ path, phone, direction, cost: percentile(work.map(totalOf), 0.5) });
      }
      await page.close();
    }
  }

  console.log(`A frame's work during a drag, with the trace on: the heaviest of ${survey.length} drags`);
  for (const { path, phone, direction } of survey.sort((a, b) => b.cost - a.cost).slice(0, HEAVIEST)) {
    const page = await open(path);
    const work = await drag(page.locator('[data-touchscreen]').nth(phone), direction, MEASURED_FRAMES);
    await page.close();
    const [median, slow] = [percentile(work.map(totalOf), 0.5), percentile(work.map(totalOf), 0.95)];
    console.log(
      `  ${`${path} phone ${phone + 1}, ${direction}`.padEnd(56)}median ${median.toFixed(2)} ms` +
        ` (sandbox ${percentile(
          work.map(({ sandbox }) => sandbox),
          0.5,
        ).toFixed(2)}),` +
        ` 95th percentile ${slow.toFixed(2)} ms, ${(slow / FRAME_MS).toFixed(2)} of a 60 Hz frame`,
    );
  }
});
