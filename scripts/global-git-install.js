import { cpSync, existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from './toolchain.js';

/**
 * To install from git, npm runs a second npm in a temporary clone. That one inherits `--global`, and so replaces
 * the package's new folder with a link to the clone. The clone is then deleted, and npm reports success.
 * This puts the folder back, with its dependencies, for the first npm to unpack into.
 */
export function mendGlobalGitInstall() {
  const { npm_config_global, npm_config_location, npm_config_global_prefix, npm_package_resolved } =
    process.env;
  if (npm_config_global !== 'true' && npm_config_location !== 'global') return;
  const isHere = (path) => existsSync(path) && realpathSync(path) === realpathSync('.');
  // A link that was asked for, as by `npm install --global .`, is not being packed, and must stay.
  if (!isHere(npm_package_resolved)) return;

  const lib = process.platform === 'win32' ? '' : 'lib';
  const folder = join(npm_config_global_prefix, lib, 'node_modules', readJson('package.json').name);
  if (!isHere(folder) || !lstatSync(folder).isSymbolicLink()) return;

  unlinkSync(folder);
  mkdirSync(folder);
  for (const [path, { dev }] of Object.entries(readJson('package-lock.json').packages)) {
    if (path !== '' && !dev && existsSync(path))
      cpSync(path, join(folder, path), { recursive: true, verbatimSymlinks: true });
  }
}
