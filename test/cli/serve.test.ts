import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { buildForTests } from '../support/build.js';
import { startServer } from '../support/serve.js';

const { root, cli, touchpath } = await buildForTests();

test('says how to build a site that is missing', () => {
  expect(touchpath('serve')).toMatchObject({ status: 2, stderr: expect.stringContaining('npm run build') });
});

describe('with a site', () => {
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    mkdirSync(join(root, 'site/chapter'), { recursive: true });
    for (const page of ['index.html', '404.html', 'chapter/index.html'])
      writeFileSync(join(root, 'site', page), page);
    writeFileSync(join(root, 'site-private.txt'), 'not for serving');
    server = await startServer(cli);
  });
  afterAll(() => server.stop());

  test.each([
    ['', 200, 'index.html'],
    ['chapter/', 200, 'chapter/index.html'],
    ['absent', 404, '404.html'],
    ['..%2Fsite-private.txt', 404, '404.html'],
    ['%', 404, '404.html'],
    ['%00', 404, '404.html'],
  ])('answers /%s with %i, cross-origin isolated', async (path, status, body) => {
    const response = await fetch(server.url + path);
    expect([response.status, await response.text()]).toEqual([status, body]);
    expect(response.headers.get('cross-origin-opener-policy')).toBe('same-origin');
    expect(response.headers.get('cross-origin-embedder-policy')).toBe('require-corp');
  });

  test('is on loopback, and names a port that is in use', () => {
    const { hostname, port } = new URL(server.url);
    expect(hostname).toBe('127.0.0.1');
    expect(touchpath('serve', '--port', port)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`Port ${port} is in use`),
    });
  });

  test('serves a site that was built for a sub-path there, and leads to it', async () => {
    writeFileSync(join(root, 'site/base.txt'), '/course/\n');
    const { url, stop } = await startServer(cli);
    onTestFinished(() => void stop());
    const textAt = async (path) => (await fetch(new URL(path, url))).text();
    expect(new URL(url).pathname).toBe('/course/');
    expect(await Promise.all(['chapter/?q', '/', '/course', '/chapter/'].map(textAt))).toEqual([
      'chapter/index.html',
      'index.html',
      'index.html',
      '404.html',
    ]);
  });
});
