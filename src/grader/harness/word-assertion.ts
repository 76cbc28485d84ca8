type Tail = readonly [pattern: RegExp, words: (found: string, wanted: string) => string];

/** The endings that vitest gives a message, most particular first, and what each says to a learner. */
const TAILS: readonly Tail[] = [
  [/^(true|false) to be (true|false)$/, () => ''],
  [/^(.+) to be close to ([^,]+),/, (found, wanted) => `got ${found}, not about ${wanted}`],
  [/^(.+) to deeply equal ≈(\S+)$/, (found, wanted) => `got ${found}, not about ${wanted}`],
  [/^(.+) to be less than or equal to (.+)$/, (found, limit) => `measured ${found}; at most ${limit} passes`],
  [
    /^(.+) to be greater than or equal to (.+)$/,
    (found, limit) => `measured ${found}; at least ${limit} passes`,
  ],
  [/^(.+) to be less than (.+)$/, (found, limit) => `measured ${found}; under ${limit} passes`],
  [/^(.+) to be greater than (.+)$/, (found, limit) => `measured ${found}; over ${limit} passes`],
  [
    /^(.+?)(?<! not) to (?:be|deeply equal|strictly equal) ([-+\d'[{].*)$/,
    (found, wanted) => `got ${found}, not ${wanted}`,
  ],
];

function tidyNumbers(text: string): string {
  return text
    .replace(/(?<![\w.'])\+0(?![\d.])/g, '0')
    .replace(/\d+\.\d{4,}(?![\de])/g, (number) => String(Number(Number(number).toFixed(3))));
}

/** An assertion's message with vitest's ending in plain words. One with no message of its own is only tidied. */
export function wordAssertion(message: string): string {
  const text = message
    .replace(' // Object.is equality', '')
    .replace(/NumberCloseTo (\S+) \(\S+ digits?\)/g, '≈$1');
  const [, own, tail] = /^(.+?): expected (.+)$/s.exec(text) ?? [];
  if (own === undefined || tail === undefined) return text;
  for (const [pattern, words] of TAILS) {
    const [, found, wanted] = pattern.exec(tail) ?? [];
    if (found === undefined || wanted === undefined) continue;
    // Rounding must not make a near miss read as a hit.
    const isAlike = tidyNumbers(found) === tidyNumbers(wanted);
    const ending = isAlike ? words(found, wanted) : words(tidyNumbers(found), tidyNumbers(wanted));
    return ending ? `${own} (${ending})` : own;
  }
  return `${own}: expected ${tidyNumbers(tail)}`;
}
