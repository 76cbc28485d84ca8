import { build } from 'esbuild';
import { cp, mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { ExerciseSummary } from '../grader/exercise.js';
import { bundleQuickJsHarness } from './bundle-harness.js';
import { noteBundled } from './bundled-files.js';
import type { Exercise } from './catalogue.js';
import { compileExercise } from './compile-exercise.js';
import { writeLicences } from './licences.js';
import { inProject } from './paths.js';
import { readContents } from './read-contents.js';

/** Builds the command, and beside it the files that src/cli/installed.ts reads. */
export async function buildCli(folder: string, exercises: readonly Exercise[]): Promise<void> {
  await rm(folder, { recursive: true, force: true });
  await mkdir(join(folder, 'exercises'), { recursive: true });
  await mkdir(join(folder, 'contents'));
  await build({
    entryPoints: {
      touchpath: inProject('src/cli/touchpath.ts'),
      autograder: inProject('src/cli/autograder.ts'),
      'quickjs-thread': inProject('src/grader/quickjs/thread.ts'),
    },
    outdir: folder,
    bundle: true,
    // Each command is loaded only when it is called.
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
  });
  const styles = await build({
    entryPoints: [inProject('src/classroom/report/report.css')],
    outdir: folder,
    bundle: true,
    minify: true,
    loader: { '.woff2': 'dataurl', '.svg': 'dataurl' },
    metafile: true,
  });
  noteBundled(styles.metafile);
  await cp(inProject('src/scaffold'), join(folder, 'scaffold'), { recursive: true });
  await cp(inProject('src/classroom/gradescope'), join(folder, 'gradescope'), {
    recursive: true,
    filter: (file) => !file.endsWith('.ts'),
  });
  await writeFile(join(folder, 'quickjs-harness.js'), await bundleQuickJsHarness());
  await writeFile(join(folder, 'exercises.json'), JSON.stringify(exercises.map(summarize)));
  await Promise.all(
    exercises.map(async (exercise) => {
      const file = `${exercise.id}.json`;
      await writeFile(join(folder, 'exercises', file), JSON.stringify(await compileExercise(exercise)));
      await writeFile(join(folder, 'contents', file), JSON.stringify(readContents(exercise)));
    }),
  );
  await writeLicences(folder);
}

function summarize({ id, title, chapter, difficulty, points }: Exercise): ExerciseSummary {
  return { id, title, chapter, difficulty, points };
}
