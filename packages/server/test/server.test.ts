import { request } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { fit, readTable, serializeTable, toTable } from '@oade/auto';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { shop } from '../../auto/test/shop.js';
import { Batcher } from '../dist/batcher.js';
import { serve } from '../dist/index.js';

const TOKEN = 'a-token-of-some-length';
const ROWS = shop(40, 2).map((row, k) => ({ ...row, ...[{ price: null }, { drink: null }, {}][k % 3] }));
let model, server;

beforeAll(async () => {
  model = await fit(shop(300), { effort: 'fast', threads: 1 });
  server = await serve(model, { port: 0, maxBody: 100_000, maxRows: 1000 });
});
afterAll(() => server.close());

async function own(options, served = model) {
  const started = await serve(served, { port: 0, ...options });
  onTestFinished(started.close);
  return started;
}

function post(path, body, headers = {}, { url, signal } = server) {
  const sent = typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body);
  return fetch(url + path, { method: 'POST', body: sent, headers, signal });
}

async function bytesOf(table, format) {
  const pieces = [];
  for await (const piece of serializeTable(table, { format })) pieces.push(piece);
  return Buffer.concat(pieces);
}

/** A model whose `impute` waits to be let go, and whose `score` fails. */
function held() {
  const signals = [];
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const { kind, columns, summary, rules } = model;
  async function impute(table, { signal }) {
    signals.push(signal);
    await released;
    return { table, notes: [] };
  }
  const score = () => Promise.reject(new Error('a secret path'));
  return {
    served: { kind, columns, summary, rules, impute, score, sample: model.sample.bind(model) },
    signals,
    release,
  };
}

it.each([
  ['/impute?intervals=true&leave=drink', (rows) => model.impute(rows, { intervals: true, leave: ['drink'] })],
  ['/impute?draws=2&seed=3', (rows) => model.impute(rows, { draws: 2, seed: 3 })],
  ['/score?given=drink&given=large', (rows) => model.score(rows, { given: ['drink', 'large'] })],
  ['/check?top=3&why=true&key=id', (rows) => model.check(rows, { top: 3, why: true, key: 'id' })],
  ['/predict?target=drink&why=true', (rows) => model.predict(rows, 'drink', { why: true })],
  ['/next?target=large', (rows) => model.next(rows, { target: 'large' })],
])("gives the library's answer to %s, in the format that was sent", async (path, ask) => {
  for (const [format, type] of [
    ['json', 'application/json'],
    ['csv', 'text/csv'],
    ['arrow', 'application/vnd.apache.arrow.file'],
  ]) {
    const body = await bytesOf(toTable(ROWS), format);
    const expected = await bytesOf((await ask(await readTable(body))).table, format);
    for (const headers of [{ 'content-type': type }, {}]) {
      const answer = await post(path, body, headers);
      expect([answer.status, answer.headers.get('content-type').split(';')[0]]).toEqual([200, type]);
      expect(Buffer.from(await answer.arrayBuffer()).equals(expected)).toBe(true);
    }
  }
});

it('draws rows under conditions, in the format that is accepted', async () => {
  const given = { drink: 'tea', price: { above: 10 } };
  const { table } = await model.sample(5, { given, seed: 2 });
  expect(await (await post('/sample?n=5&seed=2', given)).json()).toEqual(table.toObjects());
  expect(await (await post('/sample', '', { accept: 'text/csv' })).text()).toMatch(
    /^id,drink,price,large,shop\r?\n(.*\r?\n){10}$/,
  );
  expect(await (await post('/impute', [])).json()).toEqual([]);
});

it.each(['/impute?intervals=true', '/score', '/predict?target=price'])(
  'answers rows that arrive together at %s as it does each alone',
  async (path) => {
    const rows = ROWS.map(({ large: _, ...row }, k) => ({
      ...row,
      ...(k === 7 && { drink: 'mate' }),
      ...(k === 9 && { price: '12 kg' }),
    }));
    async function answerTo(row) {
      const answer = await post(path, [row]);
      return [await answer.text(), answer.headers.get('oade-notes')];
    }
    const alone = [];
    for (const row of rows) alone.push(await answerTo(row));
    expect(await Promise.all(rows.map(answerTo))).toEqual(alone);
    expect(alone.map(([, notes]) => notes.includes('mate'))).toEqual(rows.map((_, k) => k === 7));
  },
);

