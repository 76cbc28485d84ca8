import { readFileSync } from 'node:fs';
import { LIMITS } from '../grader/limits.js';
import type { Project } from '../grader/webcontainer/layout.js';
import { bundle } from './bundle-script.js';
import { inProject } from './paths.js';

const VITEST_CONFIG = String.raw`export default {
  // The files are plain JavaScript already.
  esbuild: false,
  test: {
    include: ['suite.test.js'],
    runner: './touchpath.js',
    // Node loads it, once, so the runner and the test file share its state.
    server: { deps: { external: [/\/touchpath\.js$/] } },
    // A thread dies with the process that the page kills. A fork might not.
    pool: 'threads',
    cache: false,
    // As in the other runners, where the page is what limits a test.
    testTimeout: 0,
    hookTimeout: 0,
    allowOnly: false,
    clearMocks: false,
    chaiConfig: { truncateThreshold: ${LIMITS.valueCharacters} },
  },
};
`;

function installedVersion(name: string): string {
  const manifest = readFileSync(inProject('node_modules', name, 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

/** The project that the WebContainer runner mounts. It holds the engine and no suite, so all exercises share it. */
export async function buildContainerProject(): Promise<Project> {
  // Vite 8 has broken inside WebContainer again and again.
  const dependencies = { vite: installedVersion('vite-7'), vitest: installedVersion('vitest') };
  return {
    'package.json': JSON.stringify({ name: 'touchpath-check', private: true, type: 'module', dependencies }),
    'vitest.config.js': VITEST_CONFIG,
    'suite.test.js': "import { declareSuite } from './touchpath.js';\nawait declareSuite();\n",
    'touchpath.js': await bundle({
      entryPoints: [inProject('src/grader/webcontainer/inside/entry.ts')],
      format: 'esm',
      external: ['vitest', 'node:*'],
    }),
  };
}
