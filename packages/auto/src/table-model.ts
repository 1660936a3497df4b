import type { QueryOptions } from '@oade/core';
import { encodeVersioned } from '@oade/core/internal';
import { writeFileAtomically } from '@oade/core/internal/files';
import type { Rule } from '@oade/structure';
import {
  type ColumnSummary,
  describeColumns,
  type Encoding,
  type Note,
  type Table,
  type TableLike,
  toTable,
} from '@oade/tables';
import { fileVersionOf } from '@oade/tables/internal';
import type { BackendName } from '@oade/tensor';
import type { Fitted, Row, TableAnswer } from './answers/answer.js';
import { type Checked, checkTable } from './answers/check.js';
import { type DrawOptions, imputeDraw } from './answers/draws.js';
import type { CheckOptions } from './answers/findings.js';
import { type ImputeOptions, imputeTable } from './answers/impute.js';
import { askInChunks, joinScores, joinTables } from './answers/in-chunks.js';
import { type Next, type NextOptions, nextOfRow, nextOfTable } from './answers/next.js';
import { type Prediction, type PredictOptions, predictRow, predictTable } from './answers/predict.js';
import { type ReadValue, readValue } from './answers/read-value.js';
import { isTable } from './answers/rows.js';
import { type SampleOptions, sampleTable } from './answers/sample.js';
import {
  type LogProbOptions,
  logProbOfTable,
  outlierScoresOfTable,
  type Scores,
  scoreTable,
} from './answers/scores.js';
import { type CellStream, streamCells } from './answers/stream.js';
import type { WhyOption } from './answers/why.js';
import { stretchesOf } from './context/stretches.js';
import { holdToRules } from './held-to-rules.js';
import { type Cleaned, type CleanOptions, cleanTable } from './mending/clean.js';
import type { Summary } from './summary.js';
import type { ExportOptions } from './table-onnx.js';

interface Parts {
  readonly fitted: Fitted;
  readonly summary: Summary;
  readonly backend: BackendName;
  readonly notes: readonly Note[];
}

/** The joint distribution of a table's columns, which answers in the table's own terms. Made by `fit` or `load`. */
export class TableModel {
  readonly kind = 'table';
  readonly summary: Summary;
  /** What was understood of each column of the training table. */
  readonly columns: readonly ColumnSummary[];
  /** How its columns' cells are read and written. The functions of `@oade/tables` take it. */
  readonly encoding: Encoding;
  /** What was found or declared to hold between the columns. Every answer is held to it. */
  readonly rules: readonly Rule[];
  /** The back end that it runs on. */
  readonly backend: BackendName;
  /** What `fit` assumed or found. They may quote cells, so they are not saved. */
  readonly notes: readonly Note[];
  readonly #fitted: Fitted;

  /** @internal */
  constructor({ fitted, summary, backend, notes }: Parts) {
    this.summary = summary;
    this.encoding = fitted.learned.encoding;
    this.columns = describeColumns(this.encoding);
    this.rules = fitted.rulebook.structure.rules;
    this.backend = backend;
    this.notes = notes;
    this.#fitted = fitted;
  }

  /** @internal */
  static fittedOf(model: TableModel): Fitted {
    return model.#fitted;
  }

