import { signal } from '@preact/signals';
import type { Checked, Suspect } from '../types.js';
import { complain } from './problem.js';

/** A longer table, or any under a model that samples, is checked where it is looked at, and whole only on request. */
const CHECKED_UNASKED = 5000;
// Few enough that findings come in a steady flow.
const CELLS_AT_ONCE = 2048;

/** Checks a table's rows in the background, those in view first. */
export class SuspectScan {
  /** By row. A row that an edit has cleared keeps its key, so that it stays in the filtered list. */
  readonly found = signal<ReadonlyMap<number, Suspect | undefined>>(new Map());
  readonly checked = signal(0);
  readonly running;
  readonly #done: Uint8Array;
  readonly #stale = new Set<number>();
  #wanted: readonly number[] = [];
  #next = 0;
  #busy = false;
  /** Unknown until the first answer. */
  #samples?: boolean;

  constructor(
    readonly rowCount: number,
    readonly width: number,
    readonly check: (rows: number[]) => Promise<Checked>,
  ) {
    this.#done = new Uint8Array(rowCount);
    this.running = signal(rowCount <= CHECKED_UNASKED);
  }

  want(rows: readonly number[]): void {
    this.#wanted = rows;
    this.#run().catch(complain);
  }

  refresh(rows: Iterable<number>): void {
    for (const row of rows) this.#stale.add(row);
    this.want(this.#wanted);
  }

  setRunning(running: boolean): void {
    this.running.value = running;
    this.want(this.#wanted);
  }

  #nextRows(): number[] {
    // A model that samples gets one row at a time, so that a click never waits long.
    const most = this.#samples === false ? Math.ceil(CELLS_AT_ONCE / this.width) : 1;
    const rows = [...new Set([...this.#stale, ...this.#wanted.filter((row) => !this.#done[row])])].slice(0, most);
    for (const row of rows) this.#stale.delete(row);
    if (rows.length > 0 || !this.running.peek()) return rows;
    for (; this.#next < this.rowCount && rows.length < most; this.#next++) {
      if (!this.#done[this.#next]) rows.push(this.#next);
    }
    return rows;
  }

  async #run(): Promise<void> {
    if (this.#busy) return;
    this.#busy = true;
    try {
      for (let rows = this.#nextRows(); rows.length > 0; rows = this.#nextRows()) {
        const { suspects, approximate } = await this.check(rows);
        if (approximate && !this.#samples) this.running.value = false;
        this.#samples ||= approximate;
        this.#record(rows, suspects);
      }
    } finally {
      this.#busy = false;
    }
  }

  #record(rows: readonly number[], suspects: readonly Suspect[]): void {
    const found = new Map(this.found.peek());
    for (const row of rows) if (found.has(row)) found.set(row, undefined);
    for (const suspect of suspects) found.set(suspect.row, suspect);
    this.found.value = found;
    this.checked.value += rows.filter((row) => !this.#done[row]).length;
    for (const row of rows) this.#done[row] = 1;
  }
}
