import { describe, expect, test } from 'vitest';
import { QUESTIONS } from '../../src/content/interview/index.js';
import { questionsIn, questionWordsIn, slipsIn } from '../../src/content/interview/translated.js';
import { KINDS, LEVELS } from '../../src/interview/drills/id.js';
import { makeDrill } from '../../src/interview/drills/make-drill.js';
import { momentsOf } from '../../src/interview/drills/setup.js';
import { storyOf } from '../../src/interview/drills/story.js';
import { SLIPS } from '../../src/interview/misconceptions.js';
import { optionsOf, placeOf, questionOf, traitsOf } from '../../src/ui/interview/describe.js';
import { wordsFor } from '../../src/ui/interview/words.js';
import { stringsFor } from '../../src/ui/strings/index.js';
import { TRANSLATIONS } from '../../src/words/languages.js';
import { textsOf, withEnglish } from './english-left.js';

const said = ({ ask, answer, followUp, proof }) => [ask, answer, followUp.ask, followUp.answer, proof.shows];

/** The methods, classes and figures of a text, which its translation must have too. */
const factsOf = (text) =>
  [...text.matchAll(/`([^`]+)`|\b\d[\d,]*\b/g)].map(([figure, code]) => code ?? figure.replaceAll(',', ''));
const lost = (english, translated) =>
  factsOf(english.join(' ')).filter((fact) => !translated.join().includes(fact));

function textsOfDrill(drill, lang) {
  const words = wordsFor(lang).drill;
  const { setup, names } = drill;
  return [
    questionOf(drill, words),
    ...optionsOf(drill, words).flat(),
    ...Object.keys(names).flatMap((role) => traitsOf(setup[role] ?? {}, words)),
    words.cover(names.child),
    ...momentsOf(setup).map((moment) => placeOf(drill, moment, words)),
    ...storyOf(drill).map(({ record, skipsSuper }) =>
      skipsSuper ? words.skipsSuper(record.view, record.method) : stringsFor(lang).explain(record),
    ),
  ];
}

describe.each(TRANSLATIONS)('%s', (lang) => {
  test('has words for each question, and for no other', () => {
    expect(Object.keys(questionWordsIn(lang)).sort()).toEqual(QUESTIONS.map(({ id }) => id).sort());
  });

  test.for(QUESTIONS.map((question, at) => [question.id, question, at]))(
    'the question %s',
    ([, english, at]) => {
      const question = questionsIn(lang)[at];
      expect(withEnglish(said(question))).toEqual({});
      expect(lost(said(english), said(question))).toEqual([]);
      expect(question).toMatchObject({
        id: english.id,
        chapter: english.chapter,
        proof: { ...english.proof, shows: expect.any(String) },
      });
    },
  );

  test.each(Object.keys(SLIPS))('the slip %s', (id) => {
    const texts = textsOf(slipsIn(lang)[id]);
    expect(texts).toHaveLength(2);
    expect(withEnglish(texts)).toEqual({});
    expect(lost(textsOf(slipsIn('en')[id]), texts)).toEqual([]);
  });

  test('the interface', () => {
    expect(withEnglish(textsOf(wordsFor(lang)))).toEqual({});
  });

  test.each(KINDS.flatMap((kind) => LEVELS.map((level) => [kind, level])))(
    '%s drills of level %i',
    (kind, level) => {
      for (let seed = 0; seed < 60; seed++) {
        const drill = makeDrill({ kind, level, seed });
        expect(withEnglish(textsOfDrill(drill, lang), Object.values(drill.names))).toEqual({});
        const options = optionsOf(drill, wordsFor(lang).drill).map(String);
        expect(new Set(options).size).toBe(options.length);
      }
    },
  );
});
