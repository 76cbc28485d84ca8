import { expect, test } from 'vitest';
import { siteBase } from '../../src/build/site-settings.js';

test.each([
  [undefined, '/'],
  ['', '/'],
  ['/', '/'],
  ['course', '/course/'],
  [' /course ', '/course/'],
  ['//~ana//cs.101/', '/~ana/cs.101/'],
])('the base %j is %s', (TOUCHPATH_BASE, base) => {
  expect(siteBase({ TOUCHPATH_BASE })).toBe(base);
});

test.each(['https://example.edu/course/', 'C:/Program Files/Git/course/', './', '/a/../b', '/课程/', '/a?b'])(
  'the base %s is refused',
  (TOUCHPATH_BASE) => {
    expect(() => siteBase({ TOUCHPATH_BASE })).toThrow(`TOUCHPATH_BASE is "${TOUCHPATH_BASE}"`);
  },
);
