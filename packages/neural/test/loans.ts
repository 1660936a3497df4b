import { decodeModel, encodeModel, type Family, Random, rowsFrom, type Schema, sample } from '@oade/core';
import { columnOf, range } from '@oade/core/internal';

const names = ['amount', 'term', 'hasLoan', 'region'];
export const schema: Schema = { variables: names.map((name) => ({ type: 'category', name, levels: 3 })) };

/** Half of the rows have no loan, and then neither an amount nor a term. */
export function loans(count: number) {
  const random = new Random(1);
  const detail = (row: number): number => (row % 2 ? random.integer(3) : Number.NaN);
  return rowsFrom(range(count).map((row) => [detail(row), detail(row), row % 2, random.integer(3)]));
}

/** The share with a loan among the draws of a model that has been through a file. */
export async function shareOfLoans<Options>(
  family: Family<Options, { threads: number }>,
  options: Partial<Options>,
  draw = sample,
) {
  const context = { seed: 1, threads: 1 };
  const fitted = await family.fit(schema, loans(1000), options, context);
  const { model } = await decodeModel(encodeModel(fitted.model), [family], context);
  const { rows } = await draw(model, 3000);
  return columnOf(rows, 2).filter((code) => code === 1).length / rows.count;
}
