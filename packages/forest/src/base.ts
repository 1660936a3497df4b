// The linear base: a normal distribution of the terms, fitted by EM.
import { Random, type Rows, type Schema } from '@oade/core';
import { clamp, range } from '@oade/core/internal';
import { Completer } from '@oade/trees/internal';
import { Layout, MOST_TERMS } from './layout.js';
import { chooseTerms, meanOfTerm, unwarped } from './terms.js';

/** In rows of independent noise. Collinear tables need next to none, and weakly linked ones a lot. */
const RIDGES = [40, 10, 2, 0.4, 0.08, 0.015, 0.003];
/** About the multiplications that one ridge may cost. */
const WORK = 1e7;
const TRIAL_CELLS = 3000;
const MOST_MARKS = 12;
/** The skews up to which numbers are left unwarped. Sums are linear in the values, and products in their logarithms. */
const SKEWS = [1, Infinity, 0.3];
/** A later one must take this share off the error. */
const LEAST_GAIN = 0.004;

/** A mean and then a covariance, rounded as a model file rounds them. */
export type Normal = Float32Array;

function normalOf(moments: Float64Array, count: number, ridge: number, size: number): Normal {
  const normal = new Float32Array(size * (size + 1));
  const mean = moments.subarray(0, size).map((sum) => sum / Math.max(1, count));
  normal.set(mean);
  for (let a = 0; a < size; a++) {
    for (let b = 0; b <= a; b++) {
      const scatter = moments[size * (a + 1) + b] - count * mean[a] * mean[b];
      // The floor keeps the matrix positive definite in float32.
      const value = a === b ? (scatter + ridge) / (count + ridge) + 2e-6 : scatter / (count + ridge);
      normal[size * (a + 1) + b] = value;
      normal[size * (b + 1) + a] = value;
    }
  }
  return normal;
}

export interface Base {
  readonly layout: Layout;
  /** For each fold, a normal that never saw it, and then one of all rows. */
  readonly normals: readonly Normal[];
  /** For each column, the error in hidden cells of unseen rows, in the column's own units. */
  readonly errors: Float64Array;
}

async function fitNormals(layout: Layout, terms: Float64Array, folds: readonly number[]): Promise<Base> {
  const { size, starts } = layout;
  const whole = folds.length - 1;
  const count = folds[whole];
  const completer = await Completer.open(size, whole + 1);
  const { row, moments } = completer;
  let blanks = 0;
  for (let at = 0; at < terms.length; at++) if (Number.isNaN(terms[at])) blanks += 1 / count;
  const cost = size ** 2 / 2 + blanks ** 3 + blanks * size + 200;
  const rounds = blanks === 0 ? 1 : Math.round(clamp(WORK / (count * cost), 1, 10));
  const taken = folds
    .slice(1)
    .map((end, fold) => Math.min(end - folds[fold], Math.ceil(Math.max(40 * size, WORK / cost) / whole)));
  const used = taken.reduce((a, b) => a + b);

  function momentsOf(fold: number, normal: number): Float64Array {
    moments.fill(0);
    for (let i = folds[fold]; i < folds[fold] + taken[fold]; i++) {
      for (let a = 0; a < size; a++) row[a] = terms[i * size + a];
      completer.complete(normal);
      completer.addMoments();
    }
    return moments.slice();
  }
  function sumOf(parts: readonly Float64Array[]): Float64Array {
    const total = new Float64Array(moments.length);
    for (const part of parts) for (let at = 0; at < total.length; at++) total[at] += part[at];
    return total;
  }
  const others = (fold: number): number[] => range(whole).filter((other) => other !== fold);

  /** In hidden cells of unseen rows: the sum of the terms' errors, and each column's own. Every ridge is asked about the same ones. */
  function errorsOf(): { error: number; errors: Float64Array } {
    const random = new Random(0);
    const width = starts.length - 1;
    const [squares, ownSquares, counts] = range(3).map(() => new Float64Array(width));
    const trials = Math.min(count * width, TRIAL_CELLS, Math.max(1000, WORK / cost));
    for (let trial = 0; trial < trials; trial++) {
      const [i, j] = [Math.floor((trial * count) / trials), random.integer(width)];
      if (Number.isNaN(terms[i * size + starts[j]])) continue;
      for (let a = 0; a < size; a++) row[a] = a >= starts[j] && a < starts[j + 1] ? Number.NaN : terms[i * size + a];
      completer.complete(folds.findLastIndex((start) => start <= i));
      for (let a = starts[j]; a < starts[j + 1]; a++) squares[j] += (row[a] - terms[i * size + a]) ** 2;
      counts[j] += starts[j + 1] - starts[j];
      const [{ warp }, own] = [layout.columns[j], starts[j]];
      if (!warp) continue;
      const guess = meanOfTerm(clamp(row[own], warp.low, warp.high), completer.variances[own], warp);
      ownSquares[j] += (guess - unwarped(terms[i * size + own], warp)) ** 2;
    }
    const error = squares.reduce((total, sum, j) => total + Math.sqrt(sum / counts[j] || 0), 0);
    return {
      error,
      errors: squares.map((sum, j) => Math.sqrt((layout.columns[j].warp ? ownSquares[j] : sum) / counts[j] || 0)),
    };
  }

  completer.set(whole, normalOf(new Float64Array(moments.length), 0, 1, size));
  let parts = range(whole).map((fold) => momentsOf(fold, whole));
  let best: (Base & { error: number }) | undefined;
  for (const [k, ridge] of RIDGES.entries()) {
    for (let round = 0; blanks > 0 && round < rounds + (k === 0 ? 2 : 0); round++) {
      completer.set(whole, normalOf(sumOf(parts), used, ridge, size));
      parts = range(whole).map((fold) => momentsOf(fold, whole));
    }
    const normals = range(whole + 1).map((fold) => {
      const left = used - (taken[fold] ?? 0);
      let normal = normalOf(sumOf(others(fold).map((other) => parts[other])), left, ridge, size);
      completer.set(fold, normal);
      // The other rows' blanks were filled by a normal that saw this fold.
      for (let round = 0; blanks > 0 && fold < whole && round < Math.floor(rounds / 4); round++) {
        normal = normalOf(sumOf(others(fold).map((other) => momentsOf(other, fold))), left, ridge, size);
        completer.set(fold, normal);
      }
      return normal;
    });
    const { error, errors } = errorsOf();
    const gain = best ? 1 - error / best.error : 1;
    if (gain > 0) best = { layout, normals, errors, error };
    if (gain < 1e-3) break;
  }
  return best as Base;
}

/** The base that errs least, of so many ways to warp the numbers. `folds` has where each starts in `rows`. */
export async function fitBase(schema: Schema, rows: Rows, folds: readonly number[], warps: number): Promise<Base> {
  const bases: Base[] = [];
  const powersOf = ({ columns }: Layout): string => String(columns.map(({ warp }) => warp?.power));
  for (const mostSkew of SKEWS.slice(0, warps)) {
    const layout = new Layout(
      schema,
      chooseTerms(schema, rows, { mostMarks: MOST_MARKS, mostTerms: MOST_TERMS, mostSkew }),
    );
    if (bases.some((base) => powersOf(base.layout) === powersOf(layout))) continue;
    bases.push(await fitNormals(layout, layout.termsOf(rows), folds));
  }
  const lossOf = ({ errors }: Base): number =>
    errors.reduce((total, error, j) => total + (Math.log(error / bases[0].errors[j]) || 0), 0) / rows.width;
  return bases.reduce((best, base) => (lossOf(base) < Math.min(-LEAST_GAIN, lossOf(best)) ? base : best));
}
