import { type Bound, blankRows, type CellDistribution, type Model, predict } from '@oade/core';
import { clamp, isAnyOrder, listOf, marginalsOf, quote } from '@oade/core/internal';
import type { Note } from '@oade/tables';

/** Beside the others, a condition that keeps less than this share of its usual chance is taken not to occur. */
const RARE = 0.04;
/** One value of a number stands for this share of its column on each side. */
const REACH = 0.05;

/** Warns of conditions that are each possible, and do not come together. */
export async function warnOfRareConditions(
  model: Model,
  values: Float64Array,
  bounds: readonly Bound[],
): Promise<Note[]> {
  const { variables } = model.schema;
  const columns = [...values.keys()].filter(
    (j) => !Number.isNaN(values[j]) || bounds.some(({ column }) => column === j),
  );
  if (columns.length < 2 || !isAnyOrder(model)) return [];
  const marginals = await marginalsOf(model);
  const conditions = columns.map((column) => {
    const [variable, marginal, value] = [variables[column], marginals[column], values[column]];
    if (variable.type === 'category')
      return { column, value, chanceIn: (cell: CellDistribution) => Math.exp(cell.logProb(value)) };
    const near = (by: number): number => marginal.quantile(clamp(marginal.cdf(value) + by, 1e-9, 1 - 1e-9));
    const { low, high } = bounds.find((bound) => bound.column === column) ?? {
      low: Math.min(value, near(-REACH)),
      high: Math.max(value, near(REACH)),
    };
    const [below, upTo] = [Math.max(low, variable.min) - variable.step / 2, Math.min(high, variable.max)];
    const middle = marginal.quantile((marginal.cdf(below) + marginal.cdf(upTo)) / 2);
    return {
      column,
      value: Number.isNaN(value) ? middle : value,
      chanceIn: (cell: CellDistribution) => cell.cdf(upTo) - cell.cdf(below),
    };
  });
  const rows = blankRows(columns.length, variables.length);
  for (const k of columns.keys()) {
    for (const { column, value } of conditions) if (column !== columns[k]) rows.values[k * rows.width + column] = value;
  }
  const { at } = await predict(model, rows, { columns });
  const rare = conditions.findIndex(
    ({ column, chanceIn }, k) => chanceIn(at(k, column)) < RARE * chanceIn(marginals[column]),
  );
  if (rare < 0) return [];
  const names = columns.map((column) => variables[column].name);
  const others = listOf(
    names.filter((_, k) => k !== rare),
    3,
  );
  const message = `The table seldom or never has this ${quote(names[rare])} with this ${others}, so the other columns are guesses.`;
  return [{ level: 'warning', message }];
}
