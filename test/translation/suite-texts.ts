import { join } from 'node:path';
import { format } from 'node:util';
import * as engine from 'touchpath/engine';
import * as testing from 'touchpath/testing';
import { chai, expect } from 'vitest';
import { compileSuite } from '../../src/build/compile-exercise.js';
import { ANSWER_MODULE, SCENE_MODULE } from '../../src/grader/exercise.js';
import { wordAssertion } from '../../src/grader/harness/word-assertion.js';
import { LIMITS } from '../../src/grader/limits.js';
import { loadModule } from '../../src/grader/sandbox/load-module.js';
import { answersOf } from '../support/exercises.js';

chai.config.truncateThreshold = LIMITS.valueCharacters;

/** All that a suite says of its exercise's answers: titles, failures, and the messages of assertions that held. */
export async function suiteTexts(exercise) {
  const texts = new Set<string>();
  const test = (title, body) => {
    texts.add(title);
    try {
      body();
    } catch (error) {
      if (error.name === 'AssertionError') texts.add(wordAssertion(error.message));
    }
  };
  test.for = (cases) => (title, body) => cases.forEach((one) => test(format(title, one[0]), () => body(one)));
  const noting = (value, message) => {
    if (message) texts.add(message);
    return expect(value, message);
  };
  const vitest = { describe: test, test, expect: Object.assign(noting, { closeTo: expect.closeTo }) };

  const suite = await compileSuite(join(exercise.folder, 'suite.test.ts'));
  for (const { file } of answersOf(exercise).filter(({ kind }) => kind !== 'right')) {
    loadModule(suite, {
      vitest,
      'touchpath/engine': engine,
      'touchpath/testing': testing,
      [SCENE_MODULE]: await import(join(exercise.folder, 'scene.ts')),
      [ANSWER_MODULE]: await import(join(exercise.folder, file)),
    });
  }
  return [...texts];
}
