import type { Redis } from 'ioredis';
import { hashOf, KEEP_SECONDS, KEYS } from './protocol.js';

// Redis serves nobody else while it copies a value.
const CHUNK_BYTES = 1 << 20;

const CLAIM = `
redis.call('HSET', KEYS[1], 'run:' .. ARGV[1], '')
redis.call('EXPIRE', KEYS[1], ARGV[2])
return redis.call('HEXISTS', KEYS[1], 'chunks')`;

const RELEASE = `
redis.call('HDEL', KEYS[1], 'run:' .. ARGV[1])
for _, field in ipairs(redis.call('HKEYS', KEYS[1])) do
  if string.sub(field, 1, 4) == 'run:' then return 0 end
end
return redis.call('UNLINK', KEYS[1])`;

/** Stores bytes under their hash for a run. They are not even made if they are there already. */
export async function putBlob(redis: Redis, run: string, hash: string, make: () => Buffer): Promise<void> {
  const key = KEYS.blob(hash);
  if (await redis.eval(CLAIM, 1, key, run, KEEP_SECONDS)) return;
  const bytes = make();
  const chunks = Math.max(1, Math.ceil(bytes.length / CHUNK_BYTES));
  for (let k = 0; k < chunks; k++) {
    const last = k === chunks - 1;
    await redis.hset(key, { [k]: bytes.subarray(k * CHUNK_BYTES, (k + 1) * CHUNK_BYTES), ...(last && { chunks }) });
  }
}

const turns = new WeakMap<Redis, Promise<unknown>>();

/** `putBlob` for large blobs, one at a time: runs that start together then send their table once, and copy it once. */
export function putBlobInTurn(...blob: Parameters<typeof putBlob>): Promise<void> {
  const [redis] = blob;
  const put = (): Promise<void> => putBlob(...blob);
  const turn = (turns.get(redis) ?? Promise.resolve()).then(put, put);
  turns.set(redis, turn);
  return turn;
}

/** The bytes with this hash, if Redis has them whole. A damaged copy is marked as absent, so that it is sent again. */
export async function getBlob(redis: Redis, hash: string): Promise<Buffer | undefined> {
  const key = KEYS.blob(hash);
  const [count, ...parts] = await redis.hmgetBuffer(key, 'chunks', '0');
  if (!count) return undefined;
  for (let k = 1; k < Number(count) && parts[k - 1]; k++) parts.push(await redis.hgetBuffer(key, String(k)));
  const bytes = Buffer.concat(parts.filter((part) => part !== null));
  if (hashOf(bytes) === hash) return bytes;
  await redis.hdel(key, 'chunks');
  return undefined;
}

/** Removes the blobs that no other run needs. */
export async function releaseBlobs(redis: Redis, run: string, hashes: Iterable<string>): Promise<void> {
  await Promise.all([...new Set(hashes)].map((hash) => redis.eval(RELEASE, 1, KEYS.blob(hash), run)));
}
