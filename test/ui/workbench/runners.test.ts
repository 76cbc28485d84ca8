import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { siteSettings } from '../../../src/build/site-settings.js';
import { compile } from '../../support/webcontainer/compile.js';
import { ApiDouble } from '../../support/webcontainer/double.js';
import { ScriptedMachine } from '../../support/webcontainer/scripted-machine.js';

const BUILT_IN = { status: 'failed', message: 'from the built-in runner' };
const builtIn = { grade: vi.fn(), warmUp: vi.fn(), compile };
let machine: ScriptedMachine, api: ApiDouble, fetched: string[], stored: Map<string, string>, Runners;

beforeEach(async () => {
  machine = new ScriptedMachine();
  api = new ApiDouble(machine);
  fetched = [];
  stored = new Map();
  builtIn.grade.mockReset().mockResolvedValue(BUILT_IN);
  builtIn.warmUp.mockReset();
  vi.resetModules();
  vi.doMock('@webcontainer/api', () => ({
    WebContainer: api.WebContainer,
    configureAPIKey: api.configureAPIKey,
  }));
  vi.doMock('../../../src/ui/workbench/runners/built-in-runner.js', () => builtIn);
  vi.stubGlobal('crossOriginIsolated', true);
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key),
    setItem: (...pair) => stored.set(...pair),
  });
  vi.stubGlobal('fetch', async (url) => {
    fetched.push(url);
    return Response.json(url.includes('suite') ? { points: 4 } : { 'package.json': '{}' });
  });
  ({ Runners } = await import('../../../src/ui/workbench/runners/runners.js'));
});
afterEach(() => vi.unstubAllGlobals().unstubAllEnvs());

function open(choice?: string) {
  const runners = new Runners('pager');
  runners.restore();
  if (choice) runners.choose(choice);
  return runners;
}

const check = (runners) => runners.grade('export default 1;', new AbortController().signal);
const untilSpawned = (...programs: string[]) =>
  expect.poll(() => machine.processes.map(({ program }) => program), { timeout: 30_000 }).toEqual(programs);

test('warms up and grades with the built-in runner, and leaves WebContainer alone', async () => {
  const runners = open();
  runners.warmUp();
  await vi.dynamicImportSettled();
  expect(builtIn.warmUp).toHaveBeenCalledOnce();
  expect(await check(runners)).toBe(BUILT_IN);
  expect([fetched, api.boots]).toEqual([[], []]);
});

test('installs when WebContainer is chosen, and fetches the suite only for a check', async () => {
  const runners = open('webcontainer');
  await untilSpawned('npm');
  expect(fetched).toEqual(['/workers/webcontainer.json']);
  const verdict = check(runners);
  machine.latest.end(0);
  await untilSpawned('npm', 'node');
  machine.finishVitest();
  expect(await verdict).toMatchObject({ status: 'passed', score: 4 });
  expect(builtIn.grade).not.toHaveBeenCalled();
});

test('takes the site’s default and key, and starts only at the warm-up', async () => {
  vi.stubEnv('TOUCHPATH_RUNNER', 'webcontainer').stubEnv('TOUCHPATH_WEBCONTAINER_KEY', 'wc_key');
  const runners = open();
  expect(runners.state).toEqual({ choice: 'webcontainer', progress: { phase: 'idle' } });
  runners.warmUp();
  await untilSpawned('npm');
  expect(api.key).toBe('wc_key');
  runners.choose('built-in');
  await expect.poll(() => machine.latest.isKilled).toBe(true);
  expect(open().state.choice).toBe('built-in');
});

test('opens with the choice that an earlier release stored', () => {
  stored.set('touchpath:runner', 'webcontainer');
  expect(open().state.choice).toBe('webcontainer');
});

test('ignores a stored choice that it does not know', () => {
  stored.set('touchpath:runner', 'deno');
  expect(open().state.choice).toBe('built-in');
});

test('falls back when the install fails, and stays there until it is chosen again', async () => {
  const runners = open('webcontainer');
  const verdict = check(runners);
  await untilSpawned('npm');
  await vi.dynamicImportSettled();
  machine.latest.end(1);
  expect(await verdict).toBe(BUILT_IN);
  expect(runners.state.fallback).toEqual({ cause: 'install', detail: 'npm ended with code 1.' });
  expect(await check(runners)).toBe(BUILT_IN);
  await untilSpawned('npm');
  runners.choose('webcontainer');
  await untilSpawned('npm', 'npm');
  expect(runners.state.fallback).toBeUndefined();
  runners.cancel();
});

test('falls back when the site lacks the project', async () => {
  vi.stubGlobal('fetch', async (url) => new Response('{}', { status: url.includes('suite') ? 200 : 404 }));
  const runners = open('webcontainer');
  expect(await check(runners)).toBe(BUILT_IN);
  expect(runners.state).toMatchObject({ fallback: { cause: 'load' }, progress: { phase: 'idle' } });
});

test('cancelled while its files load, it neither boots nor falls back', async () => {
  const runners = open('webcontainer');
  const verdict = check(runners);
  runners.cancel();
  await expect(verdict).rejects.toMatchObject({ name: 'AbortError' });
  await vi.dynamicImportSettled();
  await expect.poll(() => fetched).toContain('/workers/webcontainer.json');
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect(runners.state).toEqual({ choice: 'webcontainer', progress: { phase: 'idle' } });
  expect([api.boots, builtIn.grade.mock.calls]).toEqual([[], []]);
});

test('a build refuses a runner that does not exist', () => {
  expect(() => siteSettings({ TOUCHPATH_RUNNER: 'WebContainers' })).toThrow(
    'TOUCHPATH_RUNNER is "WebContainers", and must be built-in or webcontainer.',
  );
  expect(siteSettings({ TOUCHPATH_RUNNER: '' })).toEqual(siteSettings({ TOUCHPATH_RUNNER: 'built-in' }));
});
