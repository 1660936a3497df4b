import type { CellDistribution } from '@oade/core';
import { logNormalCdf, logNormalPdf, normalQuantile } from '@oade/core/internal';

export function normalDistribution(mean: number, deviation: number): CellDistribution {
  return {
    logProb: (value) => logNormalPdf((value - mean) / deviation) - Math.log(deviation),
    cdf: (value) => Math.exp(logNormalCdf((value - mean) / deviation)),
    quantile: (p) => mean + deviation * normalQuantile(p),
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
    total += logNormalPdf(z[i]) - Math.log(L[i * size + i]);
  }
  return total;
}
