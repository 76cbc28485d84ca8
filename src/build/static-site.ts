import type { AstroIntegration } from 'astro';
import { readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundledFiles } from './bundled-files.js';
import { writeLicences } from './licences.js';

/** Their styles, icons and scripts reach the pages without passing through the browser's bundle. */
const WRITTEN_INTO_PAGES = [
  'astro',
  '@astrojs/starlight',
  '@expressive-code/core',
  '@expressive-code/plugin-frames',
  '@expressive-code/plugin-text-markers',
  'pagefind',
];

/** Pagefind writes several search boxes. Starlight uses none of them: it bundles its own. */
const UNUSED_BY_SEARCH = /^pagefind-(.*ui|highlight)\.(js|css)$/;

/** Some hosts answer `/page` or `/page/` alike, and relative links are right only from the second. */
const ADD_SLASH = String.raw`if (!/(\/|\.html)$/.test(location.pathname))
history.replaceState(history.state, '', location.href.replace(/[?#]|$/, '/$&'));`;

/** Makes the built site a folder that any host can serve, and anyone may pass on. It must follow Starlight. */
export function staticSite(): AstroIntegration {
  let base = '/';
  return {
    name: 'static-site',
    hooks: {
      'astro:config:setup': ({ config, injectScript, updateConfig }): void => {
        base = config.base;
        injectScript('head-inline', ADD_SLASH);
        updateConfig({
          vite: {
            plugins: [
              {
                name: 'note-bundled',
                generateBundle(_options, bundle): void {
                  for (const output of Object.values(bundle)) {
                    if (output.type === 'chunk' && this.environment.name !== 'client') continue;
                    const files = output.type === 'chunk' ? output.moduleIds : output.originalFileNames;
                    for (const file of files) bundledFiles.add(file);
                  }
                },
              },
            ],
          },
        });
      },
      'astro:build:done': async ({ dir }): Promise<void> => {
        const folder = fileURLToPath(dir);
        for (const name of await readdir(join(folder, 'pagefind'))) {
          if (UNUSED_BY_SEARCH.test(name)) await rm(join(folder, 'pagefind', name));
        }
        // For `touchpath serve`.
        await writeFile(join(folder, 'base.txt'), `${base}\n`);
        await writeLicences(folder, WRITTEN_INTO_PAGES);
      },
    },
  };
}
