import { InputError, type Note, type ReadValue, type Row, type Table, type TableModel } from '@oade/auto';
import {
  type CellChart,
  chartCell,
  type GradedFills,
  gradeFills,
  listSuspects,
  type SuspectCell,
  surveyFills,
} from '@oade/auto/diagnosis';
import { encodeRows, type Format, readEntry, schemaOf } from '@oade/tables';
import type { CellView, Checked, Edit, ModelInfo, Place, RowView, Suspect, TableInfo } from '../types.js';
import { describeModel, fillCounts } from './describe-model.js';
import { describeTable, type EditedTable, textRows } from './edited-table.js';
import { fileOf, type Report, reporting } from './jobs.js';

// A query that someone watches lets the worker answer other questions meanwhile.
const TAKING_TURNS = { onProgress() {} };

function suspectOf({ column: name, fix, ...cell }: SuspectCell, row: number, columns: readonly string[]): Suspect {
  const own = fix?.changes.find(({ column }) => column === name);
  const suspect = { ...cell, row, column: columns.indexOf(name) };
  if (!fix || !own) return suspect;
  const edits = fix.changes.map((change) => ({ row, column: columns.indexOf(change.column), cell: change.cell }));
  return { ...suspect, fix: { edits, text: own.cell.text, reason: own.reason, isSure: fix.isSure } };
}

/** Everything that the page asks of a model, and of the table that is open with it. */
export class Answers {
  readonly #model: TableModel;
  readonly #opened?: EditedTable;
  #drawn?: Table;
  readonly #fills = new WeakMap<Table, Promise<GradedFills>>();
  readonly #findings = new WeakMap<Table, ReturnType<typeof listSuspects>>();

  /** A table that has none of the model's columns is set aside. */
  constructor(model: TableModel, edited?: EditedTable) {
    this.#model = model;
    try {
      if (edited) encodeRows(this.#model.encoding, edited.table.slice(0, 1));
      this.#opened = edited;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }

  get #edited(): EditedTable {
    if (this.#opened) return this.#opened;
    throw new InputError('Open a table first.');
  }

  /** The answer about the rows that are `asked`, or if rows have neighbours, about all, which is kept until the next edit. */
  async #about<T>(
    indices: readonly number[],
    kept: WeakMap<Table, Promise<T>>,
    ask: (table: Table) => Promise<T>,
  ): Promise<{ asked?: readonly number[]; answer: T }> {
    const { table } = this.#edited;
    const { orderBy, groupBy } = this.#model.summary;
    if ((orderBy ?? groupBy) === undefined) return { asked: indices, answer: await ask(table.take(indices)) };
    const answer = kept.get(table) ?? ask(table);
    kept.set(table, answer);
    return { answer: await answer };
  }

  describe(): Promise<ModelInfo> {
    return describeModel(this.#model, this.#opened);
  }

  async rows(indices: readonly number[]): Promise<RowView[]> {
    const edited = this.#edited;
    const {
      asked,
      answer: { table: filled, certainties },
    } = await this.#about(indices, this.#fills, (given) => gradeFills(this.#model, given));
    const { inapplicable } = await surveyFills(this.#model, edited.table.take(indices));
    return indices.map((row, k) =>
      filled.columns.map((name, column): CellView => {
        const i = asked ? k : row;
        const text = filled.cell(i, column);
        if (text !== edited.table.cell(row, column))
          return { text, state: 'filled', certainty: certainties.get(name)?.[i] ?? 1 };
        if (inapplicable.get(name)?.includes(k)) return { text, state: 'inapplicable' };
        return edited.isEdited(row, column) ? { text, state: 'edited' } : { text };
      }),
    );
  }

  async suspects(indices: readonly number[]): Promise<Checked> {
    const { table } = this.#edited;
    const { asked, answer } = await this.#about(indices, this.#findings, (given) =>
      listSuspects(this.#model, given, { ...TAKING_TURNS, why: true }),
    );
    const { cells, approximate } = answer;
    const suspects = cells.map((cell) => suspectOf(cell, asked ? asked[cell.row - 1] : cell.row - 1, table.columns));
    const wanted = new Set(indices);
    return { suspects: suspects.filter(({ row }) => wanted.has(row)), approximate };
  }

  /** What the rest of its row says of a cell, and the cell's text in the file. */
  async inspect(row: number, column: number): Promise<{ original: string; distribution?: CellChart }> {
    const { table, original } = this.#edited;
    const one = table.slice(row, row + 1);
    const variable = schemaOf(this.#model.encoding).variables[
      encodeRows(this.#model.encoding, one).names.indexOf(table.columns[column])
    ];
    const distribution = variable && (await chartCell(this.#model, table, variable.name, row));
    return { original: original.cell(row, column), distribution };
  }

  /** The edit that puts a typed text in its column's notation. Refuses what the column cannot hold. */
  async entry({ row, column }: Place, text: string): Promise<Edit> {
    const { table, original } = this.#edited;
    if (text === original.cell(row, column)) return { row, column };
    return { row, column, cell: await readEntry(this.#model.encoding, table, row, table.columns[column], text) };
  }

  /** Resolves with the number of fills that each edit's row now has. Refuses a cell that the download would not hold. */
  async edit(edits: readonly Edit[]): Promise<Uint32Array> {
    const edited = this.#edited;
    for (const { row, column } of edits)
      await readEntry(this.#model.encoding, edited.table, row, edited.table.columns[column], '');
    edited.edit(edits);
    const changed = edited.table.take(edits.map(({ row }) => row));
    return fillCounts(await surveyFills(this.#model, changed), changed);
  }

  readValue(column: string, text: string): ReadValue {
    return this.#model.readValue(column, text);
  }

  /** What is known of the target so far, and the columns not yet known or skipped, by what they would tell of it. */
  async ask(known: Row, target: string, skipped: readonly string[]) {
    const costs = Object.fromEntries(skipped.map((name) => [name, Infinity]));
    const { candidates } = await this.#model.next(known, { target, costs });
    return {
      candidates: candidates.filter(({ column }) => !skipped.includes(column)),
      distribution: await chartCell(this.#model, [known], target),
    };
  }

  async draw(
    count: number,
    given: Row,
    seed: number,
    report: Report,
  ): Promise<(TableInfo & { notes: readonly Note[] }) | undefined> {
    const drawn = await reporting(report, (control) => this.#model.sample(count, { given, seed, ...control }));
    this.#drawn = drawn?.table ?? this.#drawn;
    return drawn && { ...describeTable(drawn.table, 'Synthetic rows'), notes: drawn.notes };
  }

  drawnRows(indices: readonly number[]): RowView[] {
    return this.#drawn ? textRows(this.#drawn, indices) : [];
  }

  async drawnFile(format: Format): Promise<Blob | undefined> {
    return this.#drawn && fileOf(this.#drawn, format);
  }

  async filledFile(format: Format, report: Report): Promise<Blob | undefined> {
    const { table } = this.#edited;
    const filled = await reporting(report, (control) => this.#model.impute(table, control));
    return filled && fileOf(filled.table, format);
  }

  modelFile(): Blob {
    return new Blob([this.#model.toBytes().slice()]);
  }
}
