import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { measureLoad } from '../test/support/page-load.js';
import { withSite } from './support/site.js';

const BUDGET_BYTES = 100_000;
const CHAPTERS = readdirSync('src/content/docs/chapters').map(
  (file) => `chapters/${basename(file, '.mdx')}/`,
);

await withSite(async (open) => {
  console.log(`The worst of the ${CHAPTERS.length} chapters, loaded with an empty cache and not touched`);
  for (const [root, width] of [
    ['', 1280],
    ['', 390],
    ['zh-cn/', 1280],
    ['zh-cn/', 390],
  ] as const) {
    const worst = { bytes: 0, shift: 0 };
    for (const chapter of CHAPTERS) {
      const page = await open('favicon.svg');
      await page.setViewportSize({ width, height: 844 });
      const { scripts, shift } = await measureLoad(page, new URL(root + chapter, page.url()).href);
      await page.close();
      if (shift > 0) console.log(`    /${root}${chapter} shifts by ${shift.toFixed(4)}`);
      worst.bytes = Math.max(
        worst.bytes,
        scripts.reduce((sum, size) => sum + size),
      );
      worst.shift = Math.max(worst.shift, shift);
    }
    console.log(
      `  ${`/${root} at ${width} px`.padEnd(22)}${(worst.bytes / 1000).toFixed(1)} KB of gzipped JavaScript, ` +
        `${(worst.bytes / BUDGET_BYTES).toFixed(2)} of the budget; layout shift ${worst.shift.toFixed(4)}`,
    );
  }
});
