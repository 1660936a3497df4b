import { setImmediate } from 'node:timers/promises';
import { type Table, type TableAnswer, type TableModel, toTable } from '@oade/auto';
import { concatTables } from '@oade/tables';

type Ask = (table: Table) => Promise<TableAnswer>;
type Answered = Pick<TableAnswer, 'table' | 'notes'>;

interface Waiting {
  readonly row: Table;
  resolve(answer: Answered): void;
  reject(error: unknown): void;
}

const ISO_DATE = /^\d{4}-\d\d-\d\d/;

/** Asks about the single rows that arrive together as one table, since most of a small query's time is spent once for all rows. */
export class Batcher {
  readonly #kinds: ReadonlyMap<string, string>;
  readonly #hasNeighbours: boolean;
  readonly #waiting = new Map<string, Waiting[]>();

  constructor({ columns, summary }: TableModel) {
    this.#kinds = new Map(columns.map(({ name, kind }) => [name, kind]));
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
        return settle(batch, ask);
      });
    });
  }
}

async function settle(batch: readonly Waiting[], ask: Ask): Promise<void> {
  const [first] = batch;
  if (batch.length === 1) return ask(first.row).then(first.resolve, first.reject);
  const blank = toTable([Object.fromEntries(first.row.columns.map((name) => [name, null]))]).slice(0, 0);
  const joined = await ask(concatTables([blank, ...batch.map(({ row }) => row)])).catch(() => undefined);
  // A note that a table of no rows gets too is about the columns. Any other, like an error, belongs to one of the rows.
  if (
    joined &&
    (joined.notes.length === 0 || joined.notes.length === (await ask(blank).catch(() => undefined))?.notes.length)
  ) {
    for (const [k, { resolve }] of batch.entries())
      resolve({ table: joined.table.slice(k, k + 1), notes: joined.notes });
    return;
  }
  await settle(batch.slice(0, batch.length >> 1), ask);
  await settle(batch.slice(batch.length >> 1), ask);
}
