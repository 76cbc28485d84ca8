// The scripts start on the user's own Node, before anything is installed, so they import only from Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const WINDOWS = process.platform === 'win32';
/** Astro needs a newer Node than the course does. The dev dependency `node` brings one. */
const NODE = resolve('node_modules/node/bin', WINDOWS ? 'node.exe' : 'node');

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Runs a command in view of the user, and ends the script if it fails. */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { stdio: 'inherit', ...options });
  if (error) fail(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

export function runNode(args) {
  const PATH = `${dirname(NODE)}${delimiter}${process.env.PATH}`;
  run(NODE, args, { env: { ...process.env, PATH, ASTRO_TELEMETRY_DISABLED: '1' } });
}

/** Runs a command that an installed package brings. */
export function runTool(packageName, args, command = packageName) {
  const folder = join('node_modules', packageName);
  runNode([join(folder, readJson(join(folder, 'package.json')).bin[command]), ...args]);
}

function isInstalled() {
  return Object.entries(readJson('package-lock.json').packages).every(([folder, { version, optional }]) => {
    if (folder === '' || optional) return true;
    const manifest = join(folder, 'package.json');
    return existsSync(manifest) && readJson(manifest).version === version;
  });
}

/** Installs the locked dependencies. If they are there already, npm is not run, so no network is needed. */
export function ensureInstalled() {
  const npm = (...args) => run('npm', args, { shell: WINDOWS });
  if (!isInstalled()) {
    console.error('Installing the dependencies…');
    npm('install', '--include=dev', '--no-save', '--no-audit', '--no-fund', '--loglevel=error');
  }
  // Its install script is what fetches the binary, and an earlier install may have skipped scripts.
  if (!existsSync(NODE)) npm('rebuild', 'node', '--ignore-scripts=false');
  if (!existsSync(NODE))
    fail(`The build needs ${NODE}. Let npm run the install script of the package "node".`);
}
