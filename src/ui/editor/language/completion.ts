import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  pickedCompletion,
  startCompletion,
} from '@codemirror/autocomplete';
import { indentUnit } from '@codemirror/language';
import { type EditorState, type Extension, Prec } from '@codemirror/state';
import { type EditorView, keymap } from '@codemirror/view';
import type { Strings } from '../../strings/index.js';
import { addImports } from './add-imports.js';
import type { LanguageClient } from './client.js';
import type { Suggestion } from './protocol.js';
import { renderExplanation } from './render.js';

const WORD = /[\w$#]*/;
const WHOLE_WORD = /^[\w$#]*$/;

export function completion(client: LanguageClient, words: Strings['editor']): Extension {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { state, pos, explicit } = context;
    const from = context.matchBefore(WORD)?.from ?? pos;
    if (!explicit && !context.matchBefore(/\.|\boverride |(?<![\w$])[a-zA-Z_$#][\w$]*/)) return null;

    const source = state.doc.toString();
    const suggestions = await client.ask('suggest', source, pos);
    if (!suggestions?.length) return null;
    const options = suggestions.map((suggestion): Completion => {
      const { name, rank, method, imports } = suggestion;
      return {
        label: name,
        boost: -rank,
        detail: method ? words[method.kind] : imports && words.addsImport,
        apply: (view, picked, start, end) => apply(view, suggestion, picked, start, end),
        async info() {
          const explanation = method ?? (await client.ask('explainSuggestion', source, pos, suggestion));
          return explanation ? renderExplanation(explanation) : null;
        },
      };
    });
    return { from, options, validFor: WHOLE_WORD };
  }

  return [
    autocompletion({ override: [complete], icons: false }),
    Prec.high(
      keymap.of([
        { key: 'Tab', run: acceptCompletion },
        // Many systems take Ctrl+Space to switch the input method. On a Mac, Option+/ types a character.
        { key: 'Alt-/', mac: 'Ctrl-/', run: startCompletion },
      ]),
    ),
  ];
}

function apply(view: EditorView, suggestion: Suggestion, picked: Completion, from: number, to: number): void {
  const { state } = view;
  const { imports } = suggestion;
  const [beforeCursor, afterCursor] = textOf(suggestion, state, from);
  const importing = state.changes(imports?.length ? addImports(state.doc.toString(), imports) : []);
  const start = importing.mapPos(from, 1);
  view.dispatch(
    { changes: importing },
    {
      sequential: true,
      changes: { from: start, to: start + to - from, insert: beforeCursor + afterCursor },
      selection: { anchor: start + beforeCursor.length },
      annotations: pickedCompletion.of(picked),
      userEvent: 'input.complete',
      scrollIntoView: true,
    },
  );
}

function textOf({ name, method }: Suggestion, state: EditorState, at: number): [string, string] {
  if (!method) return [name, ''];
  const line = state.doc.lineAt(at);
  const before = line.text.slice(0, at - line.from);
  const indent = /^\s*/.exec(before)?.[0] ?? '';
  const modifier = method.kind === 'overrides' && !/\boverride\s+$/.test(before) ? 'override ' : '';
  const head = `${modifier}${method.signature} {\n${indent}${state.facet(indentUnit)}`;
  return [head + method.body, `\n${indent}}`];
}
