import { globSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readCatalogue } from '../../src/build/catalogue.js';
import { readPhrases } from '../../src/build/read-phrases.js';
import { commonPhrases } from '../../src/words/common-phrases.js';
import { TRANSLATIONS } from '../../src/words/languages.js';
import { Phrasebook } from '../../src/words/phrasebook.js';
import { starterPhone } from '../../src/live/programs.js';
import { suiteTexts } from './suite-texts.js';

const SAMPLES = 'src/content/samples';
const chapters = readdirSync(SAMPLES).filter((name) => !name.includes('.'));

/** Each part that stays in English, with one of the texts that have it. */
function gaps(phrases, texts) {
  const book = new Phrasebook(phrases);
  // A hole that keeps its text can swallow a clause.
  const swallowed = (text) =>
    book
      .translate(text)
      .replace(/'.*?'|".*?"|“.*?”/g, '')
      .match(/[a-z]+( [a-z]+){2,}/g) ?? [];
  const found = texts.flatMap((text) =>
    [...book.gapsIn(text), ...swallowed(text)].map((gap) => [gap.replace(/[\d.]+/g, '0'), text]),
  );
  return Object.fromEntries(found);
}

/** The entries with a word that the code no longer has. */
function outdated(phrases, files) {
  const source = globSync(files).map((file) => readFileSync(file, 'utf8').toLowerCase());
  const wordsOf = (english) => english.replace(/\{[=#]?\w+\}/g, ' ').match(/[a-z]{3,}/gi) ?? [];
  return Object.keys(phrases).filter((english) =>
    wordsOf(english).some((word) => !source.some((text) => text.includes(word.toLowerCase()))),
  );
}

describe.each(TRANSLATIONS)('%s', (lang) => {
  test.for(readCatalogue().map((one) => [one.id, one]))(
    'the suite and gestures of %s',
    async ([id, exercise]) => {
      const own = readPhrases(exercise.folder, lang);
      expect(gaps({ ...commonPhrases(lang), ...own }, await suiteTexts(exercise))).toEqual({});
      expect(gaps(own, (await starterPhone(id, 'en')).gestures)).toEqual({});
      expect(outdated(own, `${exercise.folder}/*.ts`)).toEqual([]);
    },
  );

  test.each(chapters)('the gestures of the samples in %s', async (chapter) => {
    const labels = [];
    for (const scene of globSync(`${chapter}/**/scene.ts`, { cwd: SAMPLES })) {
      const { default: mounted } = await import(`../../${SAMPLES}/${scene}`);
      labels.push(...mounted.gestures.map(({ label }) => label));
    }
    expect(labels).not.toEqual([]);
    expect(gaps(readPhrases(`${SAMPLES}/${chapter}`, lang), labels)).toEqual({});
  });
});
