import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { WebContainerRunner } from '../../../src/grader/webcontainer/webcontainer-runner.js';
import { compile } from '../../support/webcontainer/compile.js';
import { ApiDouble } from '../../support/webcontainer/double.js';
import { ScriptedMachine } from '../../support/webcontainer/scripted-machine.js';

const exercise = { points: 4, scene: 'the scene', suite: 'the suite' };
const SOURCE = 'export default class {}';
const never = () => new Promise<void>(() => {});
const pass = async (seconds = 0) => {
  await vi.dynamicImportSettled();
  await vi.advanceTimersByTimeAsync(seconds * 1000);
};

let machine: ScriptedMachine, api: ApiDouble, runner: WebContainerRunner, progress;
beforeEach(() => {
  vi.useFakeTimers();
  machine = new ScriptedMachine();
  api = new ApiDouble(machine);
  progress = [];
  const onProgress = (next) => progress.push(next);
  runner = new WebContainerRunner({
    api,
    compile,
    project: { 'package.json': '{}' },
    apiKey: 'key',
    onProgress,
  });
});
afterEach(() => vi.useRealTimers());

/** Starts a check and takes it as far as a phase. `outcome` is its verdict or its error. */
async function checkUpTo(phase: string, source = SOURCE) {
  const stop = new AbortController();
  const outcome = runner.grade(source, exercise, { signal: stop.signal }).catch((error) => error);
  await pass();
  if (phase === 'run' && machine.latest.program === 'npm') {
    machine.latest.end(0);
    await pass();
  }
  return { outcome, stop };
}

async function expectNextCheckToPass() {
  const { outcome } = await checkUpTo('run');
  machine.finishVitest();
  expect(await outcome).toMatchObject({ status: 'passed', score: 4 });
}

const programs = () => machine.processes.map(({ program }) => program);

test('boots and installs once, with the key set first, and clears each check away', async () => {
  expect(api.boots).toEqual([]);
  await expectNextCheckToPass();
  await expectNextCheckToPass();
  expect([api.key, api.boots]).toEqual(['key', [{ coep: 'require-corp' }]]);
  expect(programs()).toEqual(['npm', 'node', 'node']);
  expect([...machine.files.keys()]).toEqual(['package.json']);
});

test('tells each phase, and npm’s latest line without terminal codes', async () => {
  void runner.prepare();
  await pass();
  machine.latest.print('first\r\n\x1b[1G\x1b[32mnpm\x1b[39m http fetch vitest\r\n\x1b[');
  await pass();
  expect(progress.at(-1)).toEqual({ phase: 'install', line: 'npm http fetch vitest' });
  await expectNextCheckToPass();
  await pass();
  expect(progress.map(({ phase }) => phase).join()).toMatch(/^boot,.*install,.*run,ready$/);
});

test('goes by vitest’s report, whatever the journal or the exit code say', async () => {
  const { outcome } = await checkUpTo('run');
  machine.finishVitest('failed');
  machine.writeInCheck(
    'journal',
    '{"kind":"collected","names":["x"]}\n{"kind":"result","test":0}\n{"kind":"done"}\n',
  );
  expect(await outcome).toMatchObject({
    status: 'failed',
    score: 0,
    tests: [{ name: 'a tap > clicks', status: 'failed' }],
  });
});

test.each([
  ['const x = ;', 'compile-error'],
  ["import 'node:fs';", 'compile-error'],
  [' '.repeat(100_001), 'refused'],
])('judges a file that cannot run without booting (%#)', async (source, status) => {
  expect(await runner.grade(source, exercise)).toMatchObject({ status });
  expect(api.boots).toEqual([]);
});

