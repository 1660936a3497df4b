import { checkLimit } from '../limits.js';

// Feather files use LZ4 frames whose blocks refer back to earlier ones, which the Parquet codec cannot follow.

class Output {
  bytes = new Uint8Array(1 << 12);
  size = 0;

  reserve(count: number): void {
    if (this.size + count <= this.bytes.length) return;
    checkLimit('tableBytes', this.size + count, 'An LZ4 frame');
    const larger = new Uint8Array(2 * this.size + count);
    larger.set(this.bytes);
    this.bytes = larger;
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.size);
    this.size += bytes.length;
  }
}

/** A block is a series of literal bytes, each followed by a copy of earlier output. */
function decodeBlock(block: Uint8Array, output: Output): void {
  let at = 0;
  const lengthFrom = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15; more; more = block[at++] === 255) length += block[at] ?? 0;
    return length;
  };
  while (at < block.length) {
    const token = block[at++];
    const literals = lengthFrom(token >> 4);
    output.append(block.subarray(at, at + literals));
    at += literals;
    if (at >= block.length) return;
    const distance = block[at++] | (block[at++] << 8);
    const length = lengthFrom(token & 15) + 4;
    if (distance === 0 || distance > output.size) throw new Error('an LZ4 block refers to bytes before its start');
    output.reserve(length);
    for (const end = output.size + length; output.size < end; output.size++)
      output.bytes[output.size] = output.bytes[output.size - distance];
  }
}

export function decodeLz4Frame(frame: Uint8Array): Uint8Array {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.length);
  if (view.getUint32(0, true) !== 0x184d2204) throw new Error('an LZ4 frame lacks its signature');
  const [hasBlockSums, hasSize, hasDictionary] = [16, 8, 1].map((bit) => (frame[4] & bit) !== 0);
  const output = new Output();
  let at = 7 + (hasSize ? 8 : 0) + (hasDictionary ? 4 : 0);
  for (let word = view.getInt32(at, true); word !== 0; word = view.getInt32(at, true)) {
    const block = frame.subarray(at + 4, at + 4 + (word & 0x7fffffff));
    // The top bit marks a block that is stored as it is.
    if (word < 0) output.append(block);
    else decodeBlock(block, output);
    at += 4 + block.length + (hasBlockSums ? 4 : 0);
  }
  return output.bytes.subarray(0, output.size);
}

/** One block without a frame, as Parquet stores them. The Parquet codec fails on an empty one. */
export function decodeLz4Block(block: Uint8Array): Uint8Array {
  const output = new Output();
  decodeBlock(block, output);
  return output.bytes.subarray(0, output.size);
}
