import { SketchShelf } from '../../playground/shelf.js';
import type { PhoneLink } from '../phone/session.js';
import { connectLate } from '../phone/use-session.js';
import { faultsIn } from './faults.js';
import { PlaygroundStore } from './state.js';
import { wordsFor } from './words.js';

/** A change needs two new sandboxes, one to watch and one for the trace. They are started ahead of it. */
const SPARES = 2;
const RESTOCK_MS = 800;

/** A fragment that names a part of the page, as the skip link's does, is no link to a sketch. */
function linkInAddress(): string | undefined {
  const fragment = location.hash.slice(1);
  return fragment === '' || document.getElementById(fragment) ? undefined : fragment;
}

/** The playground's store, joined to the browser's address, storage and sandboxes. */
export function startPlayground(lang: string): PlaygroundStore {
  const spares: PhoneLink[] = [];
  let restocking: number | undefined;
  const restock = (): void => {
    while (spares.length < SPARES) spares.push(connectLate(lang));
  };
  const store = new PlaygroundStore({
    words: wordsFor(lang),
    faults: faultsIn(lang),
    shelf: new SketchShelf(() => localStorage),
    connect: () => {
      clearTimeout(restocking);
      restocking = window.setTimeout(restock, RESTOCK_MS);
      return spares.shift() ?? connectLate(lang);
    },
    nextFrame: () => new Promise((resolve) => requestAnimationFrame(resolve)),
    forgetLink: () => linkInAddress() && history.replaceState(null, '', location.pathname + location.search),
  });
  addEventListener('hashchange', () => {
    const fragment = linkInAddress();
    if (fragment) void store.openLink(fragment);
  });
  void store.start(linkInAddress());
  return store;
}