describe('cancelling', () => {
  test('a boot leads to no install, and the next check uses the same boot', async () => {
    const booted = Promise.withResolvers<void>();
    api.whileBooting = () => booted.promise;
    const { outcome, stop } = await checkUpTo('boot');
    stop.abort();
    runner.dispose();
    expect(await outcome).toBe(stop.signal.reason);
    booted.resolve();
    await pass(1);
    expect([programs(), progress.at(-1)]).toEqual([[], { phase: 'idle' }]);
    await expectNextCheckToPass();
    expect(api.boots).toHaveLength(1);
  });

  test('an install kills npm, and the next starts from nothing', async () => {
    const { outcome } = await checkUpTo('install');
    machine.write('node_modules/vitest/half', '');
    runner.dispose();
    expect(await outcome).toMatchObject({ name: 'AbortError' });
    expect(machine.latest.isKilled).toBe(true);
    await expectNextCheckToPass();
    expect(programs()).toEqual(['npm', 'npm', 'node']);
    expect(machine.files.has('node_modules/vitest/half')).toBe(false);
  });

  test('only the check leaves the install to the next one', async () => {
    (await checkUpTo('install')).stop.abort();
    await expectNextCheckToPass();
    expect(programs()).toEqual(['npm', 'node']);
  });

  test('a run kills vitest, and keeps the install', async () => {
    const { outcome, stop } = await checkUpTo('run');
    stop.abort();
    runner.dispose();
    expect(await outcome).toBe(stop.signal.reason);
    await pass();
    expect([machine.latest.isKilled, progress.at(-1)]).toEqual([true, { phase: 'ready' }]);
    await expectNextCheckToPass();
    expect(programs()).toEqual(['npm', 'node', 'node']);
  });

  test('a process that is still being spawned kills it when it comes', async () => {
    const spawned = Promise.withResolvers<void>();
    machine.whileSpawning = () => spawned.promise;
    const { outcome } = await checkUpTo('install');
    runner.dispose();
    await outcome;
    spawned.resolve();
    await pass();
    expect(machine.latest.isKilled).toBe(true);
  });
});

describe('a failure names its phase:', () => {
  test.each([
    ['boot', 30],
    ['install', 120],
    ['run', 120],
  ])('%s past its %i s', async (phase, pastSeconds) => {
    if (phase === 'boot') api.whileBooting = never;
    const { outcome } = await checkUpTo(phase);
    await pass(pastSeconds - 1);
    expect(progress.at(-1)).toEqual({ phase });
    await pass(1);
    expect(await outcome).toMatchObject({ name: 'ContainerFailure', phase, pastSeconds });
    if (phase !== 'boot') expect(machine.latest.isKilled).toBe(true);
  });

  test('a boot that is refused, which may be tried again', async () => {
    api.whileBooting = vi.fn().mockRejectedValueOnce('no licence');
    expect(await (await checkUpTo('boot')).outcome).toMatchObject({ phase: 'boot', message: 'no licence' });
    await expectNextCheckToPass();
  });

  test('an install that fails, with npm’s last words', async () => {
    const { outcome } = await checkUpTo('install');
    machine.latest.print('npm error 503\r\n');
    await pass();
    machine.latest.end(1);
    expect(await outcome).toMatchObject({
      phase: 'install',
      message: 'npm ended with code 1.\nnpm error 503',
    });
    await expectNextCheckToPass();
  });

  test('an error of the container’s own', async () => {
    const { outcome } = await checkUpTo('install');
    api.container.errorListeners.forEach((listener) => listener({ message: 'out of memory' }));
    expect(await outcome).toMatchObject({ phase: 'install', message: 'out of memory' });
  });

  test.each([
    ['journal', '', /ended early, with code 0/],
    [
      'journal',
      '{"kind":"stopped","status":"passed","problem":{"message":""}}\n',
      /journal .* cannot be read/,
    ],
    ['report', '', /report cannot be read/],
    ['report', '{"testResults":[{}]}', /report cannot be read/],
  ] as const)('a %s that holds %j', async (file, text, message) => {
    const { outcome } = await checkUpTo('run');
    machine.finishVitest();
    machine.writeInCheck(file, text);
    expect(await outcome).toMatchObject({ phase: 'run', message: expect.stringMatching(message) });
  });
});

describe('the limit on a step', () => {
  const IN_A_TEST = '{"kind":"collected","names":["a tap"]}\n{"kind":"step","test":0}\n{"kind":"res';

  test('stops a test that hangs, and names it', async () => {
    const { outcome } = await checkUpTo('run');
    machine.writeInCheck('journal', IN_A_TEST);
    await pass(5);
    expect(machine.latest.isKilled).toBe(false);
    await pass(2);
    expect(await outcome).toMatchObject({ status: 'timeout', message: expect.stringContaining('"a tap"') });
    expect(machine.latest.isKilled).toBe(true);
  });

  test('counts neither the install nor the start and end of vitest', async () => {
    const { outcome } = await checkUpTo('install');
    await pass(100);
    machine.latest.end(0);
    await pass(70);
    machine.writeInCheck('journal', '{"kind":"step"}\n{"kind":"done"}\n');
    await pass(40);
    machine.finishVitest();
    expect(await outcome).toMatchObject({ status: 'passed' });
  });
});
