#!/usr/bin/env node
// npm links this file, which is always there, so that an install that cannot work says why.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const command = new URL('../dist/cli/touchpath.js', import.meta.url);

function findProblem() {
  if (parseInt(process.versions.node) < 20)
    return `Touchpath needs Node 20 or later, and this is ${process.version}.`;
  if (existsSync(command)) return undefined;
  const root = fileURLToPath(new URL('..', import.meta.url));
  return existsSync(new URL('../src', import.meta.url))
    ? `Touchpath is not built. Run \`npm run build\` in ${root}`
    : `The Touchpath in ${root} was never built, because its "prepare" script did not run.\n` +
        'Install it again with scripts allowed, or install the tarball that `npm pack` makes in a checkout.';
}

const problem = findProblem();
if (problem) {
  console.error(`error: ${problem}`);
  process.exitCode = 2;
} else {
  await import(command.href);
}
