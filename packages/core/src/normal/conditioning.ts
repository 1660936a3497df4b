/**
 * Sweeps a symmetric matrix on one coordinate, in place. Sweeping on all of them turns A into −A⁻¹. Of a covariance, it
 * leaves the others' covariance given that coordinate, and their slopes on it in its row.
 */
export function sweep(A: Float64Array, size: number, k: number): Float64Array {
  const pivot = A[k * size + k];
  for (let a = 0; a < size; a++) {
    if (a === k) continue;
    const slope = A[a * size + k] / pivot;
    for (let b = 0; b < size; b++) if (b !== k) A[a * size + b] -= slope * A[k * size + b];
  }
  for (let a = 0; a < size; a++) A[a * size + k] = A[k * size + a] /= pivot;
  A[k * size + k] = -1 / pivot;
  return A;
}

/** The other coordinates' mean once coordinate k has this value. `swept` is the covariance, swept on k. */
export const meanGiven = (mean: Float64Array, swept: Float64Array, k: number, value: number): Float64Array =>
  mean.map((before, j) => before + swept[k * mean.length + j] * (value - mean[k]));
