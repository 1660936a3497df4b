import { type Autoregressive, type CellReader, InputError, type Model, type Rows } from '@oade/core';
import { type Leaf, leavesOf, range } from '@oade/core/internal';
import type { Tiers } from '@oade/orderings';

/**
 * A model that reveals a row element by element. An element is `cellsPerStep` neighbouring cells, such as a pixel's
 * channels, which are read from first to last and tell other elements nothing until all are shown.
 */
export interface Stepped extends Autoregressive {
  /** 1 by default. */
  readonly cellsPerStep?: number;
  /** A table's, which a random order must keep to. */
  readonly tiers?: Tiers;
}

export const cellsOf = (elements: Iterable<number>, cellsPerStep: number): number[] =>
  [...elements].flatMap((element) => range(cellsPerStep).map((cell) => element * cellsPerStep + cell));

/** `task` names what needs the model, or each member of an ensemble, to be any-order. */
export function anyOrderMembers(whole: Model, task: string): Leaf[] {
  const leaves = leavesOf(whole);
  const fixed = leaves.find(({ model }) => model.kind !== 'any-order');
  if (!fixed) return leaves;
  throw new InputError(`${task} needs an any-order model, and ${fixed.model.family} has a fixed order.`);
}

/**
 * Visits some hidden cells of each of a batch's rows, all given the same shown elements: one pass of the network.
 * `visit` returns the cell's value, which the later cells of its own element are then given.
 */
export async function visitAtOnce(
  model: Stepped,
  shown: Rows,
  elements: readonly ArrayLike<number>[],
  visit: (read: CellReader, row: number, column: number) => number,
): Promise<void> {
  const { cellsPerStep = 1 } = model;
  const conditioner = model.condition(shown);
  for (let cell = 0; cell < cellsPerStep; cell++) {
    const rowsAt = new Map<number, number[]>();
    for (const [row, ofRow] of elements.entries()) {
      for (let k = 0; k < ofRow.length; k++) {
        const column = ofRow[k] * cellsPerStep + cell;
        if (!Number.isNaN(shown.values[row * shown.width + column])) continue;
        if (!rowsAt.get(column)?.push(row)) rowsAt.set(column, [row]);
      }
    }
    if (rowsAt.size === 0) continue;
    const read = await conditioner.predict([...rowsAt.keys()]);
    for (const [column, rows] of rowsAt) {
      const values = new Float64Array(shown.count).fill(Number.NaN);
      for (const row of rows) {
        const [value, at] = [visit(read, row, column), row * shown.width + column];
        // An element's last hidden cell stays hidden, or the other elements would come to see it whole.
        if (shown.values.subarray(at + 1, at + cellsPerStep - cell).includes(Number.NaN)) values[row] = value;
      }
      if (cell + 1 < cellsPerStep) conditioner.show(column, values);
    }
  }
}
