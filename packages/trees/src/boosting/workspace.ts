import type { CodedTable } from '../binning/table.js';
import { type Address, type Kernel, openKernel } from '../kernel.js';

/** A column that trees may split on. */
export interface Predictor {
  readonly column: number;
  /** A `bit` is binary and never blank in training, and is packed eight to a byte. */
  readonly kind: 'bit' | 'levels' | 'thresholds';
  /** How many bits come before it, and how many pairs the sums of the other kinds before it take. */
  readonly bitsBefore: number;
  readonly pairsBefore: number;
}

export const PAIR = 16;
export const RECORD = 48;

function regions({ rows, columns }: CodedTable, leaves: number, byteTable: number) {
  const stride = Math.ceil(columns.filter(({ bins }) => bins === 2).length / 8);
  const pairs = 8 * stride + columns.reduce((total, { bins }) => total + bins + 1, 0);
  return {
    codes: rows * columns.length,
    packed: rows * stride,
    // A column of zeros, which makes every row one group.
    zeros: rows,
    answers: rows,
    odds: 8 * rows,
    pairs: PAIR * rows,
    reached: 4 * rows,
    rows: 4 * rows,
    scratch: 4 * rows + 4,
    places: 4 * columns.length,
    tables: byteTable * stride,
    sums: PAIR * pairs * leaves,
    totals: PAIR * leaves,
    records: RECORD * leaves,
    byCode: PAIR * 256,
    factors: PAIR * 256,
    root: PAIR,
  };
}

/** About the memory that one workspace takes. */
export const workspaceBytes = (table: CodedTable, leaves: number): number =>
  Object.values(regions(table, leaves, 0)).reduce((a, b) => a + b);

/** A table in the kernel's memory, with room to grow one tree at a time. */
export class Workspace {
  readonly predictors: Predictor[] = [];
  /** The bytes of packed bits in a row. */
  readonly stride: number;
  /** The bytes of one leaf's sums. */
  readonly sumsBytes: number;
  /** Gradients are whole multiples of this, so small that a sum over every row just fits in 51 bits. */
  readonly quantum: number;
  #bits = 0;
  #pairs = 0;

  private constructor(
    readonly table: CodedTable,
    readonly kernel: Kernel<keyof ReturnType<typeof regions>>,
  ) {
    const { packed, sums } = regions(table, 1, 0);
    this.stride = packed / table.rows;
    this.sumsBytes = sums;
    this.quantum = 2 ** (Math.ceil(Math.log2(table.rows)) - 50);
    kernel.u8.set(table.codes, kernel.at.codes);
  }

  static async open(table: CodedTable, leaves: number): Promise<Workspace> {
    return new Workspace(table, await openKernel((byteTable) => regions(table, leaves, byteTable)));
  }

  columnAt(column: number): Address {
    return this.kernel.at.codes + column * this.table.rows;
  }

  /** The sum of gradients (lane 0) or Hessians (lane 1) in a pair, in quanta. */
  quanta(pair: Address, lane: 0 | 1): number {
    const { i32 } = this.kernel;
    const word = (pair >> 2) + 2 * lane;
    return i32[word + 1] * 2 ** 32 + (i32[word] >>> 0);
  }

  /** A question uses the first so many of the predictors. */
  addPredictor(column: number): void {
    const {
      stride,
      table,
      kernel: { u8, at },
    } = this;
    const { bins, scores } = table.columns[column];
    const from = this.columnAt(column);
    const isBit = bins === 2 && !u8.subarray(from, from + table.trainingRows).includes(bins);
    const kind = isBit ? 'bit' : scores || bins === 2 ? 'thresholds' : 'levels';
    this.predictors.push({ column, kind, bitsBefore: this.#bits, pairsBefore: this.#pairs });
    if (!isBit) {
      this.#pairs += bins + 1;
      return;
    }
    const [byte, shift] = [at.packed + (this.#bits >> 3), this.#bits++ & 7];
    for (let row = 0; row < table.trainingRows; row++) u8[byte + row * stride] |= u8[from + row] << shift;
  }
}
