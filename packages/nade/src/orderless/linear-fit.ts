import type { Rows, Weights } from '@oade/core';
import { clamp, fitNormal, ordinaryCells, range } from '@oade/core/internal';
import { columnsOf, type InputLayout, stateFeatures } from '@oade/neural';

const MOST_LEVELS = 5;
const MOST_CANDIDATES = 1024;
const MOST_ROWS = 4000;
// EM gets about this many multiplications, within a range of rounds.
const EM = { work: 1e8, fewest: 8, most: 60 };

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
    const { withStates } = inputs.columns[column];
    const cells = withStates && start === 0 ? ordinaryCells(withStates, batch[column]) : batch[column];
    return cells.map((cell, i) => (Number.isNaN(cell) ? cell : encoded[start + i]));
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
 * The features that a linear base joins: each number's z-score and states, and the levels of small categories. Of more than `most`,
 * those are kept that correlate best with another column's.
 */
export function linearTerms(inputs: InputLayout, rows: Rows, most: number): number[] {
  const candidates = inputs.columns.flatMap(({ scale, codes = [], counter }, column) => {
    const start = inputs.starts[column];
    if (!counter || codes.length > MOST_LEVELS) return [];
    return scale
      ? [0, ...stateFeatures(inputs.columns[column])].map((f) => start + f)
      : codes.flatMap((code, k) => (code > 0 ? [start + k] : []));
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

/** The weights of a linear base: the normal distribution of its terms in the rows at `indices`, which may have blanks. */
export function fitLinearBase(inputs: InputLayout, terms: readonly number[], rows: Rows, indices: Int32Array): Weights {
  const size = terms.length;
  if (size === 0) return {};
  const values = featureValues(inputs, terms, rows, indices, MOST_ROWS);
  const hasBlanks = values.some((term) => term.includes(Number.NaN));
  const rounds = hasBlanks ? clamp(EM.work / (values[0].length * size ** 2), EM.fewest, EM.most) : 1;
  const { mean, covariance } = fitNormal(values, rounds);
  return {
    'base.mean': { shape: [1, size, 1], data: Float32Array.from(mean) },
    'base.covariance': { shape: [size, size, 1], data: Float32Array.from(covariance) },
  };
}
