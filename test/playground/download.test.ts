import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createNode, idMaker } from '../../src/playground/edit-tree.js';
import { PRESETS } from '../../src/playground/presets/index.js';
import { hasCode, scenarioText } from '../../src/playground/sketch.js';
import { withClassFor } from '../../src/playground/write-class.js';
import { hasKey, WIDGETS } from '../../src/scenario/device/widgets.js';
import { playScenario, readScenarios } from '../../src/scenario/index.js';
import { formatCall } from '../../src/scenario/log-line.js';
import { drag, tap } from '../../src/testing/index.js';
import { withoutRelays } from '../../src/ui/log/routine.js';
import { anySketch } from './any-sketch.js';
import { preset, run, sketch } from './support.js';

/** The calls as the page's trace lists them, and as `touchpath trace` does for the download. */
async function bothLogs(played) {
  const { records, end, problem } = await run(played);
  expect(problem).toBeUndefined();
  const shown = withoutRelays(records.filter(({ kind }) => kind === 'call'));
  const [scenario] = readScenarios(scenarioText(played, end));
  return [
    playScenario(scenario).log.filter((line) => !line.includes(' # ')),
    shown.map((call) => `${call.time} ${call.view} ${formatCall(call)}`),
  ];
}

test.each(Object.keys(PRESETS).filter((id) => !hasCode(preset(id))))(
  'the download of %s makes the same calls',
  async (id) => {
    const [traced, shown] = await bothLogs(preset(id));
    expect(shown.length).toBeGreaterThan(3);
    expect(traced).toEqual(shown);
  },
);

test('so does that of any tree, with any switches', { timeout: 60_000 }, () =>
  fc.assert(
    fc.asyncProperty(anySketch, async (played) => {
      const [traced, shown] = await bothLogs(played);
      expect(traced).toEqual(shown);
    }),
    { numRuns: 150, seed: 1 },
  ),
);

test('a version 1 download plays as it did', () => {
  const sample = (name) => readFileSync(`test/playground/fixtures/${name}`, 'utf8');
  const [scenario] = readScenarios(sample('download-v1.json'));
  expect(playScenario(scenario).log).toEqual(sample('download-v1.log').trimEnd().split('\n'));
});

test('a download holds no code, and plays the stock widget', async () => {
  const coded = preset('velocity-units');
  const text = scenarioText(coded, 1000);
  expect(text).not.toContain('VelocityTracker');
  expect(playScenario(readScenarios(text)[0]).log).toContain('0 pad onTouchEvent DOWN [0:20,420] -> false');
});

test.each(WIDGETS.filter((type) => hasKey(type, 'class')))(
  'a new class for a %s changes nothing yet',
  async (type) => {
    const node = createNode(type, { id: 'root', type: 'FrameLayout' }, idMaker());
    const plain = sketch(node, drag([180, 30], [180, 300]));
    expect((await run(withClassFor(plain, node))).records).toEqual((await run(plain)).records);
  },
);

test('a class that is missing, or extends another widget, is named', async () => {
  const tree = { id: 'a', type: 'Button', class: 'Mine' };
  for (const code of ['', 'class Mine {}']) {
    const { problem } = await run(sketch(tree, tap([1, 1]), code));
    expect(problem.message).toContain('The code has no class Mine that extends Button.');
  }
});

test.each(['', 'export ', 'export default '])('"%sclass" can be a view’s class', async (prefix) => {
  const code = `import { View } from 'touchpath/engine';\n${prefix}class Mine extends View { onTouchEvent() { console.log('mine'); } }`;
  expect((await run(sketch({ id: 'a', type: 'View', class: 'Mine' }, tap([1, 1]), code))).output).toEqual([
    'mine',
  ]);
});
