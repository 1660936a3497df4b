import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterEach, expect, test, vi } from 'vitest';
import { download } from '../src/download.js';
import { loadDataset } from '../src/index.js';
import { Store } from '../src/store.js';
import { countsOf, folderOf, serve } from './fixtures.js';

const sha256 = (data) => createHash('sha256').update(data).digest('hex');
const text = ({ bytes }) => new TextDecoder().decode(bytes);
const folders = () => ({ dataDir: folderOf(), cacheDir: join(folderOf(), 'new') });
const cached = ({ cacheDir }) => readdirSync(join(cacheDir, 'set'));
const hang = (response) => response.write('part');

afterEach(() => vi.unstubAllEnvs());

test('looks in OADE_DATA_DIR, then in OADE_CACHE_DIR', async () => {
  vi.stubEnv('OADE_DATA_DIR', folderOf({ 'a.gz': gzipSync('data') }));
  vi.stubEnv('OADE_CACHE_DIR', folderOf({ a: 'cache', b: 'cache' }));
  const store = new Store({ download: false });
  expect([await store.read({ path: 'a' }), await store.read({ path: 'b' })].map(text)).toEqual(['data', 'cache']);
});

test('downloads once, reports progress, and keeps the file as it came', async () => {
  const body = gzipSync('hello');
  const { url, requests } = await serve({ home: body });
  const [options, events] = [folders(), []];
  const store = new Store({ ...options, onProgress: (event) => events.push(event) });
  const source = { path: 'set/a', url: `${url}/home`, sha256: sha256('hello'), urlSha256: sha256(body) };
  expect([await store.read(source), await store.read(source)].map(text)).toEqual(['hello', 'hello']);
  expect([requests, cached(options), readdirSync(options.dataDir)]).toEqual([['/home'], ['a.gz'], []]);
  const done = { file: 'set/a', loaded: body.length, total: body.length };
  expect(events.slice(-2)).toEqual([
    { stage: 'download', ...done },
    { stage: 'read', ...done },
  ]);
});

test('uses an alternative on disk before it downloads, and with download: false asks for nothing', async () => {
  const { url, requests } = await serve({ home: 'whole' });
  const [whole, dataDir] = [{ path: 'whole', url: `${url}/home` }, folderOf({ part: 'part' })];
  expect(text(await new Store({ ...folders(), dataDir }).read(whole, { path: 'part' }))).toBe('part');
  await expect(new Store({ ...folders(), download: false }).read(whole)).rejects.toThrow('whole is missing.');
  expect(requests).toEqual([]);
});

test.each([
  ['a missing file', undefined, {}, 'HTTP 404'],
  ['a server error', (response) => response.writeHead(500).end(), {}, 'HTTP 500'],
  ['a login page', (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<p>'), {}, 'web page'],
  ['an empty file', '', {}, 'empty'],
  ['a dropped connection', (response) => response.write('part', () => response.destroy()), {}, 'download failed'],
  ['half a gzip', gzipSync('hello').subarray(0, 15), {}, 'checksum'],
  ['other contents', 'hullo', { sha256: sha256('hello') }, 'checksum'],
  ['other bytes', 'hullo', { urlSha256: sha256('hello') }, 'checksum'],
])('after %s, caches nothing and says which file to put where', async (_, route, checks, reason) => {
  const { url } = await serve({ 'a.gz': route });
  const options = folders();
  const error = await new Store(options).read({ path: 'set/a', url: `${url}/a.gz`, ...checks }).catch((e) => e);
  expect(error.name).toBe('InputError');
  expect(error.message.split('\n')).toEqual([
    expect.stringContaining(reason),
    `Save ${url}/a.gz as ${join(options.dataDir, 'set/a.gz')}`,
  ]);
  expect(cached(options)).toEqual([]);
});

test('an abort ends a download, and leaves nothing', async () => {
  const { url } = await serve({ a: hang });
  const [options, stop] = [folders(), new AbortController()];
  const store = new Store({ ...options, signal: stop.signal, onProgress: () => setTimeout(() => stop.abort()) });
  await expect(store.read({ path: 'set/a', url: `${url}/a` })).rejects.toMatchObject({ name: 'AbortError' });
  expect(cached(options)).toEqual([]);
});

test('gives up on a server that goes silent', async () => {
  const { url } = await serve({ a: hang });
  expect(await download(`${url}/a`, { onBytes() {}, stallSeconds: 0.05 })).toEqual({
    reason: 'nothing came for 0.05 seconds',
  });
});

test('names a file on disk whose gzip checksum is wrong', async () => {
  const body = gzipSync('hello');
  body[body.length - 5] ^= 1;
  const store = new Store({ ...folders(), dataDir: folderOf({ 'a.gz': body }) });
  await expect(store.read({ path: 'a' })).rejects.toThrow(/a\.gz: its gzip data is damaged/);
});

test('loads a set from a mirror, and then without it', async () => {
  const line = `${'0,'.repeat(15)}1\n`;
  const { url } = await serve({
    'twenty/nltcs.train.data': line.repeat(3),
    'twenty/nltcs.valid.data.gz': gzipSync(line),
    'twenty/nltcs.test.data': line.repeat(2),
  });
  const options = folders();
  expect(countsOf(await loadDataset('nltcs', { ...options, mirror: `${url}/` }))).toEqual([3, 1, 2]);
  expect(countsOf(await loadDataset('nltcs', { ...options, download: false }))).toEqual([3, 1, 2]);
});
