import { type CellDistribution, mixture, pointMass } from '../distribution.js';
import { InputError } from '../errors.js';
import { normalizeLogs, range } from '../math.js';
import type { CellReader, Model } from '../model.js';
import { checkIn, finished, watchedChunks, watchedItems, within } from '../progress.js';
import { checkRows, chunksOf, type Rows, sliceRows } from '../rows.js';
import { checkColumns } from '../schema.js';
import {
  type Accuracy,
  accuracyOf,
  checkPossible,
  effectiveSize,
  exactSizes,
  forEachParticleSet,
  type Particles,
  type Query,
  type QueryOptions,
  randomForRow,
  resolveQuery,
} from './particles.js';
import { type Part, partsOf } from './parts.js';

export interface PredictOptions extends QueryOptions {
  /** The columns to predict, by index. By default, all. */
  readonly columns?: readonly number[];
}

export interface Prediction extends Accuracy {
  /** The distribution of a blank cell, given the other cells of its row. */
  at(row: number, column: number): CellDistribution;
}

async function readAnyOrder(
  { components: [{ model }] }: Part,
  rows: Rows,
  columns: readonly number[],
  query: Query,
): Promise<CellReader> {
  const readers: CellReader[] = [];
  for (const [start, end] of chunksOf(rows.count, model.batchRows)) {
    await checkIn(query, start / rows.count);
    readers.push(await model.condition(sliceRows(rows, start, end)).predict(columns));
  }
  return (row, column) => readers[Math.floor(row / model.batchRows)](row % model.batchRows, column);
}

async function readFixedOrder(part: Part, rows: Rows, query: Query, sizes: Float64Array): Promise<CellReader> {
  const { width, values } = rows;
  const [{ model, order }] = part.components;
  const particleSets: { drawn: Particles; weights: Float64Array }[] = [];
  const blanksOf = (row: number): Int32Array => order.filter((column) => Number.isNaN(values[row * width + column]));
  const incomplete = range(rows.count).filter((row) => blanksOf(row).length > 0);
  const proposal = { ...query, keepDistributions: true };
  await forEachParticleSet(
    part,
    rows,
    incomplete,
    (row) => randomForRow(rows, row, query.seed),
    proposal,
    (row, drawn) => {
      checkPossible(drawn);
      particleSets[row] = { drawn, weights: normalizeLogs(drawn.logWeights) };
      const onlyLastIsBlank = part.components.length === 1 && blanksOf(row)[0] === order[width - 1];
      if (!onlyLastIsBlank) sizes[row] = effectiveSize(drawn.logWeights);
    },
  );
  return (row, column) => {
    const { drawn, weights } = particleSets[row];
    // Particles that agree make one part of the mixture.
    const shares = new Map<CellDistribution | number, number>();
    for (const [p, weight] of weights.entries()) {
      const part = drawn.distribution(p, column) ?? drawn.rows.values[p * width + column];
      shares.set(part, (shares.get(part) ?? 0) + weight);
    }
    const parts = [...shares.keys()].map((part) => (typeof part === 'number' ? pointMass(part) : part));
    return mixture(model.schema.variables[column], parts, [...shares.values()]);
  };
}

/** The distribution of each blank, given the rest of its row. */
export async function predict(model: Model, rows: Rows, options: PredictOptions = {}): Promise<Prediction> {
  checkRows(model.schema, rows);
  const columns = checkColumns(model.schema, options.columns ?? range(rows.width));
  const predicted = new Set(columns);
  const sizes = exactSizes(rows.count);
  const parts = partsOf(model);
  const readers: CellReader[] = [];
  for (const [part, query] of watchedItems(parts, resolveQuery(options))) {
    readers.push(
      await (part.anyOrder ? readAnyOrder(part, rows, columns, query) : readFixedOrder(part, rows, query, sizes)),
    );
  }
  const shares = parts.map(({ share }) => share);
  function at(row: number, column: number): CellDistribution {
    if (!predicted.has(column) || !Number.isNaN(rows.values[row * rows.width + column])) {
      throw new InputError(`Row index ${row} has no predicted blank at column index ${column}.`);
    }
    return mixture(
      model.schema.variables[column],
      readers.map((read) => read(row, column)),
      shares,
    );
  }
  return finished(options, { at, ...accuracyOf(sizes) });
}

/**
 * `predict` for any number of rows, in bounded memory. `use` gets each row's index, its blanks' distributions and
 * its effective sample size. Resolves with all of those sizes.
 */
export async function forEachPrediction(
  model: Model,
  rows: Rows,
  options: PredictOptions,
  use: (row: number, at: (column: number) => CellDistribution, effectiveSampleSize: number) => void,
): Promise<Float64Array> {
  // A prediction holds every blank's distribution, and a fixed-order one holds it for every particle.
  const limits = partsOf(model).map((part) =>
    part.anyOrder ? part.components[0].model.batchRows : Math.ceil(1024 / rows.width),
  );
  const chunk = Math.min(...limits);
  const sizes = exactSizes(rows.count);
  for (const [start, end, control] of watchedChunks(rows.count, chunk, options)) {
    const some = sliceRows(rows, start, end);
    const { at, effectiveSampleSizes } = await predict(model, some, within(control, 0, 0.5));
    sizes.set(effectiveSampleSizes, start);
    for (let i = 0; i < some.count; i++) {
      use(start + i, (column) => at(i, column), effectiveSampleSizes[i]);
      const turn = checkIn(control, 0.5 + (0.5 * i) / some.count);
      if (turn) await turn;
    }
  }
  return sizes;
}
