import { checkLimit } from '../limits.js';
import type { Block } from './blocks.js';
import { type Cell, CellsBuilder } from './cells.js';
import type { TableSource } from './parts.js';

/** Gathers records into columns. Records need not have the same keys. */
export class RecordsBuilder {
  rowCount = 0;
  readonly #columns = new Map<string, CellsBuilder>();

  constructor(readonly name: string) {}

  get width(): number {
    return this.#columns.size;
  }

  push(record: ReadonlyMap<string, Cell>): void {
    for (const [key, { text, type }] of record) {
      checkLimit('cellBytes', text.length, this.name);
      (this.#columns.get(key) ?? this.#addColumn(key)).push(text, type);
    }
    this.rowCount++;
    if (record.size === this.width) return;
    for (const column of this.#columns.values()) if (column.length < this.rowCount) column.push('', 'absent');
  }

  /** The rows since the last call. */
  build(source: TableSource): Block {
    this.rowCount = 0;
    const columns = Array.from(this.#columns.values(), (column) => column.build());
    return { headings: [...this.#columns.keys()], columns, source, notes: [] };
  }

  #addColumn(key: string): CellsBuilder {
    checkLimit('columns', this.width + 1, this.name);
    const column = new CellsBuilder();
    while (column.length < this.rowCount) column.push('', 'absent');
    this.#columns.set(key, column);
    return column;
  }
}
