import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { InputError } from '@oade/core';
import { Queue } from 'bullmq';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { freePort, hasRedis, startRedis } from '../../../apps/bench/src/studies/cluster/redis.js';
import { getBlob, putBlob, putBlobInTurn, releaseBlobs } from '../src/blobs.js';
import { connect, publicUrl } from '../src/connection.js';
import { ClusterError, startWorker, withCluster } from '../src/index.js';
import { decodeParcel, encodeParcel } from '../src/parcel.js';
import { hashOf, KEYS, QUEUE } from '../src/protocol.js';

test('a parcel comes back as it went, and a cut one is refused', () => {
  const array = fc
    .oneof(fc.uint8Array(), fc.int32Array(), fc.float32Array(), fc.float64Array())
    .map((own) => own.subarray(1));
  const parcels = fc.record({ data: fc.string({ unit: 'binary' }), arrays: fc.dictionary(fc.string(), array) });
  const check = (parcel) => {
    const bytes = encodeParcel(parcel);
    expect(decodeParcel(bytes)).toEqual(parcel);
    expect(() => decodeParcel(bytes.subarray(0, -1))).toThrow(InputError);
  };
  fc.assert(fc.property(parcels, check), { seed: 1 });
  const odd = { data: [Number.NaN, -Infinity, null, Int32Array.of(2, 1)], arrays: {} };
  expect(decodeParcel(encodeParcel(odd)).data).toEqual([Number.NaN, -Infinity, null, [2, 1]]);
});

test('a URL is shown without its password, and a wrong one is not shown at all', () => {
  expect(publicUrl('rediss://me:hunter2@127.0.0.1:7000/3')).toBe('rediss://127.0.0.1:7000/3');
  for (const url of [
    'hunter2',
    'http://:hunter2@127.0.0.1',
    'redis://hunter2:12/34@127.0.0.1',
    'redis://hunter2#@127.0.0.1',
  ]) {
    expect(() => publicUrl(url)).toThrow(/^(?![\s\S]*hunter2)The Redis URL/);
  }
});

test('no Redis, or one that never answers, is reported', async () => {
  const closed = `redis://127.0.0.1:${await freePort()}`;
  await expect(withCluster({ url: closed }, async () => {})).rejects.toThrow(/Cannot use Redis at .*ECONNREFUSED/);
  const mute = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
  onTestFinished(() => void mute.close());
  await once(mute, 'listening');
  await expect(connect(`redis://127.0.0.1:${mute.address().port}`)).rejects.toThrow('no answer');
});

test.each([
  ['localhost', true],
  ['127.0.0.1', false],
])('TLS to %s names its server: %s', async (host, isNamed) => {
  const hellos = [];
  const proxy = createServer((socket) => socket.once('data', (hello) => hellos.push(hello) && socket.destroy()));
  onTestFinished(() => void proxy.close());
  await once(proxy.listen(0, host), 'listening');
  await expect(connect(`rediss://${host}:${proxy.address().port}`)).rejects.toThrow('Cannot use Redis');
  expect(hellos.map((hello) => hello.includes(host))).toEqual([isNamed]);
});

if (!hasRedis()) console.warn('Skipping the tests of the cluster: redis-server is not installed.');

