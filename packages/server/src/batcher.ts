import { setImmediate } from 'node:timers/promises';
import { type Note, type Table, type TableAnswer, type TableModel, toTable } from '@oade/auto';
import { concatTables } from '@oade/tables';

type Ask = (table: Table) => Promise<TableAnswer>;
type Answered = Pick<TableAnswer, 'table' | 'notes'>;

interface Waiting {
  readonly row: Table;
  resolve(answer: Answered): void;
  reject(error: unknown): void;
}

const ISO_DATE = /^\d{4}-\d\d-\d\d/;
const MOST_WARNINGS = 1000;

const isOnGuesswork = ({ flag }: Note): boolean => flag === '--leave';

/** Asks about the single rows that arrive together as one table, since most of a small query's time is spent once for all rows. */
export class Batcher {
  readonly #kinds: ReadonlyMap<string, string>;
  readonly #hasNeighbours: boolean;
  readonly #guesswork: readonly string[];
  /** For each set of such columns that were filled in one row, its warning. */
  readonly #warnings = new Map<string, readonly Note[]>();
  readonly #waiting = new Map<string, Waiting[]>();

  constructor({ columns, summary }: TableModel) {
    this.#kinds = new Map(columns.map(({ name, kind }) => [name, kind]));
    this.#guesswork = summary.guesswork ?? [];
    this.#hasNeighbours = (summary.orderBy ?? summary.groupBy) !== undefined;
  }

  /** Whether a row is read and answered the same beside others. A table's notation is found from its cells, so this one must show none. */
  takes(table: Table, target?: string): boolean {
    if (table.rowCount !== 1 || table.source.format !== 'json' || this.#hasNeighbours) return false;
    return Object.entries(table.toObjects()[0]).every(([name, value]) => {
      const kind = this.#kinds.get(name);
      if (kind === undefined || typeof value === 'boolean') return false;
      if (value === null || (kind !== 'number' && kind !== 'date')) return true;
      return name !== target && (kind === 'number' ? typeof value === 'number' : ISO_DATE.test(String(value)));
    });
  }

  /** Rows are joined if they have the same `question` and columns. */
  answer(question: string, row: Table, ask: Ask): Promise<Answered> {
    const key = JSON.stringify([question, row.columns]);
    return new Promise((resolve, reject) => {
      if (this.#waiting.get(key)?.push({ row, resolve, reject })) return;
      const batch = [{ row, resolve, reject }];
      this.#waiting.set(key, batch);
      setImmediate().then(() => {
        this.#waiting.delete(key);
        return this.#settle(batch, ask);
      });
    });
  }

  /** The warning that a row would get alone, which depends only on which columns were filled in it. */
  async #warningFor(row: Table, answer: Table, ask: Ask): Promise<readonly Note[]> {
    const filled = this.#guesswork.filter(
      (name) => row.columns.includes(name) && answer.cell(0, name) !== row.cell(0, name),
    );
    if (filled.length === 0) return [];
    const key = JSON.stringify(filled);
    const warning = this.#warnings.get(key) ?? (await ask(row)).notes.filter(isOnGuesswork);
    if (this.#warnings.size < MOST_WARNINGS) this.#warnings.set(key, warning);
    return warning;
  }

  async #settle(batch: readonly Waiting[], ask: Ask): Promise<void> {
    const [first] = batch;
    if (batch.length === 1) return ask(first.row).then(first.resolve, first.reject);
    const blank = toTable([Object.fromEntries(first.row.columns.map((name) => [name, null]))]).slice(0, 0);
    const joined = await ask(concatTables([blank, ...batch.map(({ row }) => row)])).catch(() => undefined);
    const notes = joined?.notes.filter((note) => !isOnGuesswork(note)) ?? [];
    // A note that a table of no rows gets too is about the columns. Any other, like an error, belongs to one of the rows.
    if (!joined || (notes.length > 0 && notes.length !== (await ask(blank).catch(() => undefined))?.notes.length)) {
      await this.#settle(batch.slice(0, batch.length >> 1), ask);
      return this.#settle(batch.slice(batch.length >> 1), ask);
    }
    for (const [k, { row, resolve, reject }] of batch.entries()) {
      const table = joined.table.slice(k, k + 1);
      if (notes.length === joined.notes.length) resolve({ table, notes });
      else await this.#warningFor(row, table, ask).then((own) => resolve({ table, notes: [...notes, ...own] }), reject);
    }
  }
}
