import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** All that a folder holds, at any depth, as relative paths. Node 20.0 ignores `recursive` with no error. */
export function pathsUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => [
    entry.name,
    ...(entry.isDirectory()
      ? pathsUnder(join(folder, entry.name)).map((path) => join(entry.name, path))
      : []),
  ]);
}
