// Boosting with random trees. An example's `width` scores lie side by side, as do a node's steps. A softmax is padded to
// a multiple of four with scores that are far below the others.

/** eˣ for x ≤ 0, to five digits. */
function exp(x: v128): v128 {
  const power = f32x4.mul(f32x4.pmax(x, f32x4.splat(-80)), f32x4.splat(f32(Math.LOG2E)));
  const whole = f32x4.nearest(power);
  const rest = f32x4.sub(power, whole);
  let series = f32x4.add(f32x4.mul(rest, f32x4.splat(0.009_676_04)), f32x4.splat(0.055_922_04));
  series = f32x4.add(f32x4.mul(rest, series), f32x4.splat(0.240_221_07));
  series = f32x4.add(f32x4.mul(rest, series), f32x4.splat(0.693_121_03));
  series = f32x4.add(f32x4.mul(rest, series), f32x4.splat(1));
  // Adding 1.5 · 2²³ leaves a whole number in the low bits.
  return i32x4.add(series, i32x4.shl(f32x4.add(whole, f32x4.splat(12_582_912)), 23));
}

function softmax(scores: usize, width: u32, chances: usize): void {
  let peak = v128.load(scores);
  for (let k: u32 = 16; k < width << 2; k += 16) peak = f32x4.pmax(peak, v128.load(scores + k));
  peak = f32x4.pmax(peak, v128.shuffle<f32>(peak, peak, 2, 3, 0, 1));
  peak = f32x4.pmax(peak, v128.shuffle<f32>(peak, peak, 1, 0, 3, 2));
  let total = f32x4.splat(0);
  for (let k: u32 = 0; k < width << 2; k += 16) {
    const odds = inline.always(exp(f32x4.sub(v128.load(scores + k), peak)));
    v128.store(chances + k, odds);
    total = f32x4.add(total, odds);
  }
  total = f32x4.add(total, v128.shuffle<f32>(total, total, 2, 3, 0, 1));
  total = f32x4.div(f32x4.splat(1), f32x4.add(total, v128.shuffle<f32>(total, total, 1, 0, 3, 2)));
  for (let k: u32 = 0; k < width << 2; k += 16) v128.store(chances + k, f32x4.mul(v128.load(chances + k), total));
}

/** For some examples, writes each class's chance, and the gradient along a `direction` of the scores as the target. */
export function classGradients(
  examples: usize,
  count: u32,
  scores: usize,
  width: u32,
  classes: usize,
  direction: usize,
  chances: usize,
  targets: usize,
): void {
  for (let at = examples, end = examples + (count << 2); at < end; at += 4) {
    const example = load<u32>(at);
    const own = chances + ((example * width) << 2);
    inline.always(softmax(scores + ((example * width) << 2), width, own));
    let total = f32x4.splat(0);
    for (let k: u32 = 0; k < width << 2; k += 16)
      total = f32x4.add(total, f32x4.mul(v128.load(own + k), v128.load(direction + k)));
    total = f32x4.add(total, v128.shuffle<f32>(total, total, 2, 3, 0, 1));
    const label = u32(load<f32>(classes + (example << 2)));
    const expected = f32x4.extract_lane(total, 0) + f32x4.extract_lane(total, 1);
    store<f32>(targets + (example << 2), load<f32>(direction + (label << 2)) - expected);
  }
}

/** Newton's step for each class in each leaf of a tree just grown: `rate` · Σ (y − p) / (Σ p(1 − p) + `damping`). */
export function classSteps(
  tree: usize,
  nodeCount: u32,
  sizes: usize,
  examples: usize,
  width: u32,
  classes: usize,
  chances: usize,
  damping: f32,
  rate: f32,
  steps: usize,
): void {
  let first = examples;
  for (let node: u32 = 0; node < nodeCount; node++) {
    if (load<u32>(tree + (node << 2))) continue;
    const end = first + (load<u32>(sizes + (node << 2)) << 2);
    for (let k: u32 = 0; k < width; k += 4) {
      const labels = f32x4.add(f32x4.splat(f32(k)), f32x4(0, 1, 2, 3));
      let gradient = f32x4.splat(0);
      let curvature = f32x4.splat(damping);
      for (let at = first; at < end; at += 4) {
        const example = load<u32>(at);
        const p = v128.load(chances + ((example * width + k) << 2));
        const y = v128.and(f32x4.eq(labels, v128.load32_splat(classes + (example << 2))), f32x4.splat(1));
        gradient = f32x4.add(gradient, f32x4.sub(y, p));
        curvature = f32x4.add(curvature, f32x4.sub(p, f32x4.mul(p, p)));
      }
      v128.store(steps + ((node * width + k) << 2), f32x4.div(f32x4.mul(gradient, f32x4.splat(rate)), curvature));
    }
    first = end;
  }
}

export function addSteps(leaves: usize, count: u32, steps: usize, width: u32, scores: usize): void {
  for (let at = leaves, end = leaves + (count << 2), to = scores; at < end; at += 4) {
    for (let from = steps + ((load<u32>(at) * width) << 2), last = to + (width << 2); to < last; to += 16, from += 16) {
      v128.store(to, f32x4.add(v128.load(to), v128.load(from)));
    }
  }
}

/** Σ (y − p)² over the classes of every `step`th of some examples. It leaves their chances. */
export function classErrors(count: u32, step: u32, scores: usize, width: u32, classes: usize, chances: usize): f64 {
  let total: f64 = 0;
  for (let example: u32 = 0; example < count; example += step) {
    const own = chances + ((example * width) << 2);
    inline.always(softmax(scores + ((example * width) << 2), width, own));
    let squares = f32x4.splat(0);
    for (let k: u32 = 0; k < width << 2; k += 16)
      squares = f32x4.add(squares, f32x4.mul(v128.load(own + k), v128.load(own + k)));
    squares = f32x4.add(squares, v128.shuffle<f32>(squares, squares, 2, 3, 0, 1));
    const right = load<f32>(own + (u32(load<f32>(classes + (example << 2))) << 2));
    total += f32x4.extract_lane(squares, 0) + f32x4.extract_lane(squares, 1) + 1 - 2 * right;
  }
  return total;
}

/** Takes each example's leaf value off its residual. The tree has one entry in each leaf. */
export function subtractLeaves(leaves: usize, count: u32, starts: usize, entries: usize, residuals: usize): void {
  for (let k: u32 = 0; k < count << 2; k += 4) {
    const entry = entries + (load<u32>(starts + (load<u32>(leaves + k) << 2)) << 3);
    store<f32>(residuals + k, load<f32>(residuals + k) - load<f32>(entry, 4));
  }
}

/** Of every `step`th value. */
export function sumOfSquares(values: usize, count: u32, step: u32): f64 {
  let total: f64 = 0;
  for (let at = values, end = values + (count << 2); at < end; at += step << 2) total += load<f32>(at) * load<f32>(at);
  return total;
}
