import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { sliceRows } from '@oade/core';
import jpeg from 'jpeg-js';
import { onTestFinished } from 'vitest';

/** A folder of these files, which lasts for one test. */
export function folderOf(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'oade-datasets-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

/** Options that find these files and no others, and never go online. */
export const offline = (files) => ({ dataDir: folderOf(files), cacheDir: folderOf(), download: false });

/** A server on the loopback interface. Each route is a body, or a function that is given the response. */
export async function serve(routes) {
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    const route = routes[url.slice(1)];
    if (typeof route === 'function') route(response);
    else if (route === undefined) response.writeHead(404).end();
    else response.end(route);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}

export const rowOf = (rows, i) => [...sliceRows(rows, i, i + 1).values];
export const countsOf = ({ train, valid, test }) => [train.count, valid.count, test.count];

/** A grey JPEG. */
export function jpegOf(width, height, shade) {
  const data = new Uint8Array(4 * width * height).map((_, at) => shade((at >> 2) % width, Math.floor(at / 4 / width)));
  return jpeg.encode({ width, height, data }, 100).data;
}
