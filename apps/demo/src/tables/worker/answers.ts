import { InputError, type Note, type Row, type Table, type TableAnswer, type TableModel } from '@oade/auto';
import { type CellChart, chartCell, type GradedFills, gradeFills } from '@oade/auto/diagnosis';
import { categoryLabels, encodeRows, type Format, schemaOf } from '@oade/tables';
import type { CellView, Checked, Edit, ModelInfo, RowView, TableInfo, Variable } from '../types.js';
import { describeTable, type EditedTable, textRows } from './edited-table.js';
import { fileOf, type Report, reporting } from './jobs.js';

// A query that someone watches lets the worker answer other questions meanwhile.
const TAKING_TURNS = { onProgress() {} };

function variablesOf({ columns, encoding }: TableModel): Variable[] {
  const summaries = new Map(columns.map((column) => [column.name, column]));
  return schemaOf(encoding).variables.map(({ name, type }) => ({
    ...(summaries.get(name) as Variable),
    labels: type === 'category' ? categoryLabels(encoding, name).map(({ label }) => label) : undefined,
  }));
}

/** For each row, how many cells the model would fill. A stray word is kept, so it does not count. */
function blanksOf({ rows, names, strays }: ReturnType<typeof encodeRows>): Uint32Array {
  const blanks = new Uint32Array(rows.count);
  for (const [at, value] of rows.values.entries()) {
    if (Number.isNaN(value) && names[at % rows.width] !== undefined) blanks[Math.floor(at / rows.width)]++;
  }
  for (const row of strays.flat()) blanks[row]--;
  return blanks;
}

/** Everything that the page asks of a model, and of the table that is open with it. */
export class Answers {
  readonly #model: TableModel;
  readonly #opened?: EditedTable;
  #drawn?: Table;
  readonly #fills = new WeakMap<Table, Promise<GradedFills>>();
  readonly #findings = new WeakMap<Table, Promise<TableAnswer>>();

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

  describe(): ModelInfo {
    const { summary, columns, notes } = this.#model;
    const about = { summary, columns, notes, variables: variablesOf(this.#model) };
    if (!this.#opened) return about;
    const { table, name } = this.#opened;
    const encoded = encodeRows(this.#model.encoding, table);
    const variableOf = table.columns.map((column) => encoded.names.indexOf(column));
    return {
      ...about,
      notes: notes.length > 0 ? notes : [...table.notes, ...encoded.notes],
      table: { ...describeTable(table, name), variableOf, blanks: blanksOf(encoded) },
    };
  }

  async rows(indices: readonly number[]): Promise<RowView[]> {
    const edited = this.#edited;
    const {
      asked,
      answer: { table: filled, certainties },
    } = await this.#about(indices, this.#fills, (given) => gradeFills(this.#model, given));
    return indices.map((row, k) =>
      filled.columns.map((name, column): CellView => {
        const i = asked ? k : row;
        const text = filled.cell(i, column);
        if (text !== edited.table.cell(row, column))
          return { text, state: 'filled', certainty: certainties.get(name)?.[i] ?? 1 };
        return edited.isEdited(row, column) ? { text, state: 'edited' } : { text };
      }),
    );
  }

  async suspects(indices: readonly number[]): Promise<Checked> {
    const { table } = this.#edited;
    const {
      asked,
      answer: { table: found, approximate },
    } = await this.#about(indices, this.#findings, (given) => this.#model.check(given, TAKING_TURNS));
    const suspects = found.toObjects().map(({ row, surprise }, i) => ({
      row: asked ? asked[Number(row) - 1] : Number(row) - 1,
      column: table.columns.indexOf(found.cell(i, 'column')),
      value: found.cell(i, 'value'),
      expected: found.cell(i, 'expected'),
      surprise: Number(surprise),
    }));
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

  /** Resolves with the number of blanks that the row now has. Refuses what the column cannot hold. */
  edit(edit: Edit): number {
    const edited = this.#edited;
    const encodeRow = () => encodeRows(this.#model.encoding, edited.table.slice(edit.row, edit.row + 1));
    const variable = schemaOf(this.#model.encoding).variables[
      encodeRow().names.indexOf(edited.table.columns[edit.column])
    ];
    const isNew = edit.text !== '' && edit.text !== edited.original.cell(edit.row, edit.column);
    if (variable && isNew) this.readValue(variable.name, edit.text);
    edited.edit(edit);
    return blanksOf(encodeRow())[0];
  }

  readValue(column: string, text: string): unknown {
    return this.#model.readValue(column, text).value;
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
