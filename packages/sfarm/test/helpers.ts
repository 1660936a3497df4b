import { logProb, Random, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { sfarm } from '../src/index.js';

export const CONTEXT = { threads: 1 };

export const total = (values) => [...values].reduce((a, b) => a + b, 0);

export const imageSchema = (width, height, channels, levels) => ({
  image: { width, height, channels },
  variables: range(width * height * channels).map((j) =>
    levels === 2
      ? { type: 'category', name: `x${j}`, levels }
      : { type: 'number', name: `x${j}`, min: 0, max: levels - 1, step: 1 },
  ),
});

export function randomRows({ variables }, count, seed = 0) {
  const random = new Random(seed);
  return rowsFrom(range(count).map(() => variables.map(({ levels, max }) => random.integer(levels ?? max + 1))));
}

/** Every row of `width` cells that have `levels` values each. */
export const everyRow = (width, levels) =>
  rowsFrom(range(levels ** width).map((k) => range(width).map((j) => Math.floor(k / levels ** j) % levels)));

/** A model with random weights, whose orders disagree far more than those of a trained one. */
export async function scrambled(schema, options = {}, seed = 1) {
  const fit = await sfarm.fit(schema, randomRows(schema, 8), { hidden: 4, steps: 1, batch: 2, ...options }, CONTEXT);
  const state = fit.model.state();
  const random = new Random(seed);
  const weights = Object.entries(state.weights).map(([name, { shape, data }]) => [
    name,
    { shape, data: data.map((value) => value + 0.4 * random.normal()) },
  ]);
  return sfarm.restore(schema, { ...state, weights: Object.fromEntries(weights) }, CONTEXT);
}

const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((first) => permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));

/** Each row's log-probability in every order of the elements, by core's chain rule: [rows][orders]. */
export async function inEveryOrder(model, rows, options) {
  const size = model.cellsPerStep;
  const found = [];
  for (const elements of permutations(range(rows.width / size))) {
    const order = Int32Array.from(elements.flatMap((element) => range(size).map((cell) => element * size + cell)));
    found.push((await logProb({ ...model, orders: [order] }, rows, options)).values);
  }
  return range(rows.count).map((row) => found.map((values) => values[row]));
}
