import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

/** The types without which no browser shows a site. All else, JSON and text too, is sent as bytes. */
const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'application/x-javascript',
  '.svg': 'image/svg+xml',
};

/** The file that a static host would send for a path, if any. */
export function fileAt(folder: string, base: string, path: string) {
  if (!`${path}/`.startsWith(base)) return undefined;
  const file = join(folder, decodeURIComponent(path.slice(base.length)));
  return [file, join(file, 'index.html')].find((one) => statSync(one, { throwIfNoEntry: false })?.isFile());
}

/** The least that a host does: no redirect to a trailing slash, no charset, and no header but the type. */
export async function startPlainHost(folder: string, base: string) {
  const missed: string[] = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const found = fileAt(folder, base, pathname);
    if (!found) missed.push(pathname);
    const file = found ?? join(folder, '404.html');
    response.writeHead(found ? 200 : 404, {
      'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
    });
    response.end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { port: (server.address() as AddressInfo).port, missed, stop: () => void server.close() };
}
