// Before a release: installs the last commit in each way that a user might, and tries it. It uses the registry.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureInstalled, fail } from './toolchain.js';
import { attempt, output, writeFiles } from './users-shell.js';

const ALL = ['tarball-local', 'tarball-global', 'git-local', 'git-global'];
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !ALL.includes(name));
if (unknown !== undefined) fail(`There is no install "${unknown}". Choose from: ${ALL.join(', ')}.`);

ensureInstalled();
const { checkLibrary, COMMAND_CHECKS } = await import('./install-checks.js');

const root = mkdtempSync(join(tmpdir(), 'touchpath-installs-'));
const newFolder = (parent) => mkdtempSync(join(parent, 'a folder 文-'));

/** Reports how a step went, and returns whether it worked. */
async function step(name, work) {
  const start = Date.now();
  try {
    await work();
    console.log(`ok    ${name} (${Math.round((Date.now() - start) / 1000)} s)`);
    return true;
  } catch (error) {
    console.log(`FAIL  ${name}\n${error.message}`);
    process.exitCode = 1;
    return false;
  }
}

let tarball;
function packFreshClone() {
  const clone = newFolder(root);
  output('.', 'git', 'clone', '--quiet', '.', clone);
  const file = join(clone, output(clone, 'npm', 'pack', '--silent').trim());
  console.log(`      The tarball is ${(statSync(file).size / 1e6).toFixed(1)} MB.`);
  return file;
}

function install(source, project, options) {
  const spec = source === 'git' ? `git+${pathToFileURL('.').href}` : (tarball ??= packFreshClone());
  const { status, stderr } = attempt(project, 'npm', ['install', ...options, spec]);
  assert.equal(status, 0, stderr);
  assert.doesNotMatch(stderr, /EBADENGINE|deprecated/);
}

const versions = ['node', 'npm'].map((tool) => `${tool} ${output(root, tool, '--version').trim()}`);
console.log(`Commit ${output('.', 'git', 'rev-parse', '--short', 'HEAD').trim()}, ${versions.join(', ')}`);
if (output('.', 'git', 'status', '--porcelain')) console.log('Changes that are not committed are left out.');

for (const name of asked.length > 0 ? asked : ALL) {
  const [source, place] = name.split('-');
  const isGlobal = place === 'global';
  const project = writeFiles(newFolder(root), { 'package.json': '{}' });
  const options = isGlobal ? ['--global', '--prefix', project] : [];
  if (!(await step(`${name}: install`, () => install(source, project, options)))) continue;

  const touchpath = join(project, isGlobal ? 'bin' : 'node_modules/.bin', 'touchpath');
  for (const [command, check] of Object.entries(COMMAND_CHECKS)) {
    await step(`${name}: ${command}`, () => check(touchpath, newFolder(root)));
  }
  if (!isGlobal) await step(`${name}: the library`, () => checkLibrary(newFolder(project)));
}

if (process.exitCode) console.log(`The installs are left in ${root}`);
else rmSync(root, { recursive: true });