describe.skipIf(!hasRedis())('with Redis', () => {
  let folder;
  let server;
  let redis;
  let url;
  beforeEach(async () => {
    folder = mkdtempSync(join(tmpdir(), 'oade-cluster-'));
    server = await startRedis(folder, ['--requirepass', 'hunter/2']);
    url = `redis://:hunter%2F2@127.0.0.1:${server.port}/1`;
    redis = await connect(url);
  });
  afterEach(async () => {
    redis.disconnect();
    await server.kill();
    rmSync(folder, { recursive: true });
  });

  const log = () => readFileSync(join(folder, 'log'), 'utf8').trim().split('\n');
  const leftovers = async () => (await redis.keys('*')).filter((key) => /blob|run|[0-9a-f]{64}/.test(key));

  async function worker(options) {
    const tasks = new URL('./tasks.mjs', import.meta.url);
    const started = await startWorker({ url, tasks, context: { log: join(folder, 'log') }, ...options });
    onTestFinished(() => started.close());
    return started;
  }

  // 400,000 ones take four chunks.
  function scale(troubles, { name = 'scale', onResult, ...more } = {}, options = {}) {
    const products = [];
    const work = {
      task: { name },
      shared: { data: null, arrays: { values: new Float64Array(400_000).fill(1) } },
      jobs: troubles.map((trouble, factor) => ({ data: { factor, trouble }, arrays: {} })),
      onResult(index, { arrays }) {
        products.push([index, arrays.product[0] / 400_000]);
        onResult?.();
      },
      ...more,
    };
    return withCluster({ url, ...options }, (executor) => executor.run(work)).then(() => products.sort());
  }
  const all = (count) => Array.from({ length: count }, (_, k) => [k, k]);

  test('what jobs share is opened once, a crashed job is done again, and nothing is left', async () => {
    await worker();
    expect(await scale(['', '', ''])).toEqual(all(3));
    expect(log()).toEqual(['open', 'job 0', 'job 1', 'job 2']);
    expect(await scale(['crash once', ''])).toEqual(all(2));
    await vi.waitFor(async () => expect(await leftovers()).toEqual([]), 10_000);
  });

  test('a job that blocks its process for longer than its lease is done once', async () => {
    await worker({ leaseSeconds: 2, jobs: 2 });
    expect(await scale(['block'])).toEqual(all(1));
    expect(log()).toEqual(['open', 'job 0']);
  });

  test('a refusal is not retried, and a job that keeps failing ends the run with its cause', async () => {
    await worker();
    await expect(scale(['refuse'])).rejects.toEqual(new InputError('Not this one.'));
    await expect(scale(['', 'throw'])).rejects.toThrow(
      'Job 2 of 2 (scale) failed on the workers: The disk is on fire.',
    );
    expect(log()).toEqual(['open', 'job 0', 'job 0', 'job 1', 'job 1', 'job 1']);
    await expect(scale([''], { name: 'node:child_process' })).rejects.toThrow('has no task');
  });

  test('an abort takes back the waiting jobs, and the same work resumes', async () => {
    await worker();
    const [stop, jobs, told] = [new AbortController(), ['', 'wait', ''], []];
    const onProgress = (...progress) => told.push(progress) && stop.abort();
    expect(await scale(jobs, { signal: stop.signal, onProgress })).toEqual(all(1));
    expect(told).toEqual([[1, 0.5]]);
    expect(await redis.llen('oade:jobs:wait')).toBe(0);
    writeFileSync(join(folder, 'log.go'), '');
    expect(await scale(jobs)).toEqual(all(3));
    expect(log()).toEqual(['open', 'job 0', 'job 1', 'job 2']);
  });

  test('a worker of another version refuses, and says why', async () => {
    const events = [];
    await worker({ onEvent: (message) => events.push(message) });
    const queue = new Queue(QUEUE.name, { prefix: QUEUE.prefix, connection: redis });
    await queue.add('scale', { version: '99.0.0' }, { attempts: 3 });
    await vi.waitFor(async () => expect(await queue.getFailedCount()).toBe(1), 30_000);
    await queue.close();
    expect(events).toEqual([expect.stringMatching(/The worker has oade \S+, and the client has 99.0.0/)]);
  });

  test('no worker is reported, and so is a Redis that stays away', async () => {
    await expect(scale([''])).rejects.toThrow(`No worker serves redis://127.0.0.1:${server.port}/1`);
    await redis.set(KEYS.heartbeat, '');
    const warnings = [];
    const waiting = scale([''], {}, { patienceSeconds: 4, onWarning: (message) => warnings.push(message) });
    await vi.waitFor(async () => expect(await redis.llen('oade:jobs:wait')).toBe(1), 10_000);
    await server.kill();
    await expect(waiting).rejects.toThrow(/does not answer.\nRun this again/);
    expect(warnings).toEqual([expect.stringContaining('Waiting for up to 4 s')]);
  });

  test('a wrong password is refused, and appears nowhere in the error', async () => {
    const error = await connect(url.replace('hunter', 'gatherer')).catch((caught) => caught);
    expect(error).toBeInstanceOf(ClusterError);
    expect(inspect(error, { depth: 9 })).toMatch(/^(?![\s\S]*gatherer)[\s\S]*WRONGPASS/);
  });

  test('a blob stays until its last run lets go, and a damaged one is sent again', async () => {
    const bytes = Buffer.alloc(2_500_000, 'oade');
    const hash = hashOf(bytes);
    const make = vi.fn(() => bytes);
    await Promise.all([1, 2].map(() => putBlobInTurn(redis, 'first', hash, make)));
    expect(make).toHaveBeenCalledOnce();
    await redis.hset(KEYS.blob(hash), '1', 'damage');
    expect(await getBlob(redis, hash)).toBeUndefined();
    await putBlob(redis, 'second', hash, make);
    await releaseBlobs(redis, 'first', [hash]);
    expect((await getBlob(redis, hash)).equals(bytes)).toBe(true);
    await releaseBlobs(redis, 'second', [hash]);
    expect(await leftovers()).toEqual([]);
  });
});
