import type { Metafile } from 'esbuild';

const KEY = Symbol.for('touchpath.bundledFiles');

/**
 * Each file that this process has put into a bundle. It hangs on the global object, because Astro runs one copy of
 * this module for its configuration and another for the pages.
 */
export const bundledFiles = ((globalThis as { [KEY]?: Set<string> })[KEY] ??= new Set<string>());

export function noteBundled({ inputs }: Metafile): void {
  for (const file of Object.keys(inputs)) bundledFiles.add(file);
}