it('joins such rows, and sends notes of any text in a header', async () => {
  const sizes = [];
  const { served } = held();
  served.impute = (table) => {
    sizes.push(table.rowCount);
    return model.impute(table);
  };
  const counted = await own({}, served);
  for (const _ of [1, 2])
    await Promise.all(ROWS.map(() => post('/impute', [{ drink: 'tea', price: null }], {}, counted)));
  expect(Math.max(...sizes)).toBeGreaterThan(1);
  const answer = await post('/impute', [{ drink: '茶\r\nSet-Cookie: a', price: null }]);
  expect(JSON.parse(answer.headers.get('oade-notes'))[0]).toMatchObject({
    level: 'warning',
    message: expect.stringContaining('茶'),
  });
});

it.each([
  ['/predict', ROWS, 400, 'Name the target'],
  ['/predict?target=prize', ROWS, 400, 'no column "prize"'],
  ['/impute?model=/etc/passwd', ROWS, 400, 'no parameter "model"'],
  ['/impute?intervals=maybe', ROWS, 400, 'intervals must be boolean'],
  ['/impute', '[{"drink": ', 400, 'The body'],
  ['/impute', 'drink,price\ntea,1,2\n', 400, 'line 2'],
  ['/impute', '', 400, 'no body'],
  ['/impute', '/etc/passwd', 400, 'no rows'],
  ['/impute', [{ colour: 'red' }], 400, "none of the model's columns"],
  ['/impute', gzipSync('drink\ntea\n'), 400, 'compressed'],
  ['/impute', Array.from({ length: 400 }, (_, k) => ({ [`key${k}`]: 1 })), 400, 'limit of 50000 cells'],
  ['/impute', `drink\n${'tea\n'.repeat(1001)}`, 400, 'the limit is 1000'],
  ['/impute?draws=100', ROWS, 400, 'the limit is 1000'],
  ['/impute', 'x'.repeat(100_001), 413, '100000 bytes'],
  ['/sample?n=1001', '', 400, 'the limit is 1000'],
  ['/sample?n=0', '', 400, 'n must be >= 1'],
  ['/sample', { drink: 'mate' }, 400, 'never seen'],
  ['/sample', '[1]', 400, 'a JSON object'],
  ['/fit', ROWS, 404, 'POST /impute'],
])('refuses %s, case %#', async (path, body, status, cause) => {
  const answer = await post(path, body);
  expect([answer.status, (await answer.json()).error]).toEqual([status, expect.stringContaining(cause)]);
});

it('refuses another format, Host or Origin', async () => {
  expect((await post('/impute', '<a/>', { 'content-type': 'application/xml' })).status).toBe(415);
  const statusWith = (headers) =>
    new Promise((resolve) =>
      request(`${server.url}/model`, { headers }, (answer) => resolve(answer.resume().statusCode)).end(),
    );
  const hosts = ['localhost:1', '[::1]:1', 'example.com', '127.0.0.1.example.com'].map((host) => ({ host }));
  const origins = ['http://localhost:3000', 'https://example.com', 'null'].map((origin) => ({ origin }));
  expect(await Promise.all([...hosts, ...origins].map(statusWith))).toEqual([200, 200, 403, 403, 200, 403, 403]);
});

it('needs a token beyond the loopback, and then asks for it', async () => {
  await expect(serve(model, { host: '0.0.0.0' })).rejects.toThrow('needs a `token`');
  await expect(serve(model, { token: 'short' })).rejects.toThrow('16 or more');
  await expect(serve(model, { port: Number(new URL(server.url).port) })).rejects.toThrow('in use');
  const { url } = await own({ token: TOKEN });
  const statusOf = async (path, token) =>
    (await fetch(url + path, { headers: token && { authorization: `Bearer ${token}` } })).status;
  const asked = [['/model'], ['/model', `${TOKEN}x`], ['/openapi.json'], ['/model', TOKEN], ['/health']];
  expect(await Promise.all(asked.map((args) => statusOf(...args)))).toEqual([401, 401, 401, 200, 200]);
});

