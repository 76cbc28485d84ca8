import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { writeLink } from '../../src/playground/link.js';
import { PRESETS } from '../../src/playground/presets/index.js';
import { SketchShelf } from '../../src/playground/shelf.js';
import { validateSketch } from '../../src/playground/sketch.js';
import { QUESTIONS } from '../../src/playground/why/index.js';
import { importLayout } from '../../src/playground/xml/import-layout.js';
import { faultsIn } from '../../src/ui/playground/faults.js';
import { FIELDS, readField } from '../../src/ui/playground/field-kinds.js';
import { PlaygroundStore } from '../../src/ui/playground/state.js';
import { wordsFor } from '../../src/ui/playground/words.js';
import { commonPhrases } from '../../src/words/common-phrases.js';
import { TRANSLATIONS } from '../../src/words/languages.js';
import { Phrasebook } from '../../src/words/phrasebook.js';
import { localLink, memory, preset, run } from '../playground/support.js';
import { englishClauses, textsOf, withEnglish } from './english-left.js';

const LAYOUT = readFileSync('test/playground/fixtures/product.xml', 'utf8');
const VIEW = { id: 'a', type: 'View' };
const DOWN = { t: 0, action: 'DOWN', pointers: [[0, 1, 1]] };
const SKETCH = { name: '', code: '', tree: VIEW, events: [DOWN] };
const ODD_VALUES = [
  undefined,
  null,
  true,
  -1e20,
  -1e9,
  0.5,
  1e9,
  '',
  'a b',
  'a'.repeat(600),
  [],
  [1],
  Array(40).fill({}),
  {},
];

function faultOf(attempt): string[] {
  try {
    attempt();
    return [];
  } catch (error) {
    return [error.message];
  }
}

const nested = (depth) =>
  depth ? { id: `a${depth}`, type: 'FrameLayout', children: [nested(depth - 1)] } : VIEW;
const group = (type, children) => ({ id: 'group', type, children });

const badSketches = () => [
  ...ODD_VALUES.flatMap((value) => [
    value,
    ...[...Object.keys(SKETCH), 'stray'].map((key) => ({ ...SKETCH, [key]: value })),
    ...[...Object.keys({ ...FIELDS.layout, ...FIELDS.switches }), 'touch', 'children', 'stray'].map(
      (key) => ({
        ...SKETCH,
        tree: { ...VIEW, [key]: value },
      }),
    ),
    ...[...Object.keys(DOWN), 'index', 'op'].map((key) => ({
      ...SKETCH,
      events: [{ ...DOWN, [key]: value }],
    })),
  ]),
  ...[
    nested(40),
    { ...VIEW, id: 'Activity' },
    { ...VIEW, rows: 3 },
    { ...VIEW, type: 'ListView', rows: 3000 },
    group('View', [VIEW]),
    group('FrameLayout', [VIEW, VIEW]),
    group('FrameLayout', Array(400).fill(VIEW)),
    group('ScrollView', [VIEW, { ...VIEW, id: 'b' }]),
  ].map((tree) => ({ ...SKETCH, tree })),
  ...[
    Array(3000).fill(DOWN),
    [{ ...DOWN, t: 5 }, DOWN],
    [{ ...DOWN, t: 20_000 }],
    [{ ...DOWN, index: 1 }],
    [{ ...DOWN, action: 'UP' }],
    [{ ...DOWN, action: 'POINTER_UP' }],
    [{ ...DOWN, pointers: [...DOWN.pointers, ...DOWN.pointers] }],
  ].map((events) => ({ ...SKETCH, events })),
];

const BAD_LAYOUTS = [
  '',
  '<\0V\0',
  '<menu/>',
  '<layout/>',
  '<View a:b="c"/>',
  '<View a="1" a="2"/>',
  '<View a=“1”/>',
  '<View a="&nbsp;"/>',
  '<View a="b & c"/>',
  '<View/>'.repeat(80_000),
  '<a>'.repeat(70) + '</a>'.repeat(70),
  '<ScrollView><View/><View/></ScrollView>',
];
const mistyped = fc
  .tuple(
    fc.nat(LAYOUT.length),
    fc.nat(3),
    fc.constantFrom('', ...'<>&"/=\0', '--', '<!--', '<?', '<?xml ', ']]>', '&#0;'),
  )
  .map(([at, cut, typed]) => LAYOUT.slice(0, at) + typed + LAYOUT.slice(at + cut));

async function visit(lang, storage, fragment?) {
  const store = new PlaygroundStore({
    words: wordsFor(lang),
    faults: faultsIn(lang),
    shelf: new SketchShelf(() => storage),
    connect: localLink,
    nextFrame: () => new Promise(() => {}),
    forgetLink() {},
  });
  await store.start(fragment);
  return store;
}

