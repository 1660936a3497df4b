import { strToU8, unzipSync, zipSync } from 'fflate';
import { InputError } from '../errors.js';

const MANIFEST = 'model.json';
const WEIGHTS = 'weights.safetensors';
const MEGABYTE = 2 ** 20;
export const MOST_WEIGHT_BYTES = 2047 * MEGABYTE;
const LIMITS = new Map([
  [MANIFEST, 256 * MEGABYTE],
  [WEIGHTS, MOST_WEIGHT_BYTES],
]);

// Real models compress a few times over. Without this limit, a small file could fill the memory.
const MAX_EXPANSION = 100;
const ALWAYS_ALLOWED = 16 * MEGABYTE;

export interface Archive {
  readonly manifest: Uint8Array;
  readonly weights: Uint8Array;
}

const expandsTooFar = (bytes: number, zip: Uint8Array): boolean =>
  bytes > Math.max(ALWAYS_ALLOWED, MAX_EXPANSION * zip.length);

function checkSavable(name: string, bytes: number): void {
  const limit = LIMITS.get(name) as number;
  if (bytes <= limit) return;
  throw new InputError(
    `The model was not saved: its ${name} would be past the limit of ${limit / MEGABYTE} MB, so it could not be loaded.\n` +
      'Fit a smaller model, or a smaller `ensemble`.',
  );
}

/** Throws unless a file can hold so many bytes of weights. */
export const checkWeightBytes = (bytes: number): void => checkSavable(WEIGHTS, bytes);

function manifestBytes(manifest: unknown): Uint8Array {
  try {
    return strToU8(JSON.stringify(manifest));
  } catch (error) {
    // The longest string is longer than the limit.
    if (error instanceof RangeError && /string length/i.test(error.message)) checkSavable(MANIFEST, Infinity);
    throw error;
  }
}

/** A zip that `readArchive` accepts. */
export function writeArchive(manifest: unknown, weights: Uint8Array): Uint8Array {
  const json = manifestBytes(manifest);
  checkSavable(MANIFEST, json.length);
  checkWeightBytes(weights.length);
  // A fixed date makes equal models equal files. Weights barely compress.
  const zipWith = (level: 0 | 6): Uint8Array =>
    zipSync({ [MANIFEST]: [json, { level }], [WEIGHTS]: [weights, { level: 0 }] }, { mtime: new Date(2000, 0, 1) });
  const zip = zipWith(6);
  return expandsTooFar(json.length, zip) ? zipWith(0) : zip;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes[i]) & 0xff];
  return ~crc;
}

/** Each entry's checksum, from the zip's central directory. fflate writes them but does not check them. */
function storedChecksums(zip: Uint8Array): Map<string, number> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  let end = zip.length - 22;
  while (view.getUint32(end, true) !== 0x06054b50) end--;
  const checksums = new Map<string, number>();
  for (let at = view.getUint32(end + 16, true); view.getUint32(at, true) === 0x02014b50; ) {
    const [name, extra, comment] = [28, 30, 32].map((offset) => view.getUint16(at + offset, true));
    checksums.set(new TextDecoder().decode(zip.subarray(at + 46, at + 46 + name)), view.getInt32(at + 16, true));
    at += 46 + name + extra + comment;
  }
  return checksums;
}

function unzipChecked(zip: Uint8Array): Record<string, Uint8Array> {
  const checksums = storedChecksums(zip);
  const listed = new Set<string>();
  const entries = unzipSync(zip, {
    filter({ name, originalSize }): boolean {
      if (listed.has(name) || listed.add(name).size > checksums.size)
        throw new InputError('Its list of contents is damaged.');
      const limit = LIMITS.get(name);
      if (limit && originalSize > limit)
        throw new InputError(`Its ${name} is past the limit of ${limit / MEGABYTE} MB unzipped.`);
      if (limit && expandsTooFar(originalSize, zip))
        throw new InputError(`Its ${name} unzips past the limit of ${MAX_EXPANSION} times the file's size.`);
      return limit !== undefined;
    },
  });
  for (const name of LIMITS.keys()) {
    if (!entries[name]) throw new InputError(`It is not a model file: it holds no ${name}.`);
    if (crc32(entries[name]) !== checksums.get(name))
      throw new InputError(`Its ${name} is damaged: the checksum is wrong.`);
  }
  return entries;
}

export function readArchive(zip: Uint8Array): Archive {
  if (zip[0] !== 0x50 || zip[1] !== 0x4b) throw new InputError(zip.length ? 'It is not a model file.' : 'It is empty.');
  try {
    const entries = unzipChecked(zip);
    return { manifest: entries[MANIFEST], weights: entries[WEIGHTS] };
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw new InputError('It is truncated or damaged. Copy it again, or fit the model again.', { cause });
  }
}
