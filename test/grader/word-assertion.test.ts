import { expect, test } from 'vitest';
import { wordAssertion } from '../../src/grader/harness/word-assertion.js';

function worded(assert) {
  try {
    assert((value) => expect(value, 'it should'));
  } catch ({ message }) {
    return wordAssertion(message);
  }
}

test('an assertion is put in plain words', () => {
  const cases = [
    [(that) => that(true).toBe(false), 'it should'],
    [(that) => that(1 / 3).toBe(0), 'it should (got 0.333, not 0)'],
    [(that) => that([]).toEqual(['click']), "it should (got [], not [ 'click' ])"],
    [(that) => that(0.8999999761).toBeCloseTo(1), 'it should (got 0.9, not about 1)'],
    [(that) => that(0.8).toEqual(expect.closeTo(0.3, 1.5)), 'it should (got 0.8, not about 0.3)'],
    [(that) => that([]).toEqual([expect.closeTo(0.6, 1)]), 'it should (got [], not [ ≈0.6 ])'],
    [(that) => that(288.00000000006).toBeLessThanOrEqual(20), 'it should (measured 288; at most 20 passes)'],
    [(that) => that(-180).toBeGreaterThan(0), 'it should (measured -180; over 0 passes)'],
    [(that) => that(1.00001).toBe(1), 'it should (got 1.00001, not 1)'],
    [(that) => that(0).not.toBe(0), 'it should: expected 0 not to be 0'],
    [() => expect(1).toBe(2), 'expected 1 to be 2'],
  ];
  expect(cases.map(([assert]) => worded(assert))).toEqual(cases.map(([, words]) => words));
});
