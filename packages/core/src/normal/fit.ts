import { sweep } from './conditioning.js';

/** A multivariate normal. The covariance is [size, size]. */
interface Normal {
  readonly mean: Float64Array;
  readonly covariance: Float64Array;
}

// Added to each variance, so that exactly collinear columns stay solvable in float32.
const RIDGE = 1e-4;

/** One round of EM: the mean and covariance of the rows, with each blank as the present ones expect it. */
function improve(values: readonly Float64Array[], { mean, covariance }: Normal): Normal {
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
  return { mean: mean.map((value, a) => value + shift[a]), covariance: next };
}

/** The normal distribution of some standardised columns, in which a blank is NaN. Without blanks, one round is exact. */
export function fitNormal(values: readonly Float64Array[], rounds: number): Normal {
  const size = values.length;
  const identity = new Float64Array(size * size).map((_, at) => Number(at % (size + 1) === 0));
  let normal: Normal = { mean: new Float64Array(size), covariance: identity };
  for (let round = 0; round < rounds; round++) normal = improve(values, normal);
  return normal;
}
