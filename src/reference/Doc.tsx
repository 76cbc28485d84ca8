import type { JSX } from 'preact';
import type { ApiEntry } from '../build/api/model.js';
import type { ApiIndex } from './api-index.js';

/** A doc comment, in English on every page. Backticks mark code, which becomes a link where it names a part of the API. */
export function Doc({
  text,
  index,
  within,
}: {
  text: string;
  index: ApiIndex;
  within: ApiEntry;
}): JSX.Element {
  const code = (name: string): JSX.Element => {
    const href = index.resolve(name.replace(/\(.*\)$/, ''), within);
    return href ? (
      <a href={href}>
        <code>{name}</code>
      </a>
    ) : (
      <code>{name}</code>
    );
  };
  const paragraphs = text.split('\n\n').filter(Boolean);
  return (
    <>
      {paragraphs.map((paragraph) => (
        <p lang="en">{paragraph.split(/`([^`]+)`/).map((part, place) => (place % 2 ? code(part) : part))}</p>
      ))}
    </>
  );
}
