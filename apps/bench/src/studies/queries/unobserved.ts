import { type Model, predict, Random, type Rows } from '@oade/core';

/**
 * Hides each cell with probability ½, `masks` times over, and gives the mean over rows of
 * −Σ log p(hidden cell | shown cells).
 */
export async function unobservedNll(model: Model, rows: Rows, masks: number): Promise<number> {
  let total = 0;
  for (let mask = 0; mask < masks; mask++) {
    const random = new Random(mask);
    const values = rows.values.map((value) => (random.uniform() < 0.5 ? Number.NaN : value));
    const { at } = await predict(model, { ...rows, values });
    for (const [cell, value] of rows.values.entries()) {
      if (Number.isNaN(values[cell])) total -= at(Math.floor(cell / rows.width), cell % rows.width).logProb(value);
    }
  }
  return total / masks / rows.count;
}
