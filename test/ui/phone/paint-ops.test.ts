import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { THEME_COLORS } from '../../../src/engine/graphics/display-list.js';
import { iconPath } from '../../../src/ui/common/icons.js';
import { cssColor } from '../../../src/ui/phone/geometry.js';
import { paintOps } from '../../../src/ui/phone/paint-ops.js';

const box = { left: 0, top: 0, right: 4, bottom: 4 };
const OPS = {
  r: { op: 'rect', radius: 0, color: 0, ...box },
  c: { op: 'clip', ...box },
  t: { op: 'transform', matrix: [1, 0, 0, 1, 0, 0] },
  '(': { op: 'save' },
  ')': { op: 'restore' },
};
const outline = (nodes) =>
  nodes.map(({ type, props }) => (props.children ? `${type}[${outline(props.children)}]` : type)).join(' ');

test.for([
  ['r(tr)r', 'rect g[rect] rect'],
  ['(c(tr)r)r', 'svg[g[rect] rect] rect'],
  ['tr', 'g[rect]'],
  [')r', 'rect'],
])('%s nests as %s', ([ops, expected]) => {
  expect(outline(paintOps([...ops].map((letter) => OPS[letter])))).toBe(expected);
});

test('a colour int may be signed, as in Java', () => {
  expect([0x80112233, 0xff112233 | 0, 0].map(cssColor)).toEqual(['#11223380', '#112233ff', '#00000000']);
});

test.for(THEME_COLORS)('the theme colour %s has a token', (name) => {
  expect(readFileSync('src/ui/theme/tokens.css', 'utf8')).toContain(`${cssColor(name).slice(4, -1)}:`);
});

test('a drawable is found under its usual names, and an unknown one gets the placeholder', () => {
  expect(new Set(['search', 'ic_search', '@drawable/ic_baseline_search_24'].map(iconPath)).size).toBe(1);
  expect(iconPath('constructor')).toBe(iconPath('ic_unknown'));
  expect(iconPath('search')).not.toBe(iconPath('ic_unknown'));
});
