import { type CellDistribution, clamp, invertCdf } from '@oade/core';

const logPhi = (z: number): number => -0.5 * (z * z + Math.log(2 * Math.PI));

/** Φ(z) = ½ + φ(z) · (z + z³/3 + z⁵/15 + …), to within 1e-15. */
function standardCdf(z: number): number {
  if (Math.abs(z) > 8) return Number(z > 0);
  let total = 0;
  for (let term = z, k = 3; Math.abs(term) > 1e-17; term *= (z * z) / k, k += 2) total += term;
  return clamp(0.5 + Math.exp(logPhi(z)) * total, 0, 1);
}

const STANDARD = { type: 'number', name: 'z', min: -8, max: 8, step: 0 } as const;

export function normalDistribution(mean: number, deviation: number): CellDistribution {
  return {
    logProb: (value) => logPhi((value - mean) / deviation) - Math.log(deviation),
    cdf: (value) => standardCdf((value - mean) / deviation),
    quantile: (p) => mean + deviation * invertCdf({ cdf: standardCdf }, STANDARD, p),
    mean: () => mean,
    draw: (random) => mean + deviation * random.normal(),
  };
}

/** The lower triangle L of a positive definite matrix A = L·Lᵀ. Both are [size, size]. */
export function cholesky(matrix: Float64Array, size: number): Float64Array {
  const L = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = matrix[i * size + j];
      for (let k = 0; k < j; k++) rest -= L[i * size + k] * L[j * size + k];
      L[i * size + j] = i === j ? Math.sqrt(rest) : rest / L[j * size + j];
    }
  }
  return L;
}

/** L·Lᵀ, reading only the lower triangle. */
export function fromCholesky(L: Float32Array, size: number): Float64Array {
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let total = 0;
      for (let k = 0; k <= j; k++) total += L[i * size + k] * L[j * size + k];
      matrix[i * size + j] = matrix[j * size + i] = total;
    }
  }
  return matrix;
}

/** The log-density at z of the normal with mean 0 and covariance L·Lᵀ. It overwrites z with L⁻¹·z. */
export function logDensity(L: Float32Array, z: Float64Array): number {
  let total = 0;
  for (let i = 0, size = z.length; i < size; i++) {
    for (let k = 0; k < i; k++) z[i] -= L[i * size + k] * z[k];
    z[i] /= L[i * size + i];
    total += logPhi(z[i]) - Math.log(L[i * size + i]);
  }
  return total;
}

/** The covariance that is left once one coordinate is known: Σ − Σ·c Σc· / Σcc. */
export function covarianceGiven(covariance: Float64Array, size: number, known: number): Float64Array {
  const left = covariance.slice();
  for (let i = 0; i < size; i++) {
    const slope = covariance[i * size + known] / covariance[known * size + known];
    for (let j = 0; j < size; j++) left[i * size + j] -= slope * covariance[known * size + j];
  }
  return left;
}
