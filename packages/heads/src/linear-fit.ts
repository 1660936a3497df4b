import type { Rows, Weights } from '@oade/core';
import { clamp, range } from '@oade/core/internal';
import { columnsOf } from './columns.js';
import type { InputLayout } from './inputs.js';

const MOST_LEVELS = 5;
const MOST_CANDIDATES = 1024;
const MOST_ROWS = 4000;
// EM gets about this many multiplications, within a range of rounds.
const EM = { work: 1e8, fewest: 8, most: 60 };
// Added to each variance, so that exactly collinear columns stay solvable in float32.
const RIDGE = 1e-4;

/** The values of some features in some of the rows, one array for each feature. A blank is NaN. */
function featureValues(
  inputs: InputLayout,
  features: readonly number[],
  rows: Rows,
  indices: ArrayLike<number>,
  most: number,
): Float64Array[] {
  const count = Math.min(indices.length, most);
  const batch = columnsOf(
    rows,
    count,
    range(count).map((k) => indices[Math.floor((k * indices.length) / count)]),
  );
  return features.map((feature) => {
    const column = inputs.owners[feature];
    const encoded = new Float32Array(inputs.columns[column].size * count);
    inputs.columns[column].write(batch[column], encoded, 0);
    const start = (feature - inputs.starts[column]) * count;
    return batch[column].map((cell, i) => (Number.isNaN(cell) ? cell : encoded[start + i]));
  });
}

/** Standardises in place, and puts 0 for a blank. */
function standardize(values: Float64Array): Float64Array {
  const present = values.filter((value) => !Number.isNaN(value));
  const mean = present.reduce((a, b) => a + b, 0) / present.length;
  const length = Math.sqrt(present.reduce((total, value) => total + (value - mean) ** 2, 0));
  return values.map((value) => (value - mean) / length || 0);
}

/**
 * The features that a linear base joins: each number's z-score, and the levels of small categories. Of more than `most`,
 * those are kept that correlate best with another column's.
 */
export function linearTerms(inputs: InputLayout, rows: Rows, most: number): number[] {
  const candidates = inputs.columns.flatMap(({ scale, codes = [], counter }, column) => {
    const start = inputs.starts[column];
    if (!counter || codes.length > MOST_LEVELS) return [];
    return scale ? [start] : codes.flatMap((code, k) => (code > 0 ? [start + k] : []));
  });
  let terms = candidates.slice(0, most > 0 ? MOST_CANDIDATES : 0);
  if (terms.length > most) {
    const affordable = clamp(Math.floor((4 * EM.work) / terms.length ** 2), 200, MOST_ROWS);
    const values = featureValues(inputs, terms, rows, range(rows.count), affordable).map(standardize);
    const strengths = terms.map(() => 0);
    for (const [a, x] of values.entries()) {
      for (let b = 0; b < a; b++) {
        if (inputs.owners[terms[a]] === inputs.owners[terms[b]]) continue;
        let product = 0;
        for (let i = 0, y = values[b]; i < x.length; i++) product += x[i] * y[i];
        for (const k of [a, b]) strengths[k] = Math.max(strengths[k], Math.abs(product));
      }
    }
    const strongest = new Set(
      range(terms.length)
        .sort((a, b) => strengths[b] - strengths[a])
        .slice(0, most),
    );
    terms = terms.filter((_, k) => strongest.has(k));
  }
  const hasNumber = terms.some((term) => inputs.columns[inputs.owners[term]].scale);
  return hasNumber && terms.length > 1 ? terms : [];
}

/** Sweeps a symmetric matrix on one coordinate, in place. Sweeping on all of them turns A into −A⁻¹. */
function sweep(A: Float64Array, size: number, k: number): void {
  const pivot = A[k * size + k];
  for (let a = 0; a < size; a++) {
    if (a === k) continue;
    const slope = A[a * size + k] / pivot;
    for (let b = 0; b < size; b++) if (b !== k) A[a * size + b] -= slope * A[k * size + b];
  }
  for (let a = 0; a < size; a++) A[a * size + k] = A[k * size + a] /= pivot;
  A[k * size + k] = -1 / pivot;
}

/** One round of EM: the mean and covariance of the rows, with each blank as the present ones expect it. */
function improve(
  values: readonly Float64Array[],
  mean: Float64Array,
  covariance: Float64Array,
): [Float64Array, Float64Array] {
  const [size, count] = [values.length, values[0].length];
  const precision = covariance.map((value) => -value);
  for (let k = 0; k < size; k++) sweep(precision, size, k);
  const [shift, products, x] = [new Float64Array(size), new Float64Array(size * size), new Float64Array(size)];
  const block = new Float64Array(size * size);
  for (let i = 0; i < count; i++) {
    const blank: number[] = [];
    for (let a = 0; a < size; a++) {
      if (Number.isNaN(values[a][i])) blank.push(a);
      x[a] = values[a][i] - mean[a] || 0;
    }
    // With the precision K, the blanks have the covariance K_bb⁻¹ and the mean −K_bb⁻¹ · K_bp · x_p.
    const n = blank.length;
    const pulls = blank.map((a) => x.reduce((total, value, b) => total + precision[a * size + b] * value, 0));
    for (let a = 0; a < n; a++) for (let b = 0; b < n; b++) block[a * n + b] = precision[blank[a] * size + blank[b]];
    for (let k = 0; k < n; k++) sweep(block, n, k);
    for (let a = 0; a < n; a++) {
      for (let b = 0; b < n; b++) {
        x[blank[a]] += block[a * n + b] * pulls[b];
        products[blank[a] * size + blank[b]] -= block[a * n + b];
      }
    }
    for (let a = 0; a < size; a++) {
      shift[a] += x[a] / count;
      for (let b = 0; b <= a; b++) products[a * size + b] += x[a] * x[b];
    }
  }
  const next = products.map((_, at) => {
    const [a, b] = [Math.floor(at / size), at % size].sort((p, q) => q - p);
    const value = products[a * size + b] / count - shift[a] * shift[b];
    // A tenth of a row of independent noise keeps a table with few rows from looking exactly collinear.
    return a === b ? value * (1 + 0.1 / count) + RIDGE : value;
  });
  return [mean.map((value, a) => value + shift[a]), next];
}

/** The weights of a linear base: the normal distribution of its terms in the rows at `indices`, which may have blanks. */
export function fitLinearBase(inputs: InputLayout, terms: readonly number[], rows: Rows, indices: Int32Array): Weights {
  const size = terms.length;
  if (size === 0) return {};
  const values = featureValues(inputs, terms, rows, indices, MOST_ROWS);
  const hasBlanks = values.some((own) => own.includes(Number.NaN));
  const rounds = hasBlanks ? clamp(EM.work / (values[0].length * size ** 2), EM.fewest, EM.most) : 1;
  let mean: Float64Array = new Float64Array(size);
  let covariance: Float64Array = new Float64Array(size * size).map((_, at) => Number(at % (size + 1) === 0));
  for (let round = 0; round < rounds; round++) [mean, covariance] = improve(values, mean, covariance);
  return {
    'base.mean': { shape: [1, size, 1], data: Float32Array.from(mean) },
    'base.covariance': { shape: [size, size, 1], data: Float32Array.from(covariance) },
  };
}
