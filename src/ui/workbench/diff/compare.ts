// Loaded only when a diff is asked for.
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { highlightCode, tagHighlighter } from '@lezer/highlight';
import { diffArrays } from 'diff';
import { CODE_COLORS } from '../../editor/code-colors.js';

/** A run of text, and the name of its colour among the `--tp-code-` tokens, or the empty string. */
export type Token = readonly [text: string, color: string];

export interface DiffLine {
  readonly kind: 'same' | 'removed' | 'added';
  /** Its line in the learner's text. An added line has none. */
  readonly number: number | undefined;
  readonly tokens: readonly Token[];
}

/** Texts that differ in more lines than this have little in common, and are shown one after the other. */
const MAX_CHANGED_LINES = 1_000;

const colors = tagHighlighter(CODE_COLORS.map(({ tag, name }) => ({ tag, class: name })));

function linesOf(source: string): Token[][] {
  const text = source.replace(/\r\n?/g, '\n').trimEnd();
  const lines: Token[][] = [[]];
  highlightCode(
    text,
    typescriptLanguage.parser.parse(text),
    colors,
    (run, color) => lines.at(-1)?.push([run, color]),
    () => lines.push([]),
  );
  return lines;
}

/** Indentation is a matter of taste, so lines that differ only in it count as the same. */
const gist = (line: readonly Token[]): string =>
  line
    .map(([text]) => text)
    .join('')
    .trim();

/** The lines that turn `yours` into `other`. */
export function compare(yours: string, other: string): DiffLine[] {
  const [before, after] = [linesOf(yours), linesOf(other)];
  const changes = diffArrays(before.map(gist), after.map(gist), { maxEditLength: MAX_CHANGED_LINES }) ?? [
    { removed: true, added: false, count: before.length },
    { removed: false, added: true, count: after.length },
  ];
  let [inBefore, inAfter] = [0, 0];
  return changes.flatMap(({ added, removed, count }) =>
    Array.from({ length: count }, (): DiffLine => {
      const tokens = (removed ? before[inBefore] : after[inAfter++]) ?? [];
      return {
        kind: added ? 'added' : removed ? 'removed' : 'same',
        number: added ? undefined : ++inBefore,
        tokens,
      };
    }),
  );
}
