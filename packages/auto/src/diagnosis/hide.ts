import { Random } from '@oade/core';
import { columnOf, ordinaryCells } from '@oade/core/internal';
import { type Encoding, encodeRows, schemaOf, type Table } from '@oade/tables';
import { emptyCells, isTick } from '@oade/tables/internal';

const HIDDEN_SHARE = 0.1;
const HIDING_STREAM = 2;

/** The table with about a tenth of the ordinary, modelled cells in some of its rows emptied, but for the `kept` columns. */
export function hideCells(
  encoding: Encoding,
  table: Table,
  indices: readonly number[],
  seed: number,
  kept: readonly string[] = [],
): Table {
  const some = table.take(indices);
  const { rows, names } = encodeRows(encoding, some);
  const { variables } = schemaOf(encoding);
  const random = new Random(seed, HIDING_STREAM);
  const ticks = new Set(encoding.columns.filter(isTick).map(({ name }) => name));
  const hidden = new Map<string, Set<number>>();
  for (const [column, name] of names.entries()) {
    // An emptied tick box would say "no".
    if (name === undefined || ticks.has(variables[column].name) || kept.includes(variables[column].name)) continue;
    const cells = ordinaryCells(variables[column], columnOf(rows, column));
    const [own, shown] = [new Set<number>(), new Set<string>()];
    for (const [i, row] of indices.entries()) {
      if (Number.isNaN(cells[i])) continue;
      // One cell of each column and of each category stays, or the model would not know that it exists.
      const kind = variables[column].type === 'category' ? some.cell(i, name) : '';
      if (shown.has(kind) && random.uniform() < HIDDEN_SHARE) own.add(row);
      shown.add(kind);
    }
    hidden.set(name, own);
  }
  return emptyCells(table, hidden);
}
