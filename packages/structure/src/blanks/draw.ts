import { InputError, type Random, type Rows, type Schema } from '@oade/core';
import { type BlankModel, leafFor, mapTree } from './model.js';

/**
 * A copy of complete rows with blanks where the model puts them, but never in the columns of `keep`. A cell that is NaN
 * already does not apply, and is no blank to the others. A row's result depends only on that row and its stream.
 */
export function drawBlanks(
  model: BlankModel,
  { variables }: Schema,
  rows: Rows,
  randomOf: (row: number) => Random,
  keep: readonly number[] = [],
): Rows {
  const indices = new Map(variables.map(({ name }, column) => [name, column]));
  function indexOf(name: string): number {
    const column = indices.get(name);
    if (column === undefined) throw new InputError(`The model of blanks names "${name}", which is no column.`);
    return column;
  }
  const kept = new Set(keep);
  const steps = model.columns
    .map(({ name, chance }) => ({ column: indexOf(name), tree: mapTree(chance, indexOf, (leaf: number) => leaf) }))
    .filter(({ column }) => !kept.has(column));

  const { count, width } = rows;
  const values = rows.values.slice();
  const blanks = new Uint8Array(width);
  for (let row = 0; row < count; row++) {
    const cells = values.subarray(row * width, (row + 1) * width);
    const random = randomOf(row);
    blanks.fill(0);
    for (const { column, tree } of steps) {
      if (Number.isNaN(cells[column]) || random.uniform() >= leafFor(tree, cells, blanks)) continue;
      cells[column] = Number.NaN;
      blanks[column] = 1;
    }
  }
  return { count, width, values };
}
