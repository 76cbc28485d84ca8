import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { audit, type View } from './audit.js';
import { expect, test } from './fixtures.js';
import { TOURS } from './page-kinds.js';
import { ID, visit } from './saved.js';
import { pagerThat, solution } from './site.js';

// Each state is seen in both themes and at both widths, and the tours take turns at the pairings and the languages.
// TOUCHPATH_AUDIT=all tries every combination, and every chapter.
const ALL = process.env.TOUCHPATH_AUDIT === 'all';
const ROOTS = ['', 'zh-cn/'];
const PAIRS: View[][] = [
  [
    [390, 'dark'],
    [1280, 'light'],
  ],
  [
    [390, 'light'],
    [1280, 'dark'],
  ],
];

test.slow();

for (const [turn, [name, tour]] of Object.entries(TOURS).entries()) {
  const views = ALL ? PAIRS.flat() : PAIRS[Math.floor(turn / 2) % 2];
  for (const root of ALL ? ROOTS : [ROOTS[turn % 2]]) {
    test(`axe finds nothing, and nothing is too wide, under /${root}: ${name}`, ({ page }) =>
      tour({
        page,
        open: (path) => visit(page, root + path),
        look: (state, only) =>
          audit(page, state, only ? PAIRS.flat().filter(([width]) => width === only) : views),
      }));
  }
}

for (const [turn, file] of (ALL ? readdirSync('src/content/docs/chapters') : []).entries()) {
  test(`nor in the chapter ${file}`, async ({ page }) => {
    for (const [at, root] of ROOTS.entries()) {
      const path = `${root}chapters/${file.replace('.mdx', '')}/`;
      await audit(await visit(page, path), path, [PAIRS[(turn + at) % 2][0]]);
    }
  });
}

test('nor on the page for an unknown address', async ({ page, faults }) => {
  await page.goto('nowhere/');
  await audit(page, '404', PAIRS.flat());
  expect(faults.splice(0)).toEqual([expect.stringContaining('404')]);
});

test("nor in the instructor's report", async ({ page }) => {
  const [folder, yaml, out] = ['class', 'week.yaml', 'out'].map((name) => test.info().outputPath(name));
  const answers = { ana: solution, ben: solution, cy: pagerThat('return true;'), di: pagerThat('(') };
  for (const [student, source] of Object.entries(answers)) {
    mkdirSync(`${folder}/${student}`, { recursive: true });
    writeFileSync(`${folder}/${student}/${ID}.ts`, source);
  }
  writeFileSync(yaml, `title: Week 3\nexercises: [${ID}, bigger-target]`);
  const grade = ['grade', folder, '--assignment', yaml, '--out', out];
  execFileSync(process.execPath, ['dist/cli/touchpath.js', ...grade], { stdio: 'pipe' });
  await page.goto(pathToFileURL(`${out}/report.html`).href);
  for (const fold of await page.locator('summary').all()) await fold.click();
  await audit(page, 'report', PAIRS.flat());
});
