import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const PAGES = globSync(['src/content/docs/zh-cn/**/*.mdx', 'exercises/*/task.zh-cn.mdx']);
const NOT_PROSE = /^---\n.*?\n---\n|^ *```.*?^ *```/gms;
// A list's next item, and a component's tag, may follow full-width punctuation.
const STRAY_BREAK =
  /.{0,10}[\p{Script=Han}，。、；：？！）”](\{' '\})?\n *(?!\d+\. |<[/A-Z]|- )[^\s].{0,10}/gu;

const strayBreaks = (page) => page.replace(NOT_PROSE, '').match(STRAY_BREAK) ?? [];

test.each(['  手指\n  抬起', '  抬起。\n  View 收到', "  而{' '}\n  <code>Scroller</code>"])(
  'a break is found in %j',
  (text) => expect(strayBreaks(text)).toHaveLength(1),
);

test('no Chinese paragraph is broken over lines, which would show as a space', () => {
  expect(PAGES).not.toEqual([]);
  expect(
    PAGES.flatMap((page) => strayBreaks(readFileSync(page, 'utf8')).map((found) => `${page}: ${found}`)),
  ).toEqual([]);
});