test('full-width digits and commas are read as numbers, and text is kept as typed', () => {
  expect(readField('sides', '８，16、8　16')).toEqual([8, 16, 8, 16]);
  expect(readField('size', '１２０')).toBe(120);
  expect(readField('text', '你好，１')).toBe('你好，１');
});

describe.each(TRANSLATIONS)('%s', (lang) => {
  const words = wordsFor(lang);
  const faults = faultsIn(lang);
  const untranslated = (messages) =>
    [...new Set(messages)]
      .map((message) => faults.translate(message))
      .filter((text) => !/\p{sc=Han}/u.test(text) || englishClauses(text.replace(/".*"/, ''), 2).length > 0);

  test('the interface', () => {
    const code = ['dispatch', 'request', 'Disallow', 'Event', 'intercept', 'child', 'res', 'layout'];
    const texts = textsOf(words).filter((text) => !text.includes('intercept ?'));
    expect(withEnglish(texts, code)).toEqual({});
  });

  test.each(Object.keys(PRESETS))('the preset %s names the same views, methods and figures', (id) => {
    const factsOf = (texts) => new Set(texts.join(' ').match(/`[^`]+`|\d+/g));
    expect(factsOf(words.presets[id])).toEqual(factsOf(wordsFor('en').presets[id]));
  });

  test('each answer to why', () => {
    const texts = Object.entries(words.why.answers).flatMap(([kind, answer]) =>
      // Only a click has a listener.
      QUESTIONS.filter((question) => kind !== 'no-listener' || question.startsWith('on')).flatMap(
        (question) =>
          ['`a`', '`b`'].flatMap((by) =>
            ['MOVE', 'UP'].map((action) => answer({ view: '`a`', by, question, action })),
          ),
      ),
    );
    expect(withEnglish(texts)).toEqual({});
  });

  test('each note on a pasted layout', () => {
    const texts = 'stand-in anchored included garbled left-out unread sample-content'
      .split(' ')
      .flatMap((kind) =>
        ['MyView', 'CoordinatorLayout'].map((what) => words.paste.note({ kind, what, type: 'FrameLayout' })),
      );
    expect(withEnglish(texts)).toEqual({});
  });

  test('why a sketch is refused', () => {
    const messages = badSketches().flatMap((sketch) => faultOf(() => validateSketch(sketch)));
    expect(messages.length).toBeGreaterThan(400);
    expect(untranslated(messages)).toEqual([]);
    expect(messages.flatMap((message) => faults.gapsIn(message))).toEqual([]);
  });

  test('why a layout is refused', () => {
    const messages = [...BAD_LAYOUTS, ...fc.sample(mistyped, { numRuns: 400, seed: 1 })].flatMap((xml) =>
      faultOf(() => importLayout(xml)),
    );
    expect(messages.length).toBeGreaterThan(150);
    expect(untranslated(messages)).toEqual([]);
    expect(messages.flatMap((message) => faults.gapsIn(message))).toEqual([]);
  });

  test('why a valid sketch does not start', async () => {
    const weighted = (depth) => ({
      id: `a${depth}`,
      type: 'LinearLayout',
      width: 'wrap_content',
      weight: 1,
      children: depth ? [weighted(depth - 1), { ...VIEW, id: `gap${depth}`, width: 1 }] : [],
    });
    for (const tree of [{ ...VIEW, class: 'MyView' }, weighted(28)]) {
      const { problem } = await run({ ...SKETCH, tree });
      expect(withEnglish([new Phrasebook(commonPhrases(lang)).translate(problem.message)])).toEqual({});
    }
  });

  test.each([
    [lang, 'en'],
    ['en', lang],
  ])('a link and a sketch saved in %s open in %s', async (from, to) => {
    const storage = memory();
    const author = await visit(from, storage);
    author.edit({ ...preset('crossed'), name: '冲突 conflict' });
    const { sketch } = author.state;
    expect((await visit(to, storage)).state).toMatchObject({ sketch, origin: 'own' });
    expect((await visit(to, memory(), await writeLink(sketch))).state).toMatchObject({
      sketch,
      origin: 'link',
    });
  });
});

test('in Chinese, a refused change and a link that cannot be played name the field and the cause', async () => {
  const store = await visit('zh-CN', memory(), await writeLink({ ...SKETCH, tree: { ...VIEW, rows: 3 } }));
  expect(store.state.notice).toBe(
    '链接里的实验无法运行。tree.rows：View 没有这项设置。你自己的实验没有受到影响。',
  );
  store.editNode((node) => ({ ...node, weight: -1 }));
  expect(store.state.refusal).toBe('修改没有生效。weight：数值不能小于 0（实际为 -1）。');
});
