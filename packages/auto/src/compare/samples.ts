import { type QueryOptions, Random, type Rows } from '@oade/core';
import { clamp, columnOf } from '@oade/core/internal';
import type { Rule } from '@oade/structure';
import { type EncodedTable, type Encoding, encodeRows, type InferOptions, type Note, type Table } from '@oade/tables';
import { asTyped, type ModelledColumn, modelledColumns, withoutTotals } from '@oade/tables/internal';
import { mostAlike } from '../context/series.js';
import { type RuleOptions, rulesOf } from '../rules.js';
import { TableModel } from '../table-model.js';
import { understand } from '../understand.js';
import { bothSides, type Sides, type Tally } from './tests.js';

/** What a new table is held against. */
export interface Baseline {
  readonly table: Table;
  readonly encoding: Encoding;
  readonly rules: readonly Rule[];
  readonly notes: readonly Note[];
  /** Set if the table's rows were drawn from it. */
  readonly model?: TableModel;
}

const LEARNT_SHARE = 0.5;
const DRAWN = { cells: 400_000, fewestRows: 500, mostRows: 20_000 };

export async function baselineOf(
  old: Table | TableModel,
  options: InferOptions & RuleOptions & Pick<QueryOptions, 'seed'>,
): Promise<Baseline> {
  if (old instanceof TableModel) {
    const { encoding, rules, columns } = old;
    const fitted = TableModel.fittedOf(old);
    const wanted = clamp(Math.ceil(DRAWN.cells / columns.length), DRAWN.fewestRows, DRAWN.mostRows);
    const drawing = { blanks: fitted.blanks !== undefined, seed: options.seed };
    const { table } = await old.sample(Math.min(wanted, mostAlike(fitted)), drawing);
    return { table, encoding, rules, notes: [], model: old };
  }
  const table = withoutTotals(old);
  const { encoding } = understand(table, options);
  const notes: Note[] = [];
  return { table, encoding, rules: rulesOf(old, encoding, { ...options, onNote: (note) => notes.push(note) }), notes };
}

/** One column that the old table's model would learn, in both tables. */
export interface Paired {
  /** Its index among the modelled columns. */
  readonly index: number;
  readonly column: ModelledColumn;
  /** In the new table. */
  readonly name: string;
  /** Numbers as they were typed, seconds, or indices of labels. NaN is a blank or a cell that the column cannot hold. */
  readonly cells: Sides<Float64Array>;
  /** The rows of the latter. */
  readonly strays: Sides<readonly number[]>;
}

/** Two tables, both read as the old one was. */
export class Samples {
  readonly tables: Sides<Table>;
  readonly encoded: Sides<EncodedTable>;
  readonly columns: readonly Paired[];
  /** What the old side is called. */
  readonly before: string;
  /** Drawn rows tell no more than the rows that their model learnt from, and it errs too. Each counts for this share of a real one. */
  readonly #worth: number;

  constructor(
    readonly baseline: Baseline,
    table: Table,
    readonly seed: number,
  ) {
    const encoding = asTyped(baseline.encoding);
    const { model } = baseline;
    this.tables = { old: baseline.table, new: table };
    this.encoded = bothSides(this.tables, (side) => encodeRows(encoding, side));
    this.before = model ? 'in the model' : 'before';
    const learnt = LEARNT_SHARE * (model?.summary.rows ?? 0);
    this.#worth = model ? learnt / (learnt + baseline.table.rowCount) : 1;
    this.columns = modelledColumns(encoding).flatMap((column, index) => {
      const name = this.encoded.new.names[index];
      if (name === undefined) return [];
      const cells = bothSides(this.encoded, ({ rows }) => columnOf(rows, index));
      return { index, column, name, cells, strays: bothSides(this.encoded, ({ strays }) => strays[index]) };
    });
  }

  /** What some cells of each side are worth to a test. */
  sizes({ old, new: now }: Sides<number>): Sides<number> {
    return { old: old * this.#worth, new: now };
  }

  tallies({ old, new: now }: Sides<Tally>): Sides<Tally> {
    const of = Math.round(old.of * this.#worth);
    return { old: { count: (old.count * of) / old.of || 0, of }, new: now };
  }

  /** At most so many rows of a side, picked at random. */
  someRows({ count }: Pick<Rows, 'count'>, most: number): Int32Array {
    return new Random(this.seed).permutation(count).subarray(0, most).sort();
  }
}

export const knownIn = (cells: Float64Array): Float64Array => cells.filter((value) => !Number.isNaN(value));
