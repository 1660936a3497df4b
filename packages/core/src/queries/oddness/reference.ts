import type { JobControl } from '../../jobs/task.js';
import { clamp, range } from '../../math.js';
import type { Model } from '../../model.js';
import { blankRows, columnOf, type Rows } from '../../rows.js';
import { ordinaryCells } from '../../states.js';
import type { QueryOptions } from '../particles.js';
import { predict } from '../predict.js';
import { sample } from '../sample.js';

/**
 * What is ordinary, by the model's own account: rows that it draws from a fixed seed. A score that is measured against
 * them needs neither the training table nor the other rows of its batch.
 */
export interface Reference {
  readonly rows: Rows;
  /** The standard deviation of each column's ordinary values. */
  readonly spreads: Float64Array;
}

const SIZE = { cells: 8192, fewestRows: 32, mostRows: 512 };

/** An average over many rows needs few particles in each. */
const REFERENCE_QUERY = { seed: 0, particles: 32 };

export const meanOf = (values: Float64Array): number => values.reduce((a, b) => a + b, 0) / values.length;

export const columnMeans = (rows: Rows): Float64Array =>
  Float64Array.from(range(rows.width), (column) => meanOf(columnOf(rows, column)));

type OfModel<T> = (model: Model, control?: JobControl) => Promise<T>;

/** Computes something of a model on first use, and keeps it for as long as the model lives. An abort keeps nothing. */
export function oncePerModel<T>(compute: (model: Model, query: QueryOptions) => Promise<T>): OfModel<T> {
  const known = new WeakMap<Model, T>();
  return async (model, { signal, onProgress } = {}) => {
    const result = known.get(model) ?? (await compute(model, { ...REFERENCE_QUERY, signal, onProgress }));
    known.set(model, result);
    return result;
  };
}

function spreadOf(cells: Float64Array): number {
  const values = cells.filter((value) => !Number.isNaN(value));
  if (values.length === 0) return 0;
  const mean = meanOf(values);
  // Squares of values near the largest double would overflow.
  return Math.hypot(...values.map((value) => value - mean)) / Math.sqrt(values.length);
}

export const referenceOf = oncePerModel(async (model, query): Promise<Reference> => {
  const width = model.schema.variables.length;
  const count = Math.round(clamp(SIZE.cells / width, SIZE.fewestRows, SIZE.mostRows));
  const { rows } = await sample(model, count, query);
  return {
    rows,
    spreads: Float64Array.from(model.schema.variables, (variable, column) =>
      spreadOf(ordinaryCells(variable, columnOf(rows, column))),
    ),
  };
});

/** Each column's distribution with nothing given. */
export const marginalsOf = oncePerModel(async (model, query) => {
  const width = model.schema.variables.length;
  const { at } = await predict(model, blankRows(1, width), query);
  return range(width).map((column) => at(0, column));
});
