// Runs commands as someone outside the checkout would: on their own Node, with none of the project's tools.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

const SET_BY_NPM_RUN = /^(npm_(package|lifecycle)_|npm_(command|config_local_prefix)$|INIT_CWD$)/;

export const USERS_ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !SET_BY_NPM_RUN.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !/node_modules[\\/](\.bin|node[\\/]bin)$/.test(folder))
    .join(delimiter),
};

export function attempt(cwd, command, args, env = {}) {
  const options = { cwd, env: { ...USERS_ENV, ...env }, encoding: 'utf8', maxBuffer: Infinity };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Returns what the command printed on stdout. If it fails, throws with all that it printed. */
export function output(cwd, command, ...args) {
  const { status, stdout, stderr } = attempt(cwd, command, args);
  if (status !== 0)
    throw new Error(`${[command, ...args].join(' ')} exited with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
