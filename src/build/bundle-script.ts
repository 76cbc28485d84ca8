import { build, type BuildOptions } from 'esbuild';
import { noteBundled } from './bundled-files.js';
import { inProject } from './paths.js';

/** Bundles in memory. Names are left alone, because the trace and error messages show them. */
export async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles, metafile } = await build({
    bundle: true,
    target: 'es2022',
    minifyWhitespace: true,
    legalComments: 'none',
    logLevel: 'silent',
    ...options,
    write: false,
    metafile: true,
  });
  noteBundled(metafile);
  return outputFiles.map((file) => file.text).join('');
}

/**
 * Bundles an entry, given from the project's root, as one strict classic script for `startSandbox`.
 * The script declares no global. Its value is the entry's exports.
 */
export function bundleScript(entry: string, options: BuildOptions = {}): Promise<string> {
  return bundle({
    entryPoints: [inProject(entry)],
    format: 'iife',
    globalName: 'entry',
    banner: { js: '(() => {"use strict";' },
    footer: { js: 'return entry})()' },
    ...options,
  });
}
