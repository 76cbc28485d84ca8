import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** A ref for a part that can vanish with the focus in it. The focus then goes to its parent, and is not lost. */
export function useFocusHandover<Part extends HTMLElement>(): RefObject<Part> {
  const part = useRef<Part>(null);
  useLayoutEffect(
    () => () => {
      let heir = part.current?.parentElement;
      // An island has no box, and so cannot take the focus.
      if (heir?.localName === 'astro-island') heir = heir.parentElement;
      if (!heir || !part.current?.contains(document.activeElement)) return;
      if (!heir.hasAttribute('tabindex')) {
        heir.tabIndex = -1;
        heir.addEventListener('blur', () => heir.removeAttribute('tabindex'), { once: true });
      }
      heir.focus({ preventScroll: true });
    },
    [],
  );
  return part;
}
