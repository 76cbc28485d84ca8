import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { CODE_COLORS } from './code-colors.js';
import { tooltipTheme } from './tooltip-theme.js';

const colors = HighlightStyle.define(
  CODE_COLORS.map(({ tag, name }) => ({ tag, color: `var(--tp-code-${name})` })),
);

const chrome = EditorView.theme({
  '&': { color: 'var(--tp-ink)' },
  '.cm-line.cm-highlighted': {
    backgroundColor: 'color-mix(in srgb, var(--tp-accent) 11%, transparent)',
    boxShadow: 'inset 2px 0 var(--tp-accent)',
  },
  '&.cm-focused': { outline: '2px solid var(--tp-accent)', outlineOffset: '-2px' },
  '.cm-scroller': { fontFamily: 'inherit', lineHeight: 'inherit' },
  '.cm-content': { padding: '0.75rem 0', caretColor: 'var(--tp-ink)' },
  // What wraps is indented, so that it does not pass for a new line.
  '.cm-line': { paddingLeft: 'calc(6px + 6ch)', textIndent: '-6ch' },
  '.cm-gutters': { border: 'none', backgroundColor: 'transparent', color: 'var(--tp-muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.5rem', padding: '0 0.6rem 0 0' },
  '&.cm-focused .cm-activeLine': { backgroundColor: 'color-mix(in srgb, var(--tp-accent) 7%, transparent)' },
  '.cm-activeLine': { backgroundColor: 'transparent' },
  '.cm-lintRange-warning': {
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--tp-amber)',
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '3px',
  },
  '.cm-lintRange-error': { backgroundColor: 'var(--tp-fail-soft)' },
});

/** The site's tokens, so the editor follows the page's theme with no script. */
export const theme: Extension = [chrome, tooltipTheme, syntaxHighlighting(colors)];
