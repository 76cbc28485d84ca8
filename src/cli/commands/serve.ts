import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { DEFAULT_PORT, UsageError } from '../conventions.js';
import { SITE_FOLDER } from '../installed.js';
import { print, printError } from '../terminal.js';

const LOOPBACK = '127.0.0.1';

/** The first two make the page cross-origin isolated, which WebContainer needs. */
const HEADERS = new Map([
  ['Cross-Origin-Opener-Policy', 'same-origin'],
  ['Cross-Origin-Embedder-Policy', 'require-corp'],
  ['X-Content-Type-Options', 'nosniff'],
]);

export async function serve({ port }: { port?: number }): Promise<void> {
  if (!existsSync(join(SITE_FOLDER, 'index.html'))) {
    throw new UsageError(`The course is not built: ${SITE_FOLDER} has no index.html. Run \`npm run build\`.`);
  }
  const base = readBase();
  const server = createSiteServer(base);
  if (!(await listen(server, port ?? DEFAULT_PORT))) {
    if (port !== undefined) {
      throw new UsageError(
        `Port ${port} is in use. Choose another with --port, or any free one with --port 0.`,
      );
    }
    printError(`Port ${DEFAULT_PORT} is in use, so a free one is taken.`);
    await listen(server, 0);
  }
  print(`Touchpath is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}${base}`);
  printError('Press Ctrl+C to stop.');
}

/** The path that the site was built for. Its pages work nowhere else. */
function readBase(): string {
  const file = join(SITE_FOLDER, 'base.txt');
  return existsSync(file) ? readFileSync(file, 'utf8').trim() : '/';
}

function createSiteServer(base: string): Server {
  // `dev` looks each file up when it is asked for, so that a rebuild shows without a restart.
  const sendFile = sirv(SITE_FOLDER, { dev: true, etag: true });
  const notFoundPage = join(SITE_FOLDER, '404.html');
  return createServer((request, response) => {
    response.setHeaders(HEADERS);
    const notFound = (): void => {
      response.writeHead(404, { 'Content-Type': 'text/html;charset=utf-8' });
      response.end(existsSync(notFoundPage) ? readFileSync(notFoundPage) : 'Not found');
    };
    const { url = '/' } = request;
    if (url.startsWith(base)) {
      request.url = url.slice(base.length - 1);
      sendFile(request, response, notFound);
    } else if (url === '/' || `${url}/` === base) {
      response.writeHead(302, { Location: base }).end();
    } else {
      notFound();
    }
  });
}

/** Resolves with false if the port is in use. */
async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return true;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') return false;
    throw new UsageError(`Cannot serve on port ${port}: ${message}`);
  }
}
