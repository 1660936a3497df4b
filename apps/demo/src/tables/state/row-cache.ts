import { signal } from '@preact/signals';
import type { RowView } from '../types.js';
import { complain } from './problem.js';

const CAPACITY = 2000;

/** The rows near the viewport. The table itself stays in the worker, which fills a row when it is first seen. */
export class RowCache {
  readonly #version = signal(0);
  readonly #rows = new Map<number, RowView>();
  readonly #stale = new Set<number>();
  #wanted: readonly number[] = [];
  #busy = false;

  constructor(readonly fetch: (rows: number[]) => Promise<RowView[]>) {}

  get(row: number): RowView | undefined {
    void this.#version.value;
    return this.#rows.get(row);
  }

  want(rows: readonly number[]): void {
    this.#wanted = rows;
    this.#load().catch(complain);
  }

  /** The rows stay as they are until their new cells come. */
  refresh(rows: Iterable<number>): void {
    for (const row of rows) this.#stale.add(row);
    this.want(this.#wanted);
  }

  /** One request is out at a time, so rows that are scrolled past are never computed. */
  async #load(): Promise<void> {
    const missing = [...new Set([...this.#stale, ...this.#wanted.filter((row) => !this.#rows.has(row))])];
    if (this.#busy || missing.length === 0) return;
    this.#busy = true;
    this.#stale.clear();
    const rows = await this.fetch(missing).finally(() => {
      this.#busy = false;
    });
    for (const [i, row] of missing.entries()) this.#rows.set(row, rows[i]);
    for (const row of this.#rows.keys()) {
      if (this.#rows.size <= CAPACITY) break;
      if (!this.#wanted.includes(row)) this.#rows.delete(row);
    }
    this.#version.value++;
    return this.#load();
  }
}
