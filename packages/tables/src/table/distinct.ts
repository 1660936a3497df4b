import type { Cells } from './cells.js';

/** The different texts of a column, in order of appearance. */
export interface Distinct {
  /** For each row, an index into the arrays below. */
  readonly codes: Int32Array;
  readonly texts: readonly string[];
  readonly counts: readonly number[];
  readonly firstRows: readonly number[];
}

function sameBytes({ bytes, offsets }: Cells, a: number, b: number): boolean {
  const size = offsets[a + 1] - offsets[a];
  if (size !== offsets[b + 1] - offsets[b]) return false;
  for (let i = 0; i < size; i++) if (bytes[offsets[a] + i] !== bytes[offsets[b] + i]) return false;
  return true;
}

/** Hashes the bytes (FNV-1a), so that a string is made for each different text and not for each cell. */
export function distinctOf(cells: Cells): Distinct {
  const { bytes, offsets, length } = cells;
  const codes = new Int32Array(length);
  const counts: number[] = [];
  const firstRows: number[] = [];
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * length + 1))); // A code plus 1, or 0 when free.
  const mask = slots.length - 1;
  for (let row = 0; row < length; row++) {
    let hash = 0x811c9dc5 | 0;
    for (let i = offsets[row]; i < offsets[row + 1]; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
    let slot = (hash ^ (hash >>> 15)) & mask;
    while (slots[slot] !== 0 && !sameBytes(cells, firstRows[slots[slot] - 1], row)) slot = (slot + 1) & mask;
    if (slots[slot] === 0) {
      slots[slot] = firstRows.push(row);
      counts.push(0);
    }
    codes[row] = slots[slot] - 1;
    counts[codes[row]]++;
  }
  return { codes, counts, firstRows, texts: firstRows.map((row) => cells.text(row)) };
}

/** A number for each cell, computed once for each different text. */
export function mapDistinct({ codes, texts }: Distinct, compute: (text: string, code: number) => number): Float64Array {
  const results = Float64Array.from(texts, compute);
  const values = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++) values[row] = results[codes[row]];
  return values;
}
