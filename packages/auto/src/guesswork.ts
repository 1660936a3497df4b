// Which columns a model fills no better than their average or commonest value would.
import { type FitResult, impute, type Rows, takeRows } from '@oade/core';
import { columnOf, isAnyOrder, listOf, ordinaryCells, ownWidth, range } from '@oade/core/internal';
import type { Note } from '@oade/tables';
import { spread } from './held-out.js';

/** From this share of the plain guess's error, a fill is no better. */
export const NO_BETTER = 0.97;
/** Where a model knows nothing, the standard error of that share in n cells is about this over √n. */
const NOISE = { number: 0.5, category: 1 };
const TESTED = { fewest: 20, most: 400, cells: 8000, widest: 200 };

const asRows = (values: readonly number[]): Rows => ({
  count: values.length,
  width: 1,
  values: Float64Array.from(values),
});

/** Whether a column's error, in rows that the model never saw, is within chance of the plain guess's. */
async function isGuesswork(
  { model, heldOut }: Pick<FitResult, 'model' | 'heldOut'>,
  rows: Rows,
  column: number,
  most: number,
): Promise<boolean> {
  const { variables, context = [] } = model.schema;
  const cells = ordinaryCells(variables[column], columnOf(rows, column));
  const parts = context.flatMap(({ about, role }, k) =>
    about === column && role === 'part' ? ownWidth(model.schema) + k : [],
  );
  const [truths, guesses]: number[][] = [[], []];
  for (const { model: version, indices } of heldOut) {
    const tested = spread(
      indices.filter((row) => !Number.isNaN(cells[row])),
      most / heldOut.length,
    );
    const hidden = takeRows(rows, tested);
    for (const k of tested.keys()) for (const j of [column, ...parts]) hidden.values[k * rows.width + j] = Number.NaN;
    const filled = ordinaryCells(
      variables[column],
      columnOf((await impute(version, hidden, { columns: [column] })).rows, column),
    );
    for (const [k, row] of tested.entries()) {
      if (Number.isNaN(filled[k])) continue;
      truths.push(cells[row]);
      guesses.push(filled[k]);
    }
  }
  if (truths.length < TESTED.fewest) return false;
  const { imputationLoss } = await import('@oade/eval/internal');
  const known = spread(
    cells.filter((value) => !Number.isNaN(value)),
    TESTED.cells,
  );
  const [truth, holes, filled] = [truths, truths.map(() => Number.NaN), guesses].map((own) =>
    asRows([...own, ...known]),
  );
  const { loss } = imputationLoss({ variables: [variables[column]] }, { truth, holes, filled });
  return loss >= NO_BETTER - NOISE[variables[column].type] / Math.sqrt(truths.length);
}

/** Tests the columns that `isWanted`. `rows` are those that `heldOut` counts in. A fixed order, or a very wide table, would take too long. */
export async function findGuesswork(
  fitted: Pick<FitResult, 'model' | 'heldOut'>,
  rows: Rows,
  isWanted: (column: number) => boolean,
): Promise<string[]> {
  const { schema } = fitted.model;
  if (!isAnyOrder(fitted.model) || rows.width > TESTED.widest) return [];
  const columns = range(ownWidth(schema)).filter(isWanted);
  const most = Math.min(TESTED.most, TESTED.cells / columns.length);
  const names: string[] = [];
  for (const column of columns) {
    if (await isGuesswork(fitted, rows, column, most)) names.push(schema.variables[column].name);
  }
  return names;
}

export function warnOfGuesswork(names: readonly string[]): Note[] {
  if (names.length === 0) return [];
  const message = `The fills in ${listOf(names, 4)} are no better than a guess: the rest of a row says next to nothing of ${names.length > 1 ? 'them' : 'it'}.`;
  return [{ level: 'warning', message, flag: '--leave' }];
}
