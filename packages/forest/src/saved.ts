// A forest as a model file keeps it.
import { InputError, type ModelState, type Schema, type Weights } from '@oade/core';
import {
  concatenate,
  edgesFit,
  ordinaryPart,
  realNumber,
  SEED_RULE,
  startsOf,
  statePoints,
  validate,
  wholeNumber,
} from '@oade/core/internal';
import { chooseOrder } from '@oade/orderings';
import * as v from 'valibot';
import type { Chain } from './chains/fit.js';
import type { ColumnFacts, FittedColumn } from './column/fitted.js';
import { sizeOfSums } from './column/level-sums.js';
import { classesOf } from './column/target.js';
import { Layout } from './layout.js';
import { type ForestOptions, OPTIONS } from './options.js';
import { termCount } from './terms.js';

/** All that a fit learns. */
export interface Saved {
  readonly layout: Layout;
  readonly options: ForestOptions;
  /** That of the folds. */
  readonly seed: number;
  readonly orders: readonly Int32Array[];
  /** Each fold's mean and covariance, and then those of all rows. */
  readonly normals: Float32Array;
  readonly columns: readonly FittedColumn[];
  readonly chains: readonly Chain[];
}

const NUMBER = realNumber();
const POSITIVE = realNumber(Number.MIN_VALUE);
const SHARE = realNumber(Number.MIN_VALUE, 1);
const COUNT = wholeNumber(0, 2 ** 31);
const WARP = v.object({
  origin: NUMBER,
  power: v.picklist([0, 0.5, 1]),
  centre: NUMBER,
  scale: POSITIVE,
  low: NUMBER,
  high: NUMBER,
});
const TERMS = v.array(
  v.object({ warp: v.optional(WARP), marks: v.array(NUMBER), shares: v.array(realNumber(1e-12, 1 - 1e-12)) }),
);
const RESIDUALS = v.object({
  offset: NUMBER,
  slope: NUMBER,
  width: POSITIVE,
  growth: realNumber(0, 1),
  edges: v.pipe(
    v.array(NUMBER),
    v.check(
      (edges) => edges[0] === 0 && edges.at(-1) === 1 && edges.every((edge, k) => k === 0 || edge > edges[k - 1]),
      'do not rise from 0 to 1',
    ),
  ),
});
const FACTS = v.object({
  centre: NUMBER,
  scale: POSITIVE,
  prior: v.array(SHARE),
  base: realNumber(0, 2),
  boosted: realNumber(0, 2),
  pull: v.optional(realNumber(0)),
  power: realNumber(0.1, 10),
  priorShare: realNumber(0, 1),
  number: v.optional(
    v.object({
      marginal: v.object({
        points: v.array(NUMBER),
        histogram: v.object({ edges: v.array(NUMBER), counts: v.array(POSITIVE) }),
      }),
      residuals: RESIDUALS,
      smoothing: realNumber(1e-9, 1),
      shares: v.pipe(v.array(SHARE), v.maxLength(256)),
    }),
  ),
});
const STATE = v.object({
  options: OPTIONS,
  seed: SEED_RULE,
  terms: v.unknown(),
  orders: v.pipe(v.array(v.array(COUNT)), v.nonEmpty()),
  columns: v.array(FACTS),
  chains: v.array(v.object({ order: v.array(COUNT), residuals: v.array(v.nullable(RESIDUALS)) })),
  /** The bytes of each list of trees: the columns', and then the chains'. */
  lengths: v.array(COUNT),
});

const damaged = (what: string): InputError => new InputError(`Its ${what} do not match its columns.`);

export function layoutFrom(schema: Schema, data: unknown): Layout {
  const columns = validate('The terms', TERMS, data);
  const suits = schema.variables.every((variable, j) => {
    const column = columns[j];
    return (
      column &&
      termCount(column) > 0 &&
      column.marks.length === column.shares.length &&
      (variable.type === 'number') === Boolean(column.warp)
    );
  });
  const layout = suits && columns.length === schema.variables.length ? new Layout(schema, columns) : undefined;
  if (!layout || layout.stride > 256) throw damaged('terms');
  return layout;
}

/** A file's arrays are float32, which holds three bytes exactly. */
function toFloats(bytes: Uint8Array): Float32Array {
  const floats = new Float32Array(Math.ceil(bytes.length / 3));
  for (let k = 0; k < floats.length; k++) floats[k] = bytes[3 * k] | (bytes[3 * k + 1] << 8) | (bytes[3 * k + 2] << 16);
  return floats;
}

