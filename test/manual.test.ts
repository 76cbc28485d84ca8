import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';

const MANUAL = globSync('docs/*.md');
/** A path in the checkout, as far as its first placeholder. */
const PATH = /(?<=`)(?:src|test|bench|scripts|exercises|public|bin)\/[^`<*\s]*/g;

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '');

/** As GitHub names a page's headings. */
const anchorsOf = (page) =>
  (proseOf(page).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function linksOf(page) {
  const links = proseOf(page).match(/(?<=\]\()(?!https?:)[^)]+/g) ?? [];
  return links.map((link) => {
    const [path, anchor] = link.split('#');
    return { link, file: path ? join(dirname(page), path) : page, anchor };
  });
}

describe.each(['README.md', ...MANUAL])('%s', (page) => {
  test('links only to files and headings that exist', () => {
    const isBroken = ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    expect(linksOf(page).filter(isBroken)).toEqual([]);
  });

  test('names only paths that exist', () => {
    expect((proseOf(page).match(PATH) ?? []).filter((path) => !existsSync(path))).toEqual([]);
  });
});

test('the README leads to every page of the manual', () => {
  const reached = new Set(['README.md']);
  for (const page of reached)
    for (const { file } of linksOf(page)) if (MANUAL.includes(file)) reached.add(file);
  expect(MANUAL.filter((page) => !reached.has(page))).toEqual([]);
});
