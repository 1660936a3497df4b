// Eight binary columns share a byte, and a row's bytes lie side by side. One addition to a byte's table of 256 pairs
// serves all eight, and folding the table then gives each column's sum. Every table is left empty.

// Not a multiple of 4,096, at which the tables' commonest entries would all compete for one set of the cache.
export const BYTE_TABLE: u32 = 4160;
const NIBBLE_TABLE: u32 = 256;
// Below this many rows, two additions a byte cost less than folding 256 entries.
const FEW_ROWS: u32 = 256;

function addTo(entry: usize, pair: v128): void {
  v128.store(entry, i64x2.add(v128.load(entry), pair));
}

function take(entry: usize): v128 {
  const pair = v128.load(entry);
  v128.store(entry, i64x2.splat(0));
  return pair;
}

const sum4 = (a: v128, b: v128, c: v128, d: v128): v128 => i64x2.add(i64x2.add(a, b), i64x2.add(c, d));

/** Writes the sum over the 16 entries whose index has bit k set, for each k of 0 … 3. */
function foldNibble(table: usize, sums: usize): void {
  let odd = i64x2.splat(0);
  let second = odd;
  let third = odd;
  let fourth = odd;
  for (let quarter: u32 = 0; quarter < 4; quarter++) {
    const at = table + (quarter << 6);
    const one = take(at + 16);
    const two = take(at + 32);
    const three = take(at + 48);
    const all = sum4(take(at), one, two, three);
    odd = i64x2.add(odd, i64x2.add(one, three));
    second = i64x2.add(second, i64x2.add(two, three));
    if (quarter & 1) third = i64x2.add(third, all);
    if (quarter & 2) fourth = i64x2.add(fourth, all);
  }
  v128.store(sums, odd);
  v128.store(sums, second, 16);
  v128.store(sums, third, 32);
  v128.store(sums, fourth, 48);
}

/** The upper half of a table is the sum for its top bit. Adding it to the lower half leaves a table of one bit less. */
function foldByte(table: usize, sums: usize): void {
  for (let bit: u32 = 7; bit > 3; bit--) {
    const half: u32 = 16 << bit;
    let sum = i64x2.splat(0);
    for (let at = table, end = table + half; at < end; at += 32) {
      const first = inline.always(take(at + half));
      const second = inline.always(take(at + half + 16));
      inline.always(addTo(at, first));
      inline.always(addTo(at + 16, second));
      sum = i64x2.add(sum, i64x2.add(first, second));
    }
    v128.store(sums + (bit << 4), sum);
  }
  foldNibble(table, sums);
}

/** For each of the first 8 · `bytes` binary columns, the sum of the pairs of the rows that hold a 1. */
export function sumBits(
  rows: usize,
  count: u32,
  packed: usize,
  stride: u32,
  bytes: u32,
  pairs: usize,
  tables: usize,
  sums: usize,
): void {
  const end = rows + (count << 2);
  if (count < FEW_ROWS) {
    for (let at = rows; at < end; at += 4) {
      const row = load<u32>(at);
      const pair = v128.load(pairs + (row << 4));
      let table = tables;
      for (let from = packed + row * stride, last = from + bytes; from < last; from++, table += 2 * NIBBLE_TABLE) {
        const byte = u32(load<u8>(from));
        addTo(table + ((byte & 15) << 4), pair);
        addTo(table + NIBBLE_TABLE + (byte & 240), pair);
      }
    }
    for (let k: u32 = 0; k < 2 * bytes; k++) foldNibble(tables + k * NIBBLE_TABLE, sums + (k << 6));
    return;
  }
  for (let at = rows; at < end; at += 4) {
    const row = load<u32>(at);
    const pair = v128.load(pairs + (row << 4));
    let table = tables;
    let from = packed + row * stride;
    const last = from + bytes;
    for (; from + 4 <= last; from += 4, table += 4 * BYTE_TABLE) {
      const word = load<u32>(from);
      addTo(table + ((word << 4) & 4080), pair);
      addTo(table + BYTE_TABLE + ((word >> 4) & 4080), pair);
      addTo(table + 2 * BYTE_TABLE + ((word >> 12) & 4080), pair);
      addTo(table + 3 * BYTE_TABLE + ((word >> 20) & 4080), pair);
    }
    for (; from < last; from++, table += BYTE_TABLE) addTo(table + (u32(load<u8>(from)) << 4), pair);
  }
  for (let k: u32 = 0; k < bytes; k++) foldByte(tables + k * BYTE_TABLE, sums + (k << 7));
}

/** For each of a column's codes, the sum of the pairs of the rows that hold it. */
export function sumCodes(rows: usize, count: u32, column: usize, codes: u32, pairs: usize, sums: usize): void {
  memory.fill(sums, 0, codes << 4);
  for (let at = rows, end = rows + (count << 2); at < end; at += 4) {
    const row = load<u32>(at);
    addTo(sums + (u32(load<u8>(column + row)) << 4), v128.load(pairs + (row << 4)));
  }
}

/** Turns a parent's sums into those of one child, given the other's. */
export function subtract(parent: usize, child: usize, count: u32): void {
  for (let at: u32 = 0; at < count << 4; at += 16) {
    v128.store(parent + at, i64x2.sub(v128.load(parent + at), v128.load(child + at)));
  }
}
