import { englishWords } from './english-words.js';

/**
 * English texts and their translations. In both, `{name}` stands for a part that is looked up in its turn.
 * The English writes `{#name}` for a number, and `{=name}` for any text that is to be kept as it is.
 * Of two entries that read a text equally well, the earlier takes the whole and the later a part.
 */
export type Phrases = Readonly<Record<string, string>>;

interface Pattern {
  /** The text before, between and after the holes. */
  readonly literals: readonly string[];
  readonly holes: readonly { readonly name: string; readonly mark: string }[];
  readonly translation: string;
}

/** One way to translate a text. */
interface Reading {
  readonly text: string;
  /** The parts that are still English. */
  readonly gaps: readonly string[];
  /** How many English words those have. */
  readonly missed: number;
  /** How many characters came through unchanged. The reading with the fewest is the most particular. */
  readonly copied: number;
}

const HOLE = /\{([=#]?)(\w+)\}/g;
const NUMBER = /^(-?(\d+(\.\d+)?(e[-+]\d+)?|Infinity)|NaN)$/;
/** A message may hold a learner's text, which can be split in any number of ways. */
const MOST_SPLITS = 20_000;

/**
 * Translates texts that code has put together in English, such as a suite's messages.
 * The code and its results are thus the same in every language.
 */
export class Phrasebook {
  readonly #whole = new Map<string, string>();
  readonly #patterns: Pattern[] = [];
  readonly #readings = new Map<string, Reading>();
  #splitsLeft = 0;

  /** Throws an error that names an entry whose two sides have different holes. */
  constructor(phrases: Phrases) {
    for (const [english, translation] of Object.entries(phrases)) {
      const pattern = toPattern(english, translation);
      if (pattern.holes.length > 0) this.#patterns.push(pattern);
      else this.#whole.set(english, translation);
    }
  }

  /** What the book does not know stays in English. */
  translate(text: string): string {
    return this.#readAfresh(text).text;
  }

  /** The parts of a text that `translate` leaves in English. */
  gapsIn(text: string): readonly string[] {
    return this.#readAfresh(text).gaps;
  }

  #readAfresh(text: string): Reading {
    this.#readings.clear();
    this.#splitsLeft = MOST_SPLITS;
    return this.#read(text);
  }

  #read(text: string): Reading {
    const whole = this.#whole.get(text);
    if (whole !== undefined) return { text: whole, gaps: [], missed: 0, copied: 0 };
    const reading = this.#readings.get(text) ?? this.#bestReading(text);
    this.#readings.set(text, reading);
    return reading;
  }

  #bestReading(text: string): Reading {
    const missed = englishWords(text).length;
    if (missed === 0) return kept(text);
    let best: Reading = { ...kept(text), gaps: [text], missed };
    for (const pattern of this.#patterns) {
      if (!pattern.literals.every((literal) => text.includes(literal))) continue;
      for (const parts of this.#splits(text, pattern.literals)) {
        if (pattern.holes.some(({ mark }, index) => mark === '#' && !NUMBER.test(parts[index] ?? '')))
          continue;
        const reading = this.#fill(pattern, parts);
        if (reading.missed < missed && compare(reading, best) < 0) best = reading;
      }
    }
    return best;
  }

  /** Each way to read a text as these literals with something between them. */
  *#splits(text: string, [first = '', ...later]: readonly string[]): Generator<string[]> {
    if (!text.startsWith(first)) return;
    const rest = text.slice(first.length);
    const [next = ''] = later;
    if (later.length === 1) {
      if (rest.endsWith(next)) yield [rest.slice(0, rest.length - next.length)];
      return;
    }
    for (let at = 0; at <= rest.length && this.#splitsLeft-- > 0; at++) {
      at = rest.indexOf(next, at);
      if (at < 0) return;
      for (const parts of this.#splits(rest.slice(at), later)) yield [rest.slice(0, at), ...parts];
    }
  }

  #fill({ holes, translation }: Pattern, parts: readonly string[]): Reading {
    const readings = parts.map((part, index) => (holes[index]?.mark ? kept(part) : this.#read(part)));
    const textOf = (name: string): string =>
      readings[holes.findIndex((hole) => hole.name === name)]?.text ?? '';
    return {
      text: translation.replace(HOLE, (_hole, _mark, name: string) => textOf(name)),
      gaps: readings.flatMap(({ gaps }) => gaps),
      missed: readings.reduce((sum, { missed }) => sum + missed, 0),
      copied: readings.reduce((sum, { copied }) => sum + copied, 0),
    };
  }
}

const kept = (text: string): Reading => ({ text, gaps: [], missed: 0, copied: text.length });

function compare(a: Reading, b: Reading): number {
  return a.missed - b.missed || a.gaps.length - b.gaps.length || a.copied - b.copied;
}

function holesOf(text: string): Pattern['holes'] {
  return Array.from(text.matchAll(HOLE), ([, mark = '', name = '']) => ({ name, mark }));
}

function toPattern(english: string, translation: string): Pattern {
  const holes = holesOf(english);
  const literals = english.split(HOLE).filter((_piece, index) => index % 3 === 0);
  const names = holes.map(({ name }) => name).sort();
  const translated = [...new Set(holesOf(translation).map(({ name }) => name))].sort();
  if (names.join() !== translated.join())
    throw new Error(`"${english}" must name each of its holes once, and "${translation}" the same ones.`);
  if (literals.join('') === '') throw new Error(`"${english}" needs some text besides its holes.`);
  return { literals, holes, translation };
}
