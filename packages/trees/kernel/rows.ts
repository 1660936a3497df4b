// A list of rows is an array of u32 indices. A column is one byte a row. A `pair` is a row's gradient and Hessian, or
// a sum of them, as two i64 multiples of a quantum: such sums are exact, so no order of adding changes a tree.

/** Moves the rows whose code lies outside low … high to the front, keeps the order on each side, and counts them. */
export function partition(rows: usize, count: u32, column: usize, low: u32, high: u32, scratch: usize): u32 {
  const span = high - low;
  let kept = rows;
  let moved = scratch;
  for (let at = rows, end = rows + (count << 2); at < end; at += 4) {
    const row = load<u32>(at);
    const inside = u32(u32(load<u8>(column + row)) - low <= span) << 2;
    store<u32>(kept, row);
    store<u32>(moved, row);
    kept += 4 - inside;
    moved += inside;
  }
  memory.copy(kept, scratch, moved - scratch);
  return u32(kept - rows) >> 2;
}

/**
 * Adds to the log-odds of rows, renews their pairs, adds those to `total`, and returns the rows' log-likelihood.
 * Each row keeps the odds against its own answer, so a step is a product with `factors[code][answer]`, and needs no exp.
 */
export function advance(
  rows: usize,
  count: u32,
  column: usize,
  factors: usize,
  answers: usize,
  odds: usize,
  pairs: usize,
  quantum: f64,
  total: usize,
): f64 {
  // Adding 1.5 · 2⁵² quanta leaves a number's count of quanta in the low bits.
  const shift = f64x2.splat(quantum * 6755399441055744.0);
  const signs = i64x2(i64.MIN_VALUE, 0);
  const least = f64x2.replace_lane(f64x2.splat(0), 1, quantum);
  let sum = v128.load(total);
  let logLikelihood: f64 = 0;
  let product: f64 = 1;
  for (let at = rows, end = rows + (count << 2); at < end; at += 4) {
    const row = load<u32>(at);
    const answer = u32(load<u8>(answers + row));
    let against =
      load<f64>(odds + (row << 3)) * load<f64>(factors + (u32(load<u8>(column + row)) << 4) + (answer << 3));
    if (against > 1e100) against = 1e100;
    if (against < 1e-100) against = 1e-100;
    store<f64>(odds + (row << 3), against);
    const right = 1 / (1 + against);
    const wrong = against * right;
    const sizes = f64x2.pmax(f64x2.replace_lane(f64x2.splat(wrong), 1, wrong * right), least);
    const signed = v128.xor(sizes, v128.and(signs, i32x4.splat(answer - 1)));
    const pair = i64x2.sub(f64x2.add(signed, shift), shift);
    v128.store(pairs + (row << 4), pair);
    sum = i64x2.add(sum, pair);
    product *= right;
    if (product < 1e-150) {
      logLikelihood += Math.log(product);
      product = 1;
    }
  }
  v128.store(total, sum);
  return logLikelihood + Math.log(product);
}
