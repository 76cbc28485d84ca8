import { nextDiagnostic, previousDiagnostic } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { urls } from '../../site/urls.js';
import type { Strings } from '../../strings/index.js';
import { LanguageClient } from './client.js';
import { completion } from './completion.js';
import { hoverDocs } from './hover.js';
import { signatureHelp } from './signature-help.js';
import { typeErrors } from './type-errors.js';

const client = new LanguageClient(() => new Worker(urls.worker('language')));

/** All that TypeScript adds to an editor. Every editor on the page asks the same worker. */
export function languageSupport(words: Strings['editor']): Extension {
  return [
    typeErrors(client, words),
    completion(client, words),
    hoverDocs(client),
    signatureHelp(client, words),
    keymap.of([{ key: 'F8', run: nextDiagnostic, shift: previousDiagnostic }]),
    EditorState.phrases.of(words.phrases),
  ];
}
