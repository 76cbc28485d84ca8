import { expect, test } from 'vitest';
import { translateVerdict } from '../../src/grader/translate-verdict.js';
import { englishWords } from '../../src/words/english-words.js';
import { Phrasebook } from '../../src/words/phrasebook.js';

const book = new Phrasebook({
  'a tap': '轻点',
  left: '左',
  slow: '慢速',
  'very slow': '极慢',
  'after a tap, ': '轻点之后，',
  '{what} should click {=view}': '{what}应当点击 {view}',
  '{what}, at density {#density},': '密度为 {density} 时，{what}',
  '{when}a {pace} drag to the {side}': '{when}向{side}{pace}拖动',
  '{first}, {rest}': '{first}、{rest}',
  'Line {#line}: {reason}': '第 {line} 行：{reason}',
});

test.each([
  ['a tap', '轻点'],
  ['a very slow drag to the left', '向左极慢拖动'],
  [
    'after a tap, a slow drag to the left, at density 2.625, should click left',
    '密度为 2.625 时，轻点之后，向左慢速拖动应当点击 left',
  ],
  ['left, slow, left', '左、慢速、左'],
  ['[ 1, 2 ]', '[ 1, 2 ]'],
  ['a tap should click $& {what}', '轻点应当点击 $& {what}'],
])('%s is translated whole', (english, chinese) => {
  expect(book.translate(english)).toBe(chinese);
  expect(book.gapsIn(english)).toEqual([]);
});

test('what the book does not know is left as it is, and named', () => {
  expect(book.translate('Line 3: Error: oh, no')).toBe('第 3 行：Error: oh, no');
  expect(book.gapsIn('Line 3: Error: oh, no')).toEqual(['Error: oh, no']);
  expect(book.translate('Line up: left')).toBe('Line up: left');
  expect(book.translate('constructor')).toBe('constructor');
});

test('a text that can be split in countless ways still gets an answer', () => {
  const text = 'a b drag to the c, '.repeat(100);
  expect(book.translate(text).replace(/[^bc]/g, '')).toHaveLength(200);
});

test.each([
  [{ 'at {x}': '在 {y}' }, 'must name each of its holes once'],
  [{ '{x} and {x}': '{x}' }, 'must name each of its holes once'],
  [{ '{x}': '{x}' }, 'needs some text besides its holes'],
])('%j is refused', (phrases, reason) => {
  expect(() => new Phrasebook(phrases)).toThrow(reason);
});

test('numbers, units, names from code and quotations are no English words', () => {
  expect(englishWords(`onTouchEvent ACTION_UP super.draw(8 px, x) 'Tap me' is null`)).toEqual(['is']);
  expect(englishWords("it's a pager's")).toEqual(['it', 'a', 'pager']);
});

test('a verdict keeps all but its words', () => {
  const location = { line: 3, column: 1 };
  const verdict = (name, message) => ({
    status: 'failed',
    score: 0,
    maxScore: 5,
    tests: [{ name, status: 'failed', message, location }],
  });
  expect(translateVerdict(verdict('a tap > slow', 'Line 3: left'), book)).toEqual(
    verdict('轻点 > 慢速', '第 3 行：左'),
  );
});
