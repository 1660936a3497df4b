import { type Rows, sliceRows } from '@oade/core';
import { startsOf } from '@oade/core/internal';
import { type Coder, writeCodes } from '../binning/bins.js';
import { openKernel } from '../kernel.js';
import type { BoostedTrees } from '../saved.js';
import { FIELDS } from '../tree.js';

const BLOCK = 64;
const NODE = 12;

/** The codes of some rows, as the kernel takes them: [blocks, columns, 64]. */
interface BlockedCodes {
  readonly count: number;
  readonly bytes: Uint8Array;
  set(row: number, column: number, value: number): void;
}

export function blockedCodes(coders: readonly Coder[], rows: Rows): BlockedCodes {
  const { count, width } = rows;
  const bytes = new Uint8Array(width * BLOCK * Math.ceil(count / BLOCK));
  for (let row = 0; row < count; row += BLOCK) {
    writeCodes(coders, sliceRows(rows, row, row + BLOCK), bytes.subarray(row * width), BLOCK);
  }
  function set(row: number, column: number, value: number): void {
    bytes[(row - (row % BLOCK)) * width + column * BLOCK + (row % BLOCK)] = coders[column](value);
  }
  return { count, bytes, set };
}

/** The logits [questions, rows] of the questions first … end − 1. */
type Scorer = (codes: BlockedCodes, first: number, end: number) => Float64Array;

export async function openScorer({ schema, trees }: BoostedTrees, batchRows: number): Promise<Scorer> {
  const width = schema.variables.length;
  const starts = startsOf(trees.map(({ length }) => length / FIELDS));
  const { run, at, u8, i32, f32, f64 } = await openKernel(() => ({
    nodes: NODE * starts[trees.length],
    codes: width * BLOCK * Math.ceil(batchRows / BLOCK),
    scratch: BLOCK,
    logits: 8 * BLOCK,
  }));
  let word = at.nodes >> 2;
  for (const nodes of trees) {
    for (let from = 0; from < nodes.length; from += FIELDS, word += NODE / 4) {
      const test = nodes[from + 1];
      i32[word] = nodes[from];
      f32[word + 1] = nodes[from + 2];
      // The kernel takes high − low in place of high.
      i32[word + 2] = test - ((test & 0xff00) << 8);
    }
  }
  const sums = f64.subarray(at.logits >> 3, (at.logits >> 3) + BLOCK);

  return ({ bytes, count }, first, end) => {
    u8.set(bytes, at.codes);
    const logits = new Float64Array((end - first) * count);
    for (let q = first; q < end; q++) {
      for (let row = 0; row < count; row += BLOCK) {
        sums.fill(0);
        run.addTrees(
          at.nodes + NODE * starts[q],
          starts[q + 1] - starts[q],
          at.codes + row * width,
          at.scratch,
          at.logits,
        );
        logits.set(sums.subarray(0, count - row), (q - first) * count + row);
      }
    }
    return logits;
  };
}
