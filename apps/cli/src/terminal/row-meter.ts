import type { Messages } from './messages.js';
import { plural } from './text.js';

/** Shows how many rows are done: as a bar, once their total is known. */
export class RowMeter {
  readonly #moveBar: (fraction: number) => void;
  #done = 0;

  constructor(
    readonly label: string,
    readonly messages: Messages,
    readonly total: () => number | undefined,
  ) {
    this.#moveBar = messages.bar(label);
  }

  /** Counts rows that are written. */
  add(rows: number): void {
    this.#done += rows;
    this.show(0);
  }

  /** Shows those, and so many more that are answered but not yet written. */
  show(more: number): void {
    const [done, total] = [this.#done + Math.floor(more), this.total()];
    if (total === undefined) this.messages.status(`${this.label}… ${plural(done, 'row')}`);
    else this.#moveBar(done / total);
  }
}
