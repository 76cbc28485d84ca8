import { globSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readCatalogue } from '../../src/build/catalogue.js';
import { readPhrases } from '../../src/build/read-phrases.js';
import { commonPhrases } from '../../src/words/common-phrases.js';
import { TRANSLATIONS } from '../../src/words/languages.js';
import { Phrasebook } from '../../src/words/phrasebook.js';
import { starterPhone } from '../../src/live/programs.js';
import { englishClauses } from './english-left.js';
import { suiteTexts } from './suite-texts.js';

const SAMPLES = 'src/content/samples';
const chapters = readdirSync(SAMPLES).filter((name) => !name.includes('.'));

/** Each part that stays in English, with one of the texts that have it. */
function gaps(phrases, texts) {
  const book = new Phrasebook(phrases);
  const swallowed = (text) => englishClauses(book.translate(text).replace(/'.*?'|".*?"|“.*?”/g, ''));
  const found = texts.flatMap((text) =>
    [...book.gapsIn(text), ...swallowed(text)].map((gap) => [gap.replace(/[\d.]+/g, '0'), text]),
  );
  return Object.fromEntries(found);
}

/** The entries with a word that none of the texts has. */
function staleEntries(phrases, texts) {
  const source = texts.join('\n').toLowerCase();
  const wordsOf = (english) => english.replace(/\{[=#]?\w+\}/g, ' ').match(/[a-z]{3,}/gi) ?? [];
  return Object.keys(phrases).filter((english) =>
    wordsOf(english).some((word) => !source.includes(word.toLowerCase())),
  );
}

describe.each(TRANSLATIONS)('%s', (lang) => {
  test.for(readCatalogue().map((one) => [one.id, one]))(
    'the suite and gestures of %s',
    async ([id, exercise]) => {
      const own = readPhrases(exercise.folder, lang);
      expect(gaps({ ...commonPhrases(lang), ...own }, await suiteTexts(exercise))).toEqual({});
      expect(gaps(own, (await starterPhone(id, 'en')).gestures)).toEqual({});
      const sources = globSync(`${exercise.folder}/*.ts`).map((file) => readFileSync(file, 'utf8'));
      expect(staleEntries(own, sources)).toEqual([]);
    },
  );

  test.each(chapters)('the gestures of the samples in %s', async (chapter) => {
    const labels = [];
    for (const scene of globSync(`${chapter}/**/scene.ts`, { cwd: SAMPLES })) {
      const { default: mounted } = await import(`../../${SAMPLES}/${scene}`);
      labels.push(...mounted.gestures.map(({ label }) => label));
    }
    expect(labels).not.toEqual([]);
    const phrases = readPhrases(`${SAMPLES}/${chapter}`, lang);
    expect(gaps(phrases, labels)).toEqual({});
    expect(staleEntries(phrases, labels)).toEqual([]);
  });
});
