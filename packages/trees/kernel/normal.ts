// A multivariate normal of `size` terms, in f64. The size is even, and a matrix lies line by line.

let blankCount: u32 = 0;
let inverted: usize = 0;

/** to += factor · from, for an even count. */
function addMultiple(to: usize, from: usize, factor: f64, count: u32): void {
  const factors = f64x2.splat(factor);
  for (let at: usize = 0; at < count << 3; at += 16) {
    v128.store(to + at, f64x2.add(v128.load(to + at), f64x2.mul(factors, v128.load(from + at))));
  }
}

function dot(a: usize, b: usize, count: u32): f64 {
  let total = f64x2.splat(0);
  for (let at: usize = 0; at < count << 3; at += 16)
    total = f64x2.add(total, f64x2.mul(v128.load(a + at), v128.load(b + at)));
  return f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1);
}

/** Inverts a positive definite matrix in place, by Gauss and Jordan's method. Its lines are `width` long. */
export function invert(matrix: usize, size: u32, width: u32): void {
  inverted = 0;
  for (let k: u32 = 0; k < size; k++) {
    const line = matrix + ((k * width) << 3);
    const scale = f64x2.splat(1 / load<f64>(line + (k << 3)));
    store<f64>(line + (k << 3), 1);
    for (let at = line, end = line + (width << 3); at < end; at += 16) v128.store(at, f64x2.mul(v128.load(at), scale));
    for (let other = matrix, end = matrix + ((size * width) << 3); other < end; other += width << 3) {
      if (other === line) continue;
      const factor = load<f64>(other + (k << 3));
      store<f64>(other + (k << 3), 0);
      inline.always(addMultiple(other, line, -factor, width));
    }
  }
}

/** `work` holds the indices of a row's blanks (u32), then their pulls, and then their covariance. */
const pullsIn = (work: usize, size: u32): usize => work + (size << 3);
const covarianceIn = (work: usize, size: u32): usize => work + (size << 4);

/**
 * Replaces a row's NaNs by their conditional means, and writes their variances, with 0 for the others. With the precision
 * K, the blanks have the covariance K_bb⁻¹ and lie −K_bb⁻¹ · K_bp · (x_p − mean_p) from their means. A row with the same
 * blanks as the last reuses that inverse. The precision follows the mean in `normal`.
 */
export function completeRow(row: usize, size: u32, normal: usize, variances: usize, work: usize): void {
  const precision = normal + (size << 3);
  const pulls = inline.always(pullsIn(work, size));
  const covariance = inline.always(covarianceIn(work, size));
  let isAsLast = inverted === normal;
  let count: u32 = 0;
  for (let term: u32 = 0; term < size; term++) {
    const offset = load<f64>(row + (term << 3)) - load<f64>(normal + (term << 3));
    const isBlank = Number.isNaN(offset);
    store<f64>(variances + (term << 3), isBlank ? 0 : offset);
    if (!isBlank) continue;
    isAsLast = isAsLast && load<u32>(work + (count << 2)) === term;
    store<u32>(work + (count++ << 2), term);
  }
  const width = (count + 1) & ~1;
  store<f64>(pulls + (count << 3) - (count === size ? 8 : 0), 0);
  for (let a: u32 = 0; a < count; a++) {
    store<f64>(
      pulls + (a << 3),
      inline.always(dot(precision + ((load<u32>(work + (a << 2)) * size) << 3), variances, size)),
    );
  }
  if (!isAsLast || count !== blankCount) {
    for (let a: u32 = 0; a < count; a++) {
      const line = precision + ((load<u32>(work + (a << 2)) * size) << 3);
      const to = covariance + ((a * width) << 3);
      store<f64>(to + ((width - 1) << 3), 0);
      for (let b: u32 = 0; b < count; b++)
        store<f64>(to + (b << 3), load<f64>(line + (load<u32>(work + (b << 2)) << 3)));
    }
    invert(covariance, count, width);
    inverted = normal;
    blankCount = count;
  }
  for (let at: usize = 0; at < size << 3; at += 16) v128.store(variances + at, f64x2.splat(0));
  for (let a: u32 = 0; a < count; a++) {
    const at = load<u32>(work + (a << 2)) << 3;
    const line = covariance + ((a * width) << 3);
    store<f64>(row + at, load<f64>(normal + at) - inline.always(dot(line, pulls, width)));
    store<f64>(variances + at, load<f64>(line + (a << 3)));
  }
}

/** Adds the row that was just completed to `moments`: Σ x, and then Σ (x xᵀ + the blanks' covariance), on and under the diagonal. */
export function addMoments(row: usize, size: u32, work: usize, moments: usize): void {
  const products = moments + (size << 3);
  const covariance = inline.always(covarianceIn(work, size));
  const width = (blankCount + 1) & ~1;
  inline.always(addMultiple(moments, row, 1, size));
  for (let a: u32 = 0; a < size; a++) {
    inline.always(addMultiple(products + ((a * size) << 3), row, load<f64>(row + (a << 3)), (a + 2) & ~1));
  }
  for (let a: u32 = 0; a < blankCount; a++) {
    const line = products + ((load<u32>(work + (a << 2)) * size) << 3);
    for (let b: u32 = 0; b <= a; b++) {
      const at = line + (load<u32>(work + (b << 2)) << 3);
      store<f64>(at, load<f64>(at) + load<f64>(covariance + ((a * width + b) << 3)));
    }
  }
}
