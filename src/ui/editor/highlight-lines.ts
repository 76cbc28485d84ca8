import { type Extension, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';

const HIGHLIGHT = Decoration.line({ class: 'cm-highlighted' });

/** Tints lines of the first text, and follows them through edits. `lines` is as in "4-6, 9". */
export function highlightLines(lines: string): Extension {
  const ranges = lines.split(',').map((range) => range.split('-').map(Number));
  const isNamed = (line: number): boolean =>
    ranges.some(([from = 0, to = from]) => from <= line && line <= to);
  return StateField.define<DecorationSet>({
    create: ({ doc }) =>
      Decoration.set(
        Array.from({ length: doc.lines }, (_, index) => doc.line(index + 1))
          .filter(({ number }) => isNamed(number))
          .map(({ from }) => HIGHLIGHT.range(from)),
      ),
    update: (highlights, { changes }) =>
      // A deleted line must not hand its tint to the next.
      highlights
        .update({
          filter: (from) =>
            !changes.touchesRange(from, from) || changes.mapPos(from + 1) > changes.mapPos(from),
        })
        .map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });
}
