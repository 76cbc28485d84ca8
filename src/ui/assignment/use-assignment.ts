import { useLayoutEffect, useState } from 'preact/hooks';
import { type AssignmentOutline, type LinkFault, readToken } from '../../classroom/assignment/link.js';
import { tabMemory } from '../progress/tab-memory.js';
import type { Pages } from '../site/urls.js';

const MEMORY = 'assignment';
const MARK = '#assignment=';

export interface OpenAssignment extends AssignmentOutline {
  readonly token: string;
}

/** The token goes along in the address, so that a new tab or a bookmark leads back too. */
export const exerciseHref = (pages: Pages, id: string, token: string): string =>
  pages.exercise(id) + MARK + token;

/** The tab keeps the last assignment that it opened, for the way back from a chapter. */
function open(token: string): OpenAssignment | LinkFault {
  const outline = readToken(token);
  if (typeof outline === 'string') return outline;
  tabMemory.set(MEMORY, token);
  return { ...outline, token };
}

/** Undefined in the first render, which must match the page's static HTML. */
function useFromAddress<T>(read: () => T): T | undefined {
  const [value, setValue] = useState<T>();
  useLayoutEffect(() => {
    const update = (): void => setValue(read());
    update();
    addEventListener('hashchange', update);
    return () => removeEventListener('hashchange', update);
  }, []);
  return value;
}

/** What the link of the assignment's own page holds. */
export function useLinkedAssignment(): OpenAssignment | LinkFault | undefined {
  return useFromAddress(() => open(location.hash.slice(1)));
}

/** The assignment from which an exercise's page was reached, if the exercise is part of it. */
export function useAssignmentOf(id: string): OpenAssignment | undefined {
  const found = useFromAddress(() =>
    open(location.hash.startsWith(MARK) ? location.hash.slice(MARK.length) : (tabMemory.get(MEMORY) ?? '')),
  );
  return typeof found === 'object' && found.exercises.some((one) => one.id === id && one.own === undefined)
    ? found
    : undefined;
}
