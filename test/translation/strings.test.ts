import { describe, expect, test } from 'vitest';
import { stringsFor } from '../../src/ui/strings/index.js';
import { REASONS as englishReasons } from '../../src/words/en/explain.js';
import { RESULTS as englishResults } from '../../src/words/en/results.js';
import { REASONS } from '../../src/words/zh-cn/explain.js';
import { RESULTS } from '../../src/words/zh-cn/results.js';
import { englishClauses } from './english-left.js';

/** Texts with nothing in them to translate. */
const SAME = [
  'log.view',
  'plot.ms',
  'plot.units.position',
  'plot.units.speed',
  'runner.names.webcontainer',
  'workbench.checkKeys',
];
/** Texts that differ, but have only names, numbers and marks. */
const WORDLESS = ['editor.overload', 'phone.slop', 'join.gap'];

/** Each argument is a number that must show in the result. These functions need other kinds, or have branches. */
const CALLS = {
  'diff.added': [['701']],
  'join.clauses': [[['701', '702']]],
  'join.list': [[['701', '702']]],
  'log.at': [
    [
      [
        ['701', '702', '703'],
        ['704', '705', '706'],
      ],
    ],
  ],
  'log.handledBy': [[['701']], [['701', '702']]],
  'plot.fingerDown': [[0], [701]],
  'plot.stretches': [[[{ from: 701 }]], [[{ from: 701, to: 702, due: 703 }]], [Array(3).fill({ from: 701 })]],
  'plot.timer': [['701', 'tap']],
  'stepper.fault.extra': [['701'], ['701', true]],
  'stepper.fault.missing': [['701'], ['701', false]],
  'transfer.imported': [
    ['701', 702, 703],
    ['701', 702, 0],
  ],
};

/** Each text of a table, under its path. A function gives the texts that it returns. */
function textsOf(value, path = '') {
  if (typeof value === 'string') return [[path, value]];
  if (typeof value === 'function')
    return (CALLS[path] ?? [[701, 702, 703]]).flatMap((args) => textsOf(value(...args), path));
  return Object.entries(value).flatMap(([key, part]) => textsOf(part, path ? `${path}.${key}` : key));
}

const tableOf = (lang, reasons, results) => ({
  ...stringsFor(lang),
  explain: reasons,
  explainResult: results,
});
const english = textsOf(tableOf('en', englishReasons, englishResults));
const chinese = textsOf(tableOf('zh-CN', REASONS, RESULTS));
const pairs = chinese.map(([path, text], at) => ({ path, text, original: english[at]?.[1] }));
const failing = (isWrong) => pairs.filter(isWrong).map(({ path, text }) => `${path}: ${text}`);

describe('the Chinese interface', () => {
  test('has every text that the English has, in its order', () => {
    expect(chinese.map(([path]) => path)).toEqual(english.map(([path]) => path));
  });

  test('is in Chinese, but for a few texts', () => {
    const others = pairs.filter(({ text }) => !/[\p{Script=Han}、。：；]/u.test(text));
    expect(others.map(({ path }) => path).sort()).toEqual([...SAME, ...WORDLESS].sort());
    expect(failing(({ path, text, original }) => SAME.includes(path) !== (text === original))).toEqual([]);
    expect(failing(({ text }) => englishClauses(text.replace(/`.*?`/g, '')).length > 0)).toEqual([]);
  });

  test('keeps the placeholders, values and code of each text', () => {
    const kept = (text) =>
      [
        ...new Set(
          text.replace(/(?<=\|)[^}]*/g, (words) => words.split(',').length).match(/\{.*?\}|`.*?`|\d{2,}/g),
        ),
      ]
        .sort()
        .join();
    expect(failing(({ text, original }) => kept(text) !== kept(original))).toEqual([]);
  });

  test('has full-width punctuation, and a space between Chinese and Latin', () => {
    const cramped = /\p{Script=Han}[A-Za-z\d,.;:?!(]|[A-Za-z\d]\p{Script=Han}/u;
    // A name that a caller passes in Chinese needs no space.
    const isWrong = ({ path, text }) => path !== 'diff.added' && cramped.test(text.replace(/\{.*?\}/g, '_'));
    expect(failing(isWrong)).toEqual([]);
  });

  test('explains records with their values', () => {
    const { explain, explainResult } = stringsFor('zh-CN');
    const timer = { kind: 'timer', view: 'row', timer: 'long-press', phase: 'set', time: 20, due: 420 };
    const call = { kind: 'call', view: 'pager', reason: 'pager-state-changed', args: [1] };
    expect(explain(timer)).toBe('row 的长按定时器已投递，400 ms 后执行。');
    expect(explain(call)).toBe('pager 进入拖动状态。');
    expect(explainResult({ ...call, method: 'onTouchEvent', event: { action: 'DOWN' }, result: false })).toBe(
      'pager 不消费 DOWN，也就放弃了整个手势。',
    );
  });
});

test('a language that the course does not have gets English', () => {
  expect(stringsFor('fr')).toBe(stringsFor('en'));
});
