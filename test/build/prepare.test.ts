// The real npm and the real `prepare` step, offline, around a build that only notes that it ran.
import { cpSync, existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { attempt, output } from '../../scripts/users-shell.js';
import { folderOf } from '../classroom/support.js';

const { name, version, type, bin, files, scripts } = JSON.parse(readFileSync('package.json', 'utf8'));

const BUILD = `import { execSync } from 'node:child_process';
  import { appendFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
  if (process.env.BUILD_FAILS) process.exit(1);
  if (!(process.argv.includes('--if-changed') && existsSync('dist'))) {
    appendFileSync(process.env.BUILD_LOG, (process.env.TOUCHPATH_WEBCONTAINER_KEY ?? 'built') + '\\n');
    execSync('npm install');
    console.log('Noise');
    mkdirSync('dist/cli', { recursive: true });
    writeFileSync('dist/cli/touchpath.js', 'console.log("runs")');
  }`;

function setUp() {
  const checkout = folderOf({
    'package.json': JSON.stringify({ name, version, type, bin, files, scripts }),
    'package-lock.json': JSON.stringify({ lockfileVersion: 3, packages: { '': { name, version } } }),
    'scripts/build.js': BUILD,
    'src/index.ts': '',
  });
  for (const file of ['prepare', 'global-git-install', 'toolchain'].map((name) => `scripts/${name}.js`))
    cpSync(file, join(checkout, file));
  cpSync('bin', join(checkout, 'bin'), { recursive: true });
  output(checkout, 'git', 'init');
  output(checkout, 'git', 'add', '.');
  const author = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  output(checkout, 'git', ...author.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Start');

  const project = folderOf({ 'package.json': '{}', log: '' });
  const log = join(project, 'log');
  const settings = { npm_config_offline: 'true', npm_config_cache: folderOf(), BUILD_LOG: log };
  return {
    checkout,
    project,
    url: `git+${pathToFileURL(checkout).href}`,
    npm: (cwd, args, env = {}) => attempt(cwd, 'npm', args, { ...settings, ...env }),
    builds: () => readFileSync(log, 'utf8'),
    touchpath: (folder) => attempt(project, join(project, folder, 'touchpath'), []),
  };
}

describe.skipIf(process.platform === 'win32')('prepare', () => {
  test('installing the dependencies of a checkout builds nothing, and the command says how to build', () => {
    const { checkout, npm, builds } = setUp();
    expect([npm(checkout, ['ci']).status, npm(checkout, ['install']).status]).toEqual([0, 0]);
    expect(builds()).toBe('');
    expect(attempt(checkout, 'node', [bin.touchpath])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('npm run build'),
    });
  });

  test('packing builds once, without the settings, and the tarball needs no build', () => {
    const { checkout, project, npm, builds } = setUp();
    const { stdout } = npm(checkout, ['pack', '--silent'], { TOUCHPATH_WEBCONTAINER_KEY: 'a secret' });
    expect(stdout).toBe(`${name}-${version}.tgz\n`);
    output(project, 'tar', '-xzf', join(checkout, stdout.trim()));
    expect(npm(project, ['install', './package']).status).toBe(0);
    expect(output(project, 'node_modules/.bin/touchpath')).toBe('runs\n');
    expect(builds()).toBe('built\n');
  });

  test.each([[[]], [['--global']], [['--global', '--install-links']]])(
    'an install from git with %j builds once, and works',
    (options) => {
      const { project, url, npm, builds, touchpath } = setUp();
      expect(npm(project, ['install', ...options, '--prefix', project, url])).toMatchObject({ status: 0 });
      expect(touchpath(options.length > 0 ? 'bin' : 'node_modules/.bin').stdout).toBe('runs\n');
      expect(builds()).toBe('built\n');
    },
  );

  test('a global install from git can be made again, and removed', () => {
    const { project, url, npm, touchpath } = setUp();
    const globally = (...args) => npm(project, [...args, '--global', '--prefix', project]).status;
    expect([globally('install', url), globally('install', url)]).toEqual([0, 0]);
    expect(touchpath('bin').stdout).toBe('runs\n');
    globally('uninstall', name);
    expect(readdirSync(join(project, 'lib/node_modules'))).toEqual([]);
  });

  test('a global install of the checkout builds it, and stays a link to it', () => {
    const { checkout, project, npm, touchpath } = setUp();
    npm(checkout, ['install', '--global', '--prefix', project, '.']);
    expect(touchpath('bin').stdout).toBe('runs\n');
    expect(lstatSync(join(project, 'lib/node_modules', name)).isSymbolicLink()).toBe(true);
  });

  test('a build that fails stops the install, and says what else to try', () => {
    const { project, url, npm } = setUp();
    const { status, stderr } = npm(project, ['install', url], { BUILD_FAILS: '1' });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/could not be built.*npm pack/s)]);
    expect(existsSync(join(project, 'node_modules', name))).toBe(false);
  });

  test('a package that was never built says so', () => {
    const { checkout, project, npm, touchpath } = setUp();
    const unprepared = { name, version, type, bin, files };
    cpSync(folderOf({ 'package.json': JSON.stringify(unprepared) }), checkout, { recursive: true });
    npm(project, ['install', '--install-links', checkout]);
    expect(touchpath('node_modules/.bin')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('its "prepare" script did not run'),
    });
  });
});
