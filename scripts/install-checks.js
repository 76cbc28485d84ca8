// What must work once the package is installed. `npm test` asks it of an unpacked tarball, and
// `npm run try-installs` of real installs. Each check gets the command's path, and a new folder to work in.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import yauzl from 'yauzl';
import { attempt, output, USERS_ENV, writeFiles } from './users-shell.js';

const ID = 'pager-outer-intercept';
const TSC = resolve('node_modules/typescript/bin/tsc');
const read = (...path) => readFileSync(join(...path), 'utf8');
const solution = read('exercises', ID, 'solution.ts');
const WEEK = { 'week.yaml': `title: Week 3\nsite: https://example.edu/course\nexercises: [${ID}]` };

export const COMMAND_CHECKS = {
  async serve(touchpath, folder) {
    const server = spawn(touchpath, ['serve', '--port', '0'], { cwd: folder, env: USERS_ENV });
    try {
      const [said] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
      assert.match(String(said), /is at http/);
      const [home] = /http\S+/.exec(said);
      const page = await (await fetch(`${home}exercises/${ID}/`)).text();
      const assets = page.match(/(?<=")\/_astro\/[^"]+/g);
      const fetchedLater = ['workers/grader.js', 'pagefind/pagefind.js', `exercises/${ID}/suite.json`];
      for (const path of ['', ...assets, ...fetchedLater]) {
        assert.equal((await fetch(new URL(path, home), { method: 'HEAD' })).status, 200, path);
      }
    } finally {
      server.kill();
    }
  },

  list(touchpath, folder) {
    const ids = JSON.parse(output(folder, touchpath, 'list', '--json')).map(({ id }) => id);
    assert.deepEqual(ids.sort(), readdirSync('exercises').sort());
  },

  trace(touchpath, folder) {
    const file = resolve('test/conformance/press.json');
    const recorded = JSON.parse(read(file)).map(({ log }) => log);
    assert.deepEqual(JSON.parse(output(folder, touchpath, 'trace', file, '--json')), recorded);
  },

  'start and check'(touchpath, folder) {
    output(folder, touchpath, 'start', ID);
    const check = () => JSON.parse(attempt(folder, touchpath, ['check', ID, `${ID}.ts`, '--json']).stdout);
    assert.equal(check().status, 'failed');
    writeFiles(folder, { [`${ID}.ts`]: solution });
    assert.equal(check().status, 'passed');
    output(folder, 'node', TSC);
  },

  'new and verify'(touchpath, folder) {
    output(folder, touchpath, 'new', 'mine');
    const { exercises } = JSON.parse(output(folder, touchpath, 'verify', 'mine', 'bigger-target', '--json'));
    assert.deepEqual(
      exercises.map(({ id, ok }) => `${id} ${ok}`),
      ['mine true', 'bigger-target true'],
    );
  },

  assign(touchpath, folder) {
    const link = output(writeFiles(folder, WEEK), touchpath, 'assign', 'week.yaml');
    assert.match(link, /^https:\/\/example\.edu\/course\/assignment\/#v1\./);
  },

  grade(touchpath, folder) {
    writeFiles(folder, { [`class/ana/${ID}.ts`]: solution, [`class/bo/${ID}.ts`]: '(' });
    output(folder, touchpath, 'grade', 'class', '--out', 'out');
    const { students } = JSON.parse(read(folder, 'out/results.json'));
    assert.deepEqual(
      students.map(({ student, score }) => `${student} ${score}`),
      ['ana 10', 'bo 0'],
    );
    assert.match(read(folder, 'out/report.html'), /Inter/);
  },

  async gradescope(touchpath, folder) {
    output(writeFiles(folder, WEEK), touchpath, 'gradescope', 'week.yaml');
    const zip = await yauzl.openPromise(join(folder, 'autograder.zip'));
    for await (const entry of zip.eachEntry()) {
      writeFiles(folder, {
        [`source/${entry.fileName}`]: await buffer(await zip.openReadStreamPromise(entry)),
      });
    }
    writeFiles(folder, { [`submission/${ID}.ts`]: solution });
    output(folder, 'node', 'source/cli/autograder.js', folder);
    assert.equal(JSON.parse(read(folder, 'results/results.json')).score, 10);
    assert.match(read(folder, 'source/cli/licenses.txt'), /^vitest \d/m);
  },
};

const PROGRAM = `import { Device, MotionEvent, View } from 'touchpath/engine';
import { type Gesture, perform, settle, tap } from 'touchpath/testing';

const device = new Device({ density: 2 });
const activity = device.setContentView(\`<View xmlns:android="http://schemas.android.com/apk/res/android"
  android:id="@+id/box" android:layout_width="match_parent" android:layout_height="match_parent" />\`);
const box: View | null = activity.findViewById('box');
export const seen: string[] = [];
box?.setOnTouchListener((_, event) => seen.push(MotionEvent.actionToString(event.getAction())) > 0);
const gesture: Gesture = tap([5, 5]);
perform(device, gesture);
settle(device);
// @ts-expect-error The types are real ones, and not \`any\`.
export const wrong: string = box?.getWidth();
`;

/** Needs a folder inside the project that the package is installed in. */
export function checkLibrary(folder) {
  writeFiles(folder, { 'main.mts': PROGRAM });
  for (const [module, moduleResolution] of [
    ['node16', 'node16'],
    ['esnext', 'bundler'],
  ]) {
    // Neither the DOM's types nor Node's, and the package's declarations are checked too.
    const compilerOptions = {
      module,
      moduleResolution,
      strict: true,
      target: 'es2022',
      lib: ['es2022'],
      types: [],
    };
    writeFiles(folder, { 'tsconfig.json': JSON.stringify({ compilerOptions, files: ['main.mts'] }) });
    output(folder, 'node', TSC, '--skipLibCheck', 'false');
  }
  const script = `import('./main.mjs').then(({ seen }) => console.log(seen.join()))`;
  assert.equal(output(folder, 'node', '--eval', script), 'ACTION_DOWN,ACTION_UP\n');
}
