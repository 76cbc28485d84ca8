// The site as a university might host it: under a sub-path, over plain HTTP, on a server that knows nothing of it.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hashInputs } from '../../scripts/dist.js';
import { startPlainHost } from '../support/plain-host.js';
import { test as base, expect } from './fixtures.js';

export const BASE = '/~ana/cs.101/';
export const FOLDER = '.cache/hosted/site';
/** Browsers give loopback what they deny to other plain HTTP, so the server goes by a name. */
const HOST = 'course.test';
const STAMP = '.cache/hosted/inputs';
const BUILD = `const { build } = await import('astro');
  await build({ logLevel: 'error', outDir: '${FOLDER}', vite: { cacheDir: '.cache/hosted/vite' } });`;

/** The build is kept, because Playwright sets its fixtures up anew after each failure. */
function ensureHostedBuild() {
  const inputs = hashInputs();
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === inputs) return;
  rmSync('.cache/hosted', { recursive: true, force: true });
  execFileSync(process.execPath, ['--input-type=module', '--eval', BUILD], {
    env: { ...process.env, TOUCHPATH_BASE: BASE, ASTRO_TELEMETRY_DISABLED: '1' },
  });
  writeFileSync(STAMP, inputs);
}

export const test = base.extend({
  launchOptions: [
    ({ launchOptions }, use) => {
      const args = launchOptions.args.map((arg) => arg.replace('MAP *', `MAP ${HOST} 127.0.0.1, MAP *`));
      return use({ ...launchOptions, args: [...args, '--no-proxy-server'] });
    },
    { scope: 'worker' },
  ],
  host: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find dependencies.
    async ({}, use) => {
      ensureHostedBuild();
      const host = await startPlainHost(FOLDER, BASE);
      await use(host);
      host.stop();
    },
    { scope: 'worker', timeout: 600_000 },
  ],
  siteUrl: [({ host }, use) => use(`http://${HOST}:${host.port}${BASE}`), { scope: 'worker' }],
  /** The paths that the host could not answer, those outside the base too. Any that is left fails the test. */
  missed: [
    async ({ host }, use) => {
      await use(host.missed);
      expect(host.missed.splice(0)).toEqual([]);
    },
    { auto: true },
  ],
});
