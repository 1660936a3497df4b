import { InputError, type Note, type Row, type Table, type TableModel } from '@oade/auto';
import { categoryLabels, decodeValue, type Encoding, encodeRows, type Format, schemaOf } from '@oade/tables';
import type { Checked, Distribution, Edit, ModelInfo, RowView, TableInfo, Variable } from '../types.js';
import { Distributions } from './distributions.js';
import { encodingOf } from './encoding.js';
import { filledRows } from './filled-rows.js';
import { fileOf, inChunks, type Report } from './jobs.js';
import { describeTable, type Sheet, textRows } from './sheet.js';

function variablesOf(model: TableModel, encoding: Encoding): Variable[] {
  const summaries = new Map(model.columns.map((column) => [column.name, column]));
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
  readonly #encoding: Encoding;
  readonly #distributions: Distributions;
  readonly #opened?: Sheet;
  #drawn?: Table;

  /** A table that has none of the model's columns is set aside. */
  constructor(model: TableModel, sheet?: Sheet) {
    this.#model = model;
    this.#encoding = encodingOf(model);
    this.#distributions = new Distributions(model, this.#encoding);
    try {
      if (sheet) encodeRows(this.#encoding, sheet.table.slice(0, 1));
      this.#opened = sheet;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }

  get #sheet(): Sheet {
    if (this.#opened) return this.#opened;
    throw new InputError('Open a table first.');
  }

  describe(): ModelInfo {
    const { summary, columns, notes } = this.#model;
    const about = { summary, columns, notes, variables: variablesOf(this.#model, this.#encoding) };
    if (!this.#opened) return about;
    const { table, name } = this.#opened;
    const encoded = encodeRows(this.#encoding, table);
    const variableOf = table.columns.map((column) => encoded.names.indexOf(column));
    return {
      ...about,
      notes: notes.length > 0 ? notes : [...table.notes, ...encoded.notes],
      table: { ...describeTable(table, name), variableOf, blanks: blanksOf(encoded) },
    };
  }

  async rows(indices: readonly number[]): Promise<RowView[]> {
    const sheet = this.#sheet;
    const rows = await filledRows(this.#distributions, sheet.table.take(indices));
    return rows.map((cells, i) =>
      cells.map((cell, column) =>
        !cell.state && sheet.isEdited(indices[i], column) ? { ...cell, state: 'edited' } : cell,
      ),
    );
  }

  async suspects(indices: readonly number[]): Promise<Checked> {
    const { table } = this.#sheet;
    const { table: found, approximate } = await this.#model.check(table.take(indices));
    const suspects = found.toObjects().map(({ row, surprise }, i) => ({
      row: indices[Number(row) - 1],
      column: table.columns.indexOf(found.cell(i, 'column')),
      value: found.cell(i, 'value'),
      expected: found.cell(i, 'expected'),
      surprise: Number(surprise),
    }));
    return { suspects, approximate };
  }

  /** What the rest of its row says of a cell, and the cell's text in the file. */
  async inspect(row: number, column: number): Promise<{ original: string; distribution?: Distribution }> {
    const { table, original } = this.#sheet;
    const { rows, names } = encodeRows(this.#encoding, table.slice(row, row + 1));
    const { variables } = schemaOf(this.#encoding);
    const known = variables.map(({ name }, j) => {
      const value = rows.values[j];
      return [name, Number.isNaN(value) ? null : decodeValue(this.#encoding, j, value, { round: false })];
    });
    const j = names.indexOf(table.columns[column]);
    const distribution =
      j < 0 ? undefined : await this.#distributions.of(Object.fromEntries(known), variables[j].name, rows.values[j]);
    return { original: original.cell(row, column), distribution };
  }

  /** Resolves with the number of blanks that the row now has. Refuses what the column cannot hold. */
  edit(edit: Edit): number {
    const sheet = this.#sheet;
    const encodeRow = () => encodeRows(this.#encoding, sheet.table.slice(edit.row, edit.row + 1));
    const variable = schemaOf(this.#encoding).variables[encodeRow().names.indexOf(sheet.table.columns[edit.column])];
    const isNew = edit.text !== '' && edit.text !== sheet.original.cell(edit.row, edit.column);
    if (variable && isNew) this.readValue(variable.name, edit.text);
    sheet.edit(edit);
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
      distribution: await this.#distributions.of(known, target),
    };
  }

  async draw(
    count: number,
    given: Row,
    seed: number,
    report: Report,
  ): Promise<(TableInfo & { notes: readonly Note[] }) | undefined> {
    let notes: readonly Note[] = [];
    const make = async (firstRow: number, end: number) => {
      const answer = await this.#model.sample(end - firstRow, { given, seed, firstRow });
      notes = answer.notes;
      return answer;
    };
    const drawn = await inChunks(count, make, report);
    this.#drawn = drawn ?? this.#drawn;
    return drawn && { ...describeTable(drawn, 'Synthetic rows'), notes };
  }

  drawnRows(indices: readonly number[]): RowView[] {
    return this.#drawn ? textRows(this.#drawn, indices) : [];
  }

  async drawnFile(format: Format): Promise<Blob | undefined> {
    return this.#drawn && fileOf(this.#drawn, format);
  }

  async filledFile(format: Format, report: Report): Promise<Blob | undefined> {
    const { table } = this.#sheet;
    const filled = await inChunks(table.rowCount, (start, end) => this.#model.impute(table.slice(start, end)), report);
    return filled && fileOf(filled, format);
  }

  modelFile(): Blob {
    return new Blob([this.#model.toBytes().slice()]);
  }
}
