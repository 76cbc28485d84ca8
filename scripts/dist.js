import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runNode, runTool } from './toolchain.js';

const INPUT_FOLDERS = ['src', 'exercises', 'public', 'scripts'];
const INPUT_FILE = /\.(json|m?js|ts)$/;
const OUTPUTS = ['dist/site/index.html', 'dist/cli/touchpath.js', 'dist/lib/xml/index.js'];
const STAMP = 'dist/.inputs';

// Node 20.0 ignores `recursive`.
const filesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name),
  );

/** Stands for all that a build depends on: the sources, and the settings in the environment. */
export function hashInputs() {
  const files = [
    ...readdirSync('.').filter((name) => INPUT_FILE.test(name)),
    ...INPUT_FOLDERS.flatMap(filesIn),
  ];
  const settings = Object.entries(process.env).filter(([name]) => name.startsWith('TOUCHPATH_'));
  const hash = createHash('sha256').update(JSON.stringify(settings.sort()));
  for (const file of files.sort()) {
    if (statSync(file, { throwIfNoEntry: false })?.isFile())
      hash.update(`\0${file}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/** Builds the command into a folder, with the exercises that `ids` names, or else with them all. */
export async function buildCli(folder, { ids = [], scratch = '.cache' } = {}) {
  // Node cannot run the sources as they are: their imports name .js files.
  const outfile = join(scratch, 'build-cli.js');
  const { build } = await import('esbuild');
  const options = { bundle: true, platform: 'node', format: 'esm', packages: 'external' };
  await build({ entryPoints: ['src/build/main.ts'], outfile, absWorkingDir: process.cwd(), ...options });
  runNode([outfile, folder, ...ids]);
}

/** Builds the library, the command and the site into dist/. */
export async function build() {
  const inputs = hashInputs();
  console.error('Building…');
  rmSync('dist', { recursive: true, force: true });
  runTool('typescript', ['--project', 'tsconfig.lib.json'], 'tsc');
  await buildCli('dist/cli');
  runTool('astro', ['build']);
  // Last, so that a build that was interrupted never counts as current.
  writeFileSync(STAMP, inputs);
}

export async function ensureBuilt() {
  const isCurrent = [STAMP, ...OUTPUTS].every(existsSync) && readFileSync(STAMP, 'utf8') === hashInputs();
  if (!isCurrent) await build();
}
