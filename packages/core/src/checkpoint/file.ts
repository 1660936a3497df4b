import { readFileChunks, writeFileAtomically } from '#files';
import { InputError } from '../errors.js';
import { blankParcel, bytesOf, parcelHeader } from '../jobs/parcel.js';
import type { Parcel, ParcelArray } from '../jobs/task.js';
import { concatenate } from '../weights.js';

// A file is a first line of fixed length, then one parcel. The line gives the length and digest of the parcel's header,
// which holds the digests of the arrays. It is written and read in pieces, as it may be larger than any one array.

const MAGIC = 'oade checkpoint ';
const VERSION = '1';
const LENGTH_DIGITS = 10;
const firstLine = (length: number, digest: string): string =>
  `${MAGIC}${VERSION} ${String(length).padStart(LENGTH_DIGITS, '0')} ${digest}\n`;
const FIRST_LINE_BYTES = firstLine(0, '').length + 64;

/** The state of each part of a fit, by the part's path. */
export type Parts = Map<string, Parcel>;

type Listing = [path: string, data: unknown, arrays: [name: string, key: string][]][];

/** SHA-256, in hexadecimal. */
export async function digestOf(data: ArrayBufferView): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', data as BufferSource);
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

// Saved arrays never change, and most are saved many times over.
const digests = new WeakMap<ParcelArray, string>();

export async function writeParts(path: string, parts: Parts): Promise<void> {
  const listing: Listing = [];
  // An array that several parts share is stored once.
  const arrays: Record<string, ParcelArray> = {};
  const keyOf = (array: ParcelArray): string => `${array.constructor.name} ${digests.get(array)}`;
  for (const [part, parcel] of [...parts]) {
    for (const array of Object.values(parcel.arrays)) {
      if (!digests.has(array)) digests.set(array, await digestOf(array));
      arrays[keyOf(array)] = array;
    }
    listing.push([part, parcel.data, Object.entries(parcel.arrays).map(([name, array]) => [name, keyOf(array)])]);
  }
  const header = parcelHeader({ data: listing, arrays });
  const line = new TextEncoder().encode(firstLine(header.length, await digestOf(header)));
  await writeFileAtomically(path, inLargePieces([line, header, ...Object.values(arrays).map(bytesOf)]), {
    often: true,
  });
}

const PIECE_BYTES = 1 << 20;

/** Joins small neighbours, as each piece costs a call to the system. */
async function* inLargePieces(pieces: readonly Uint8Array[]): AsyncIterable<Uint8Array> {
  let held: Uint8Array[] = [];
  let bytes = 0;
  for (const piece of pieces) {
    if (bytes + piece.length > PIECE_BYTES) {
      yield held.length === 1 ? held[0] : concatenate(held, Uint8Array);
      [held, bytes] = [[], 0];
    }
    held.push(piece);
    bytes += piece.length;
  }
  yield held.length === 1 ? held[0] : concatenate(held, Uint8Array);
}

/** Returns a function that fills an array with a file's next bytes, and gives the part that it could fill. */
function readerOf(chunks: AsyncIterator<Uint8Array>): (target: Uint8Array) => Promise<Uint8Array> {
  let rest: Uint8Array = new Uint8Array(0);
  return async (target) => {
    let filled = 0;
    while (filled < target.length) {
      if (rest.length === 0) {
        const { done, value } = await chunks.next();
        if (done) break;
        rest = value;
      }
      const some = rest.subarray(0, target.length - filled);
      target.set(some, filled);
      filled += some.length;
      rest = rest.subarray(some.length);
    }
    return target.subarray(0, filled);
  };
}

const MAX_HEADER_BYTES = 1 << 28;

async function parse(path: string, read: ReturnType<typeof readerOf>): Promise<Parts> {
  const line = new TextDecoder().decode(await read(new Uint8Array(FIRST_LINE_BYTES)));
  if (!MAGIC.startsWith(line.slice(0, MAGIC.length))) {
    throw new InputError(`${path} is not a checkpoint, and was left as it is. Name another file.`);
  }
  const refusal = (fault: string): InputError =>
    new InputError(`The checkpoint ${path} ${fault}.\nDelete it to start again, or name another file.`);
  const [version, length, digest] = line.slice(MAGIC.length).trimEnd().split(' ');
  if (Number(version) > Number(VERSION)) throw refusal('is from a newer oade');
  const damaged = refusal('is cut short or damaged');
  if (!(Number(length) < MAX_HEADER_BYTES) || line !== firstLine(Math.abs(Number(length) | 0), digest)) throw damaged;
  const header = await read(new Uint8Array(Number(length)));
  if ((await digestOf(header)) !== digest) throw damaged;

  const { data, arrays } = blankParcel(header);
  for (const [key, array] of Object.entries(arrays)) {
    const found = await digestOf(await read(bytesOf(array)));
    if (!key.endsWith(found)) throw damaged;
    digests.set(array, found);
  }
  if ((await read(new Uint8Array(1))).length > 0) throw damaged;
  return new Map(
    (data as Listing).map(([part, partData, keys]) => [
      part,
      { data: partData, arrays: Object.fromEntries(keys.map(([name, key]) => [name, arrays[key]])) },
    ]),
  );
}

/** What a file holds, after checking all of it. A file that is not there holds nothing. */
export async function readParts(path: string): Promise<Parts> {
  const chunks = readFileChunks(path)[Symbol.asyncIterator]();
  try {
    return await parse(path, readerOf(chunks));
  } catch (error) {
    if (((error as Error).cause as { code?: string } | undefined)?.code === 'ENOENT') return new Map();
    throw error;
  } finally {
    await chunks.return?.();
  }
}
