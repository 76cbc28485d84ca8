import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import { env } from 'node:process';
import { siteBase, siteSettings } from './src/build/site-settings.js';
import { chapter } from './src/ui/strings/en/chapter.js';
import { staticSite } from './src/build/static-site.js';

const styles = ['fonts', 'tokens', 'starlight', 'controls', 'chinese', 'preferences'].map(
  (name) => `./src/ui/theme/${name}.css`,
);

export default defineConfig({
  base: siteBase(env),
  outDir: 'dist/site',
  devToolbar: { enabled: false },
  vite: { define: siteSettings(env) },
  server: {
    headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
  },
  integrations: [
    starlight({
      title: 'Touchpath',
      description: chapter.siteDescription,
      logo: { src: './public/favicon.svg' },
      locales: { root: { label: 'English', lang: 'en' }, 'zh-cn': { label: '简体中文', lang: 'zh-CN' } },
      // This gives the chapters their Previous and Next links. The route middleware builds the real sidebar.
      sidebar: [{ autogenerate: { directory: 'chapters' } }],
      routeMiddleware: './src/ui/site/route-middleware.ts',
      markdown: { processedDirs: ['./exercises'] },
      components: {
        Head: './src/ui/site/Head.astro',
        Hero: './src/ui/site/Hero.astro',
        PageFrame: './src/ui/site/PageFrame.astro',
        SocialIcons: './src/ui/site/Links.astro',
      },
      customCss: styles,
      disable404Route: true,
    }),
    mdx(),
    preact(),
    staticSite(),
  ],
});
