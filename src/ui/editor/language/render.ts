// Names, types and comments may be the learner's, so they only ever become text nodes.
import { signatureTokens } from '../../common/signature-tokens.js';
import type { Explanation, Span } from './protocol.js';

export function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

function coloured(code: string): HTMLElement[] {
  return signatureTokens(code).map(({ text, kind }) => {
    const span = element('span', text);
    if (kind) span.style.color = `var(--tp-code-${kind})`;
    return span;
  });
}

function paragraph(text: string): HTMLElement {
  const parts = text.split(/`([^`]+)`/);
  return element('p', ...parts.map((part, index) => (index % 2 ? element('code', part) : part)));
}

/** A signature above its doc comment. `marked` is a part of the signature to draw the eye to. */
export function renderExplanation({ signature, doc }: Explanation, marked?: Span): HTMLElement {
  const code = marked
    ? [
        ...coloured(signature.slice(0, marked.from)),
        element('mark', ...coloured(signature.slice(marked.from, marked.to))),
        ...coloured(signature.slice(marked.to)),
      ]
    : coloured(signature);
  const paragraphs = doc.split(/\n\s*\n/).filter(Boolean);
  const box = element('div', element('code', ...code), ...paragraphs.map(paragraph));
  // Doc comments are not translated.
  box.lang = 'en';
  box.className = 'cm-explanation';
  return box;
}