  /** The table with each blank filled, given the rest of its row: a number's mean, or a category's likeliest value. */
  async impute(table: TableLike, options: ImputeOptions = {}): Promise<TableAnswer> {
    return imputeTable(this.#fitted, toTable(table), options);
  }

  /** The rows of `impute(table, { draws })` whose `.imp` is `draw`, for a table that comes in chunks. */
  async imputeDraw(table: TableLike, draw: number, options: DrawOptions = {}): Promise<TableAnswer> {
    return imputeDraw(this.#fitted, toTable(table), draw, options);
  }

  /** log p(row | the given columns), with each cell at its column's resolution and blanks marginalised. */
  async logProb(table: TableLike, options: LogProbOptions = {}): Promise<Scores> {
    return joinScores(
      await askInChunks(this.#fitted, toTable(table), options, (...chunk) => logProbOfTable(this.#fitted, ...chunk)),
    );
  }

  /** How odd each row is: about 0 if it is typical. Unlike `logProb`, it is not swayed by how finely numbers are written. */
  async outlierScores(table: TableLike, options: LogProbOptions = {}): Promise<Scores> {
    return joinScores(
      await askInChunks(this.#fitted, toTable(table), options, (...chunk) =>
        outlierScoresOfTable(this.#fitted, ...chunk),
      ),
    );
  }

  /** The table plus `log_prob` and `outlier_score`. */
  async score(table: TableLike, options: LogProbOptions = {}): Promise<TableAnswer> {
    return joinTables(
      await askInChunks(this.#fitted, toTable(table), options, (...chunk) => scoreTable(this.#fitted, ...chunk)),
    );
  }

  /** The cells that contradict their rows, worst first: `row` (from 1), `column`, `value`, `expected`, `surprise`, and any broken `rule` or `hint` of a slip. */
  async check(table: TableLike | AsyncIterable<Table>, options: CheckOptions = {}): Promise<Checked> {
    return checkTable(this.#fitted, table, options);
  }

  /** The table with the slips mended that are nearly certain, a log of those changes, and what is still in doubt. */
  async clean(table: TableLike, options: CleanOptions = {}): Promise<Cleaned> {
    return cleanTable(this.#fitted, toTable(table), options);
  }

  /** New rows, with the columns of the training table. */
  async sample(count: number, options: SampleOptions = {}): Promise<TableAnswer> {
    return sampleTable(this.#fitted, count, options);
  }

  /** The table plus `TARGET_predicted`, with its interval or probability. The table's own target is ignored. */
  predict(table: TableLike, target: string, options?: PredictOptions): Promise<TableAnswer>;
  /** The distribution of one column, given some of the others. The row's own value of the target is ignored. */
  predict(row: Row, target: string, options?: QueryOptions & WhyOption): Promise<Prediction>;
  async predict(input: TableLike | Row, target: string, options = {}): Promise<TableAnswer | Prediction> {
    if (!isTable(input)) return predictRow(this.#fitted, input, target, options);
    return joinTables(
      await askInChunks(this.#fitted, toTable(input), options, (chunk, control) =>
        predictTable(this.#fitted, chunk, target, control),
      ),
    );
  }

  /** The table plus `next_column` and `information`: each row's blank that is most worth measuring. */
  next(table: TableLike, options: NextOptions): Promise<TableAnswer>;
  /** The blanks of a row, by how much measuring each would tell about a target. */
  next(row: Row, options: NextOptions): Promise<Next>;
  async next(input: TableLike | Row, options: NextOptions): Promise<TableAnswer | Next> {
    if (!isTable(input)) return nextOfRow(this.#fitted, input, options);
    return joinTables(
      await askInChunks(this.#fitted, toTable(input), { ...options }, (...chunk) =>
        nextOfTable(this.#fitted, ...chunk),
      ),
    );
  }

  /** Starts a row whose cells arrive one at a time, in any order. Each gets its surprise. */
  stream(options: QueryOptions = {}): CellStream {
    return streamCells(this.#fitted, options);
  }

  /** Reads what a person typed for a column. Throws an `InputError`, saying why, if the column cannot hold it. */
  readValue(column: string, text: string): ReadValue {
    return readValue(this.#fitted, column, text);
  }

  /** @internal Whether it reads a calendar or neighbouring rows. */
  get hasContext(): boolean {
    return this.#fitted.learned.context !== undefined;
  }

  /** @internal A table that comes in chunks, cut so that each row has its neighbours at hand. */
  stretches(
    chunks: AsyncIterable<Table> | Iterable<Table>,
    mostCells?: number,
  ): AsyncIterable<{ table: Table; start: number; end: number }> {
    return stretchesOf(this.#fitted, chunks, mostCells);
  }

  /** The same model, held to no rule. */
  withoutRules(): TableModel {
    const { summary, backend, notes } = this;
    const fitted = { ...this.#fitted, ...holdToRules(this.#fitted.learned, [], summary.rows) };
    return new TableModel({ fitted, summary, backend, notes });
  }

  /** The contents of a model file. */
  toBytes(): Uint8Array {
    const { encoding, summary, rules } = this;
    const { learned, blanks, habits } = this.#fitted;
    const { whole, context } = learned;
    const metadata = { encoding, summary, ...(rules.length > 0 && { rules }), blanks, habits, context };
    // A reader that knows no rules or context would give other answers.
    return encodeVersioned(whole, metadata, rules.length > 0 || context ? 2 : fileVersionOf(encoding));
  }

  /** The contents of an ONNX file that gives `logProb` on any ONNX runtime. It answers as `withoutRules()` does, and reads no context. */
  async toOnnx(options: ExportOptions = {}): Promise<Uint8Array> {
    return (await import('./table-onnx.js')).tableToOnnx(this.#fitted, options);
  }

  /** Writes a model file. An existing file is replaced only by a complete new one. */
  async save(path: string): Promise<void> {
    await writeFileAtomically(path, this.toBytes());
  }
}