it('describes the model, and every route that it has', async () => {
  expect(await (await fetch(`${server.url}/model`)).json()).toMatchObject({
    summary: { rows: 300 },
    columns: model.columns,
  });
  const { paths, components } = await (await fetch(`${server.url}/openapi.json`)).json();
  expect(Object.keys(components.schemas.Row.properties)).toEqual(Object.keys(ROWS[0]));
  expect(Object.keys(paths)).toHaveLength(9);
  for (const [path, { post: operation }] of Object.entries(paths)) {
    const query = (operation?.parameters ?? [])
      .flatMap(({ name, required }) => (required ? `${name}=price` : []))
      .join('&');
    const answer = await (operation
      ? post(`${path}?${query}`, path === '/sample' ? '' : ROWS)
      : fetch(server.url + path));
    expect(answer.status, path).toBe(200);
  }
});

it('answers small requests during a long query, and ends that when its client goes', async () => {
  const { url } = await own({ maxRows: 1e7 });
  const gone = new AbortController();
  let isDone = false;
  const long = post('/sample?n=5000000', '', {}, { url, signal: gone.signal }).then(
    () => {
      isDone = true;
    },
    () => {},
  );
  await setTimeout(50);
  expect([
    (await post('/impute', [ROWS[0]], {}, { url })).status,
    (await fetch(`${url}/health`)).status,
    isDone,
  ]).toEqual([200, 200, false]);
  gone.abort();
  await long;
  // It would wait for its turn behind the other.
  expect(await (await post('/sample?n=100', '', {}, { url })).json()).toHaveLength(100);
});

it('bounds its queue, frees it again, and finishes what is under way when it is closed', async () => {
  const { served, signals, release } = held();
  const small = await serve(served, { port: 0, maxQueue: 2 });
  const gone = new AbortController();
  const first = post('/impute', ROWS.slice(0, 2), {}, small);
  const second = post('/impute', ROWS.slice(0, 2), {}, { ...small, signal: gone.signal }).catch(() => {});
  await expect.poll(() => signals.length).toBe(2);
  const refused = await post('/sample', '', {}, small);
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '1']);
  gone.abort();
  await second;
  await expect.poll(() => signals.filter(({ aborted }) => aborted).length).toBe(1);
  expect((await post('/sample', '', {}, small)).status).toBe(200);
  const closed = small.close();
  release();
  expect((await first).status).toBe(200);
  await closed;
  await expect(fetch(`${small.url}/health`)).rejects.toThrow();
});

it('keeps the details of a failure from the client', async () => {
  const errors = [];
  const failing = await own({ onError: (error) => errors.push(error.message) }, held().served);
  const answer = await post('/score', ROWS, {}, failing);
  expect([answer.status, await answer.json(), errors]).toEqual([
    500,
    { error: 'The query failed.' },
    ['a secret path'],
  ]);
});

it('warns of guesswork only the rows that hold it, and still answers them together', async () => {
  const inTowns = shop(150).flatMap(({ drink, price }) => ['Ely', 'Rye'].map((town) => ({ drink, price, town })));
  const model = await fit(inTowns, { effort: 'fast', threads: 1, context: 'none' });
  const rows = inTowns.slice(0, 40).map((row, k) => toTable([{ ...row, town: k % 4 === 0 ? null : 'Ely' }]));
  const [batcher, sizes] = [new Batcher(model), []];
  const ask = (table) => sizes.push(table.rowCount) && model.impute(table);
  const together = await Promise.all(rows.map((row) => batcher.answer('impute', row, ask)));
  expect(together.map(({ notes }) => notes.length)).toEqual(rows.map((_, k) => Number(k % 4 === 0)));
  expect(together[4].notes).toEqual((await model.impute(rows[4])).notes);
  expect(sizes).toEqual([40, 1]);
});
