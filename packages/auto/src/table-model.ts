import {
  type Accuracy,
  encodeModel,
  InputError,
  impute,
  logProb,
  type Model,
  predict,
  type QueryOptions,
  Random,
  sample,
} from '@oade/core';
import { writeFileAtomically } from '@oade/core/files';
import {
  type ColumnSummary,
  decodeRows,
  describeColumns,
  type Encoding,
  encodeRows,
  fillBlanks,
  type Note,
  residualLogProbs,
  type Table,
  type TableLike,
  toTable,
} from '@oade/tables';
import type { BackendName } from '@oade/tensor';
import { checkNames, encodeConditions, indicesOf } from './conditions.js';
import { type CellPrediction, describeCell } from './prediction.js';
import type { Summary } from './summary.js';

export interface ImputeOptions extends QueryOptions {
  /** Whether a filled number is put on its column's grid. True by default. */
  readonly round?: boolean;
}

export interface LogProbOptions extends QueryOptions {
  /** Columns to condition on. */
  readonly given?: readonly string[];
}

export interface SampleOptions extends QueryOptions {
  /** Values that every new row has. */
  readonly given?: Readonly<Record<string, unknown>>;
  /** Below 1, rows are more typical and less varied. */
  readonly temperature?: number;
  /** The position of the first row in a longer run. Drawing in chunks then gives the same rows as drawing at once. */
  readonly firstRow?: number;
}

/** What comes with every answer. */
export interface Answer extends Accuracy {
  /** Stray cells, unseen categories, missing columns and the like. */
  readonly notes: readonly Note[];
}

export interface TableAnswer extends Answer {
  readonly table: Table;
}

export interface Scores extends Answer {
  /** Nats, for each row. */
  readonly values: Float64Array;
}

export type Prediction = CellPrediction & Answer;

interface Parts {
  readonly model: Model;
  readonly encoding: Encoding;
  readonly summary: Summary;
  readonly backend: BackendName;
  readonly notes: readonly Note[];
}

// Keeps the draws of a pooled category's values apart from those of the model.
const POOL_STREAM = 1;

/** The joint distribution of a table's columns, which answers in the table's own terms. Made by `fit` or `load`. */
export class TableModel {
  readonly summary: Summary;
  /** What was understood of each column of the training table. */
  readonly columns: readonly ColumnSummary[];
  /** The back end that it runs on. */
  readonly backend: BackendName;
  /** What `fit` assumed or found. They may quote cells, so they are not saved. */
  readonly notes: readonly Note[];
  readonly #model: Model;
  readonly #encoding: Encoding;

  /** @internal */
  constructor({ model, encoding, summary, backend, notes }: Parts) {
    this.summary = summary;
    this.columns = describeColumns(encoding);
    this.backend = backend;
    this.notes = notes;
    this.#model = model;
    this.#encoding = encoding;
  }

  /** The table with each blank filled, given the rest of its row: a number's mean, or a category's likeliest value. */
  async impute(input: TableLike, { round, ...query }: ImputeOptions = {}): Promise<TableAnswer> {
    const table = toTable(input);
    const encoded = encodeRows(this.#encoding, table);
    const { rows, ...accuracy } = await impute(this.#model, encoded.rows, query);
    return { table: fillBlanks(this.#encoding, table, rows, { round }), notes: encoded.notes, ...accuracy };
  }

  /** log p(row | the given columns), with each cell at its column's resolution and blanks marginalised. */
  async logProb(input: TableLike, { given = [], ...query }: LogProbOptions = {}): Promise<Scores> {
    if (!Array.isArray(given)) throw new InputError("Here, given is a list of column names, such as ['species'].");
    checkNames(this.#encoding, given);
    const table = toTable(input);
    const { rows, notes } = encodeRows(this.#encoding, table);
    const scores = await logProb(this.#model, rows, { ...query, given: indicesOf(this.#model.schema, given) });
    const residuals = residualLogProbs(this.#encoding, table, given);
    return { ...scores, values: scores.values.map((value, row) => value + residuals[row]), notes };
  }

  /** New rows, with the columns of the training table. */
  async sample(count: number, options: SampleOptions = {}): Promise<TableAnswer> {
    const { given = {}, seed = 0, firstRow = 0, temperature, particles } = options;
    if (Array.isArray(given)) throw new InputError("Here, given holds values, such as { species: 'Gentoo' }.");
    const { values, notes } = encodeConditions(this.#encoding, this.#model.schema, given);
    const query = { given: values, seed, firstRow, temperature, particles };
    const { rows, ...accuracy } = await sample(this.#model, count, query);
    const random = (row: number): Random => new Random(seed, firstRow + row, POOL_STREAM);
    return { table: decodeRows(this.#encoding, rows, { firstRow, given, random }), notes, ...accuracy };
  }

  /** The distribution of one column, given some of the others. The row's own value of the target is ignored. */
  async predict(row: Readonly<Record<string, unknown>>, target: string, query: QueryOptions = {}): Promise<Prediction> {
    checkNames(this.#encoding, [target, ...Object.keys(row)]);
    const { schema } = this.#model;
    const [column] = indicesOf(schema, [target]);
    if (column === undefined) {
      throw new InputError(`Column ${JSON.stringify(target)} is not modelled, so it cannot be predicted.`);
    }
    const blanks = Object.fromEntries(schema.variables.map(({ name }) => [name, null]));
    const { rows, notes } = encodeRows(this.#encoding, [{ ...blanks, ...row, [target]: null }]);
    const { at, ...accuracy } = await predict(this.#model, rows, { ...query, columns: [column] });
    return { ...describeCell(this.#encoding, schema.variables[column], at(0, column)), notes, ...accuracy };
  }

  /** The contents of a model file. */
  toBytes(): Uint8Array {
    return encodeModel(this.#model, { encoding: this.#encoding, summary: this.summary });
  }

  /** Writes a model file. An existing file is replaced only by a complete new one. */
  async save(path: string): Promise<void> {
    await writeFileAtomically(path, this.toBytes());
  }
}
