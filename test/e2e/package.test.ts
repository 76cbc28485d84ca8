// The tarball, unpacked outside the checkout, with nothing in reach but the dependencies that it declares.
import { test as base, expect } from '@playwright/test';
import { build } from 'esbuild';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import semver from 'semver';
import { checkLibrary, COMMAND_CHECKS } from '../../scripts/install-checks.js';
import { output } from '../../scripts/users-shell.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

const test = base.extend({
  installed: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find dependencies.
    async ({}, use) => {
      const root = mkdtempSync(join(tmpdir(), 'touchpath 文-'));
      const project = join(root, 'project');
      const folder = join(project, 'node_modules/touchpath');
      mkdirSync(folder, { recursive: true });
      const pack = ['pack', '--offline', '--ignore-scripts', '--silent', '--pack-destination', root];
      const tarball = output('.', 'npm', ...pack).trim();
      output(root, 'tar', '-xzf', tarball, '--strip-components=1', '-C', folder);
      for (const name of Object.keys(manifest.dependencies)) {
        const link = join(project, 'node_modules', name);
        mkdirSync(dirname(link), { recursive: true });
        symlinkSync(resolve('node_modules', name), link);
      }
      const files = readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map(({ parentPath, name }) => relative(folder, join(parentPath, name)));
      await use({ root, project, folder, files, read: (file) => readFileSync(join(folder, file), 'utf8') });
      rmSync(root, { recursive: true });
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});

test.skip(process.platform === 'win32', 'The checks start the command as a Unix shell does.');

for (const [name, check] of Object.entries(COMMAND_CHECKS)) {
  test(`the packed command can ${name}`, ({ installed: { root, folder } }) =>
    check(join(folder, manifest.bin.touchpath), mkdtempSync(join(root, 'work-'))));
}

test('the packed library type-checks strictly, and runs', ({ installed: { project } }) =>
  checkLibrary(join(project, 'app')));

test('the tarball holds the build and little else', ({ installed: { files } }) => {
  expect(files.filter((file) => !/^dist\/(cli|lib|site)\//.test(file)).sort()).toEqual([
    'LICENSE',
    'README.md',
    'bin/touchpath.js',
    'package.json',
    'scripts/prepare.js',
  ]);
  expect(files.filter((file) => /\.(map|tsbuildinfo)$/.test(file))).toEqual([]);
  expect(files).toContain('dist/site/.nojekyll');
});

test('it names no folder of this machine, and no registry', ({ installed: { files, read } }) => {
  const registry = new URL(output('.', 'npm', 'config', 'get', 'registry')).host;
  const places = [process.cwd(), homedir()].map((folder) => RegExp.escape(`${folder}/`));
  const telling = new RegExp(`(?<![\\w.])(${places.join('|')})|${RegExp.escape(registry)}|registry\\.npmjs`);
  expect(files.filter((file) => telling.test(read(file)))).toEqual([]);
});

test('its dependencies are exactly the packages that it imports', async ({
  installed: { folder, files },
}) => {
  const { metafile } = await build({
    absWorkingDir: folder,
    entryPoints: files.filter(
      (file) => /^dist\/(cli|lib)\/.*\.js$/.test(file) && !file.includes('harness.js'),
    ),
    bundle: true,
    external: ['*'],
    format: 'esm',
    outdir: 'unwritten',
    write: false,
    metafile: true,
  });
  const imported = Object.values(metafile.inputs)
    .flatMap(({ imports }) => imports.map(({ path }) => path))
    .filter((path) => !/^(\.|node:|<runtime>)/.test(path))
    .map((path) => /^(@[^/]+\/)?[^/]+/.exec(path)[0]);
  expect([...new Set(imported)].sort()).toEqual(Object.keys(manifest.dependencies).sort());
});

test('all that is installed with it accepts the oldest Node that it does', () => {
  const oldest = semver.minVersion(manifest.engines.node);
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const refusing = Object.entries(packages).filter(
    ([, { dev, engines }]) => !dev && !semver.satisfies(oldest, engines?.node ?? '*'),
  );
  expect(refusing.map(([path]) => path)).toEqual([]);
});

test('what is bundled has its licence beside it', ({ installed: { read } }) => {
  const inBoth = ['vitest', 'chai', '@rgrove/parse-xml', '@fontsource-variable/inter'];
  const inSite = ['preact', '@codemirror/view', 'typescript', 'sucrase', '@astrojs/starlight', 'pagefind'];
  for (const [part, names] of Object.entries({ cli: inBoth, site: [...inBoth, ...inSite] })) {
    const text = read(`dist/${part}/licenses.txt`);
    expect(text.match(/^\S+(?= \d\S+\n={80}$)/gm)).toEqual(expect.arrayContaining(names));
    for (const file of [
      'LICENSE',
      'node_modules/chai/LICENSE',
      'node_modules/@fontsource-variable/inter/LICENSE',
    ])
      expect(text.includes(readFileSync(file, 'utf8').replaceAll('\r\n', '\n').trim()), file).toBe(true);
  }
});