function toBytes(floats: Float32Array): Uint8Array {
  const bytes = new Uint8Array(3 * floats.length);
  for (let k = 0; k < floats.length; k++)
    for (let byte = 0; byte < 3; byte++) bytes[3 * k + byte] = floats[k] >> (8 * byte);
  return bytes;
}

export function stateOf({ layout, options, seed, orders, normals, columns, chains }: Saved): ModelState {
  const lists = [
    ...columns.flatMap((column) => column.lists),
    ...chains.flatMap(({ steps }) => steps.map(({ tree }) => tree)),
  ];
  const arrays = {
    normals,
    sums: concatenate(columns.map(({ sums }) => sums)),
    slopes: concatenate(chains.flatMap(({ steps }) => steps.map(({ slopes }) => slopes))),
    trees: toFloats(concatenate(lists, Uint8Array)),
  };
  return {
    options: {
      options,
      seed,
      terms: layout.columns,
      orders: orders.map((order) => [...order]),
      columns: columns.map(({ facts }) => facts),
      chains: chains.map(({ order, steps }) => ({
        order: [...order],
        residuals: steps.map(({ residuals }) => residuals ?? null),
      })),
      lengths: lists.map(({ length }) => length),
    },
    weights: Object.fromEntries(Object.entries(arrays).map(([name, data]) => [name, { shape: [data.length], data }])),
    version: 2,
  };
}

function factsSuit(schema: Schema, { prior, number }: ColumnFacts, column: number): boolean {
  const variable = schema.variables[column];
  if (variable.type === 'category') return !number && prior.length === classesOf(variable);
  if (!number || prior.length > 0) return false;
  const { points, histogram } = number.marginal;
  return (
    edgesFit(ordinaryPart(variable), histogram.edges) &&
    histogram.counts.length === histogram.edges.length - 1 &&
    statePoints(variable).every((point, state) => points[state] === point) &&
    number.shares.length === points.length + number.residuals.edges.length - 1
  );
}

function arrayOf(weights: Weights, name: string, length: number): Float32Array {
  if (weights[name]?.data.length !== length) throw damaged(name);
  return weights[name].data;
}

/** Throws an `InputError` if any of it is wrong. The trees are checked when they are unpacked. */
export function savedFrom(schema: Schema, state: ModelState): Saved {
  const { options, seed, terms, lengths, ...described } = validate('The forest', STATE, state.options);
  const layout = layoutFrom(schema, terms);
  const { size } = layout;
  const width = schema.variables.length;
  const perColumn = 2 * options.folds;
  if (described.columns.length !== width || !described.columns.every((facts, j) => factsSuit(schema, facts, j)))
    throw damaged('facts');
  if (lengths.length !== width * (perColumn + described.chains.length)) throw damaged('trees');
  const starts = startsOf(lengths);
  const bytes = toBytes(arrayOf(state.weights, 'trees', Math.ceil(starts[lengths.length] / 3)));
  const lists = lengths.map((_, k) => bytes.subarray(starts[k], starts[k + 1]));
  const sumsEach = (options.folds + 1) * sizeOfSums(layout);
  const sums = arrayOf(state.weights, 'sums', width * sumsEach);
  const slopes = arrayOf(state.weights, 'slopes', described.chains.length * width * size);
  const columns = described.columns.map((facts, j) => ({
    facts,
    sums: sums.subarray(j * sumsEach, (j + 1) * sumsEach),
    lists: lists.slice(j * perColumn, (j + 1) * perColumn),
  }));
  const chains = described.chains.map((chain, c): Chain => {
    const order = chooseOrder(chain.order, width);
    const steps = Array.from(order, (column, place) => {
      const [residuals, at] = [chain.residuals[place] ?? undefined, c * width + place];
      if (Boolean(residuals) !== (schema.variables[column].type === 'number') || lengths[width * perColumn + at] === 0)
        throw damaged('chains');
      return { residuals, slopes: slopes.subarray(at * size, (at + 1) * size), tree: lists[width * perColumn + at] };
    });
    return { order, steps };
  });
  const orders = described.orders.map((order) => chooseOrder(order, width));
  return {
    layout,
    options,
    seed,
    orders,
    normals: arrayOf(state.weights, 'normals', (options.folds + 1) * size * (size + 1)),
    columns,
    chains,
  };
}
