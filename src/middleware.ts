import { defineMiddleware } from 'astro:middleware';

const CODE_STYLES = /<link rel="stylesheet" href="[^"]*\/ec\.\w+\.css">/g;

/** Expressive Code links its styles in whichever block is rendered first, and any block above that would shift. */
export const onRequest = defineMiddleware(async (_context, next) => {
  const response = await next();
  if (!response.headers.get('content-type')?.startsWith('text/html')) return response;
  const html = await response.text();
  const [link = ''] = html.match(CODE_STYLES) ?? [];
  return new Response(html.replace(CODE_STYLES, '').replace('</head>', `${link}</head>`), response);
});
