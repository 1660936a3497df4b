import type { Rows, Schema } from '@oade/core';
import { columnOf, SEED_RULE, validate } from '@oade/core/internal';
import { mapSplits, type Splits } from './dataset.js';

export const checkSeed = (seed = 0): number => validate('The seed', SEED_RULE, seed);

/** Shifts and scales each column of every split, in place, to mean 0 and variance 1 on train and valid together. */
export function standardize(splits: Splits<Rows>): Splits<Rows> {
  const { train, valid } = splits;
  const count = train.count + valid.count;
  for (let j = 0; j < train.width; j++) {
    const columns = [columnOf(train, j), columnOf(valid, j)];
    const average = (term: (value: number) => number): number =>
      columns.reduce((total, cells) => cells.reduce((sum, value) => sum + term(value), total), 0) / count;
    const mean = average((value) => value);
    const deviation = Math.sqrt(average((value) => (value - mean) ** 2)) || 1;
    mapSplits((split) => {
      const { values, width } = splits[split];
      for (let at = j; at < values.length; at += width) values[at] = (values[at] - mean) / deviation;
    });
  }
  return splits;
}

/** Continuous columns, with the ranges of the training rows. */
export function continuousSchema(names: readonly string[], train: Rows): Schema {
  return {
    variables: names.map((name, j) => {
      const cells = columnOf(train, j);
      const [min, max] = [Math.min, Math.max].map((pick) => cells.reduce((a, b) => pick(a, b)));
      return { type: 'number', name, min, max, step: 0 };
    }),
  };
}

/** Cuts indices into ten parts: one to test on, the next to validate on, and eight to train on. */
export function tenths(indices: Int32Array, fold: number): Splits<Int32Array> {
  const partOf = (i: number): number => (Math.floor((i * 10) / indices.length) + 10 - fold) % 10;
  return {
    train: indices.filter((_, i) => partOf(i) > 1),
    valid: indices.filter((_, i) => partOf(i) === 1),
    test: indices.filter((_, i) => partOf(i) === 0),
  };
}

/** Gives the event loop a turn during long work, so that an abort can arrive. */
export async function breathe(signal?: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  signal?.throwIfAborted();
}
