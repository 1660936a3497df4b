import type { Bound, Rows } from '@oade/core';
import type { Place, Rulebook } from '../rulebook.js';
import type { RowState } from '../solver/row-state.js';

/** The state of each group in each row of a batch, worked out when it is first needed. */
export class Batch {
  readonly #states: RowState[][];
  readonly #given: Float64Array;
  readonly #width: number;
  #last?: { group: number; cells: Float64Array; state: RowState };

  constructor(
    readonly rulebook: Rulebook,
    { width, values }: Rows,
    readonly bounds: readonly Bound[] = [],
  ) {
    this.#states = rulebook.groups.map(() => []);
    this.#given = values.slice();
    this.#width = width;
  }

  isGiven(row: number, column: number): boolean {
    return !Number.isNaN(this.#given[row * this.#width + column]);
  }

  stateOf(row: number, { group }: Place): RowState {
    const states = this.#states[group];
    if (states[row]) return states[row];
    const isAsLast = ({ column }: { column: number }): boolean =>
      Object.is(this.#given[row * this.#width + column], this.#last?.cells[column]);
    // New rows all start alike.
    if (this.#last?.group !== group || !this.rulebook.groups[group].members.every(isAsLast)) {
      const cells = this.#given.subarray(row * this.#width, (row + 1) * this.#width);
      this.#last = { group, cells, state: this.rulebook.stateOf(group, cells, this.bounds) };
    }
    states[row] = this.#last.state;
    return states[row];
  }

  take(row: number, place: Place, value: number): void {
    this.#states[place.group][row] = this.stateOf(row, place).forced(place.slot, value);
  }
}
