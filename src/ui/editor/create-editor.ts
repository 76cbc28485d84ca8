import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { EditorView, highlightActiveLine, keymap, lineNumbers, type Rect, tooltips } from '@codemirror/view';
import type { Strings } from '../strings/index.js';
import { showDiagnostics } from './diagnostics.js';
import { highlightLines } from './highlight-lines.js';
import { languageSupport } from './language/extension.js';
import { rangeOf, type Mark } from './marks.js';
import { theme } from './theme.js';

export interface EditorOptions {
  readonly source: string;
  readonly label: string;
  readonly autoFocus: boolean;
  readonly highlighted: string;
  readonly words: Strings['editor'];
  readonly onChange: (source: string) => void;
}

export interface EditorHandle {
  /** Underlines these places, and scrolls the first into view. */
  mark(marks: readonly Mark[]): void;
  setSource(source: string): void;
  destroy(): void;
}

const SCREEN_MARGIN = 8;
const FREE_TAB_MS = 2_000;

/** CodeMirror does this itself, but not when Escape has a selection to collapse. */
function freeTab(view: EditorView): boolean {
  view.setTabFocusMode(FREE_TAB_MS);
  return false;
}

function tooltipSpace(): Rect {
  const { clientWidth, clientHeight } = document.documentElement;
  return { left: SCREEN_MARGIN, top: 0, right: clientWidth - SCREEN_MARGIN, bottom: clientHeight };
}

/** CodeMirror, set up for an answer. This module is large, so it is only ever imported late. */
export function createEditor(parent: HTMLElement, options: EditorOptions): EditorHandle {
  const { source, label, autoFocus, highlighted, words, onChange } = options;
  const view = new EditorView({
    parent,
    doc: source,
    extensions: [
      lineNumbers(),
      highlightActiveLine(),
      highlightLines(highlighted),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      javascript({ typescript: true }),
      languageSupport(words),
      // Outside the card, which would clip them.
      tooltips({ parent: parent.closest('dialog') ?? document.body, tooltipSpace }),
      keymap.of([
        { key: 'Escape', run: freeTab },
        ...closeBracketsKeymap,
        // The page uses Mod-Enter to check the answer.
        ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
        ...historyKeymap,
        indentWithTab,
      ]),
      theme,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label, 'aria-description': words.keys, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onChange(state.doc.toString());
      }),
    ],
  });
  if (autoFocus) view.focus();
  return {
    mark(marks) {
      const found = marks.map(({ location, message }) => ({
        ...rangeOf(view.state.doc, location),
        message,
      }));
      const scroll = found[0] ? { effects: EditorView.scrollIntoView(found[0].from) } : {};
      view.dispatch(showDiagnostics(view.state, 'error', found), scroll);
    },
    setSource(text) {
      const { doc } = view.state;
      if (text !== doc.toString()) view.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
    },
    destroy: () => view.destroy(),
  };
}
