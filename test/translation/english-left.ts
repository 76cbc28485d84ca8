import { englishWords } from '../../src/words/english-words.js';

/** Words that Chinese Android engineers write in Latin letters. */
const BORROWED = new Set(
  'View Activity Window Android Fragment Adapter Behavior Tooltip Lint Web Touchpath post super final'.split(
    ' ',
  ),
);

/** What a Chinese text must not have: English words other than `names`, and English punctuation or spacing. */
function englishLeft(text: string, names: readonly string[] = []): string[] {
  const prose = text.replace(/`[^`]*`/g, 'X');
  return [
    ...englishWords(text).filter((word) => !BORROWED.has(word) && !names.includes(word)),
    ...(prose.match(
      /\p{sc=Han}([,.:;?!(]|\w| \p{sc=Han})|[\w,;?!)]\p{sc=Han}| [，。：；？]|[，。：；？] /gu,
    ) ?? []),
  ];
}

/** Runs of English words. A phrase's hole that keeps its text can swallow a clause, which then shows as no gap. */
export function englishClauses(text: string, leastWords = 3): string[] {
  return text.match(new RegExp(`[a-z]+( [a-z]+){${leastWords - 1},}`, 'g')) ?? [];
}

/** The plain texts of a table of words, at any depth. */
export function textsOf(table): string[] {
  if (typeof table === 'string') return [table];
  return typeof table === 'object' ? Object.values(table).flatMap(textsOf) : [];
}

/** Each text that has English left, with what that is. */
export function withEnglish(texts: readonly string[], names?: readonly string[]) {
  return Object.fromEntries(
    texts.map((text) => [text, englishLeft(text, names)]).filter(([, left]) => left.length > 0),
  );
}
