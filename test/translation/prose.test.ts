import { existsSync, globSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { localeOf, TRANSLATIONS } from '../../src/words/languages.js';

const DOCS = 'src/content/docs';
const FENCED = /^ *```.*?^ *```/gms;
const WORDS_IN_FRONT_MATTER = /^(title|description|hints|claim|truth|tagline|text)$/;

const all = (text, pattern) => Array.from(text.matchAll(pattern), ([found]) => found);

function read(file) {
  const [, frontMatter, body] = /^---\n(.*?)\n---\n(.*)$/s.exec(readFileSync(file, 'utf8'))!;
  return { frontMatter: parse(frontMatter), body, prose: body.replace(FENCED, '') };
}

/** Front matter with each text put through a function. */
function mapTexts(value, change, key = '') {
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change, key));
  if (typeof value !== 'object') return WORDS_IN_FRONT_MATTER.test(key) ? change(value) : value;
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name, mapTexts(part, change, name)]),
  );
}

/** What a translation leaves as it is. */
function skeleton({ body, prose }) {
  return {
    code: all(body, FENCED).map((block) => block.replace(/ *(\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->)/g, '')),
    components: all(prose.replace(/`[^`\n]*`/g, ''), /<[A-Z]\w*/g),
    settings: all(prose, /\b(sample|gesture|id|mark|show)="[^"]*"/g),
    rehearsals: all(prose, /\bplay\([^)]*\)/g).map((call) => call.replace(/\s+|,\s*(?=\))/g, '')),
    headings: all(prose, /^#+ /gm),
    blocks: prose.trim().split(/\n\s*\n/).length,
    items: all(prose, /^ *(- |\d+\. |\| )/gm).length,
    links: all(prose, /(?<=\]\()[^)#]+/g).sort(),
  };
}

function expectTranslation(english, translated, keys?) {
  expect(existsSync(translated), `${translated} should exist`).toBe(true);
  const [original, translation] = [read(english), read(translated)];
  const wanted = Object.entries(original.frontMatter).filter(([key]) => keys?.includes(key) ?? true);
  const isTranslated = (text) => /\p{Script=Han}/u.test(text) || !/[a-z]{2} [a-z]{2}/.test(text);
  expect(mapTexts(translation.frontMatter, isTranslated)).toEqual(
    mapTexts(Object.fromEntries(wanted), () => true),
  );
  expect(skeleton(translation)).toEqual(skeleton(original));

  const names = all(original.prose, /`[^`\n$]+`/g);
  expect([...new Set(names)].filter((name) => !translation.prose.includes(name))).toEqual([]);
}

describe.each(TRANSLATIONS.map(localeOf))('%s', (locale) => {
  const pages = globSync('**/*.mdx', {
    cwd: DOCS,
    exclude: TRANSLATIONS.map((lang) => `${localeOf(lang)}/**`),
  });

  test.each(pages)('has all of the page %s', (page) => {
    expectTranslation(`${DOCS}/${page}`, `${DOCS}/${locale}/${page}`);
  });

  test.each(globSync('exercises/*/task.mdx'))('has all of %s', (task) => {
    expectTranslation(task, task.replace(/mdx$/, `${locale}.mdx`), ['title', 'hints']);
  });

  test('has no page that English lacks', () => {
    expect(
      globSync('**/*.mdx', { cwd: `${DOCS}/${locale}` }).filter((page) => !pages.includes(page)),
    ).toEqual([]);
  });
});
