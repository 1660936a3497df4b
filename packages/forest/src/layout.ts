import type { Rows, Schema } from '@oade/core';
import { ownWidth, range, startsOf } from '@oade/core/internal';
import { type ColumnTerms, chanceOf, type TermWriter, termCount, termWriter } from './terms.js';

/** A line has at most 256 features: a term, a cell, and two more for each category with many levels. */
export const MOST_COLUMNS = 100;
export const MOST_TERMS = 128;
const MOST_WIDE = 12;
/** A mark's codes span the chances from −0.1 to 1.1. */
const MARGIN = 0.1;

/** Where each column's terms lie in a row of terms, and what a tree reads in a line of codes. */
export class Layout {
  readonly starts: readonly number[];
  /** The number of terms, made even. */
  readonly size: number;
  /** A term's code is ⌊offset + slope · term⌋, within 1 … 255. The code 0 is a hidden cell. */
  readonly offsets: Float64Array;
  readonly slopes: Float64Array;
  /** The categories that have more levels than their terms tell apart. */
  readonly wide: readonly number[];
  /**
   * Where a line's features lie. The terms come first, with the hidden ones as the base expects them. Then come the
   * target's variance and its best guess so far; each wide category's level, and the target's mean in it; and each
   * cell as it is shown.
   */
  readonly at: Readonly<Record<'doubt' | 'guess' | 'levels' | 'means' | 'cells' | 'end', number>>;
  readonly stride: number;
  readonly writers: readonly TermWriter[];
  /** For each column, the term that repeats it among the cells, or −1 for a category. */
  readonly #ownTerms: Int32Array;

  constructor(
    readonly schema: Schema,
    readonly columns: readonly ColumnTerms[],
  ) {
    const { variables } = schema;
    this.starts = startsOf(columns.map(termCount));
    const terms = this.starts[columns.length];
    this.size = terms + (terms % 2);
    const spans = columns.flatMap(({ warp, shares }) => [
      ...(warp ? [[warp.low, warp.high - warp.low || 1]] : []),
      ...shares.map((share) => [-MARGIN - share, 1 + 2 * MARGIN].map((end) => end / (chanceOf(1, share) - share))),
    ]);
    this.slopes = Float64Array.from(spans, ([, span]) => 254 / span);
    this.offsets = Float64Array.from(spans, ([low], term) => 1.5 - low * this.slopes[term]);
    const isWide = (j: number): boolean => {
      const variable = variables[j];
      return variable.type === 'category' && variable.levels > columns[j].marks.length + 1;
    };
    this.wide = range(columns.length).filter(isWide).slice(0, MOST_WIDE);
    const lengths = [1, 1, this.wide.length, this.wide.length, columns.length];
    const [doubt, guess, levels, means, cells, end] = startsOf(lengths).map((start) => terms + start);
    this.at = { doubt, guess, levels, means, cells, end };
    this.stride = 16 * Math.ceil(end / 16);
    this.writers = variables.map((variable, j) => termWriter(variable, columns[j]));
    this.#ownTerms = Int32Array.from(columns, ({ warp }, j) => (warp ? this.starts[j] : -1));
  }

  /** 1 for each feature that a column's trees may read: not the hints about other columns, nor context a second time. */
  featuresFor(column: number): Float32Array {
    const { schema, starts, at } = this;
    const features = new Float32Array(at.end).fill(1);
    for (const [k, { about, role }] of (schema.context ?? []).entries()) {
      const j = ownWidth(schema) + k;
      features[at.cells + j] = 0;
      if ((role === 'hint' || role === 'doubt') && about !== column) features.fill(0, starts[j], starts[j + 1]);
    }
    return features;
  }

  /** [rows, size] */
  termsOf({ count, width, values }: Rows): Float64Array {
    const { size, starts, writers } = this;
    const terms = new Float64Array(count * size);
    for (let j = 0; j < width; j++) {
      const write = writers[j];
      for (let row = 0; row < count; row++) write(values[row * width + j], terms, row * size + starts[j]);
    }
    return terms;
  }

  codeOf(term: number, value: number): number {
    const code = this.offsets[term] + this.slopes[term] * value;
    return code > 1 ? (code < 255 ? code | 0 : 255) : 1;
  }

  /** Writes the features that all targets share. The row's cells start at `first`, with NaN for each that is hidden. */
  writeLine(cells: Float64Array, first: number, completed: Float64Array, codes: Uint8Array, line: number): void {
    const { wide, at } = this;
    const ownTerms = this.#ownTerms;
    for (let term = 0; term < at.doubt; term++) codes[line + term] = this.codeOf(term, completed[term]);
    for (let k = 0; k < wide.length; k++) {
      const level = cells[first + wide[k]];
      codes[line + at.levels + k] = level >= 0 ? Math.min(255, 1 + level) : 0;
    }
    for (let j = 0; j < ownTerms.length; j++) {
      const shown = ownTerms[j] < 0 ? 255 : codes[line + ownTerms[j]];
      codes[line + at.cells + j] = Number.isNaN(cells[first + j]) ? 0 : shown;
    }
  }
}
