// Extremely randomised trees (Geurts, Ernst and Wehenkel, 2006). An example is a line of byte codes, so one vector tries
// a random threshold on 16 features at once.
//
// A tree lists its nodes in preorder. A node is feature | threshold << 8 | jump << 16: a code that reaches the threshold
// jumps so many nodes on, and any other goes to the next. A leaf is 0, and so jumps to itself.
import { randomBits } from './random';

const RANGE_EXAMPLES: u32 = 192;
const ATTEMPTS: u32 = 3;

let codes: usize;
let stride: u32;
let blocks: u32;
let allowed: usize;
let targets: usize;
let hasClasses: bool;
let leastLeaf: u32;
let tried: u32;
let scratch: usize;
let nodes: usize;
let sizes: usize;
let nodeCount: u32;
/** The best split so far: its score, with the feature in the last eight bits. */
let bestKey: i32;
let bestThreshold: u32;

function thresholdsOf(first: usize, count: u32, block: usize): v128 {
  let low = i8x16.splat(-1);
  let high = i8x16.splat(0);
  for (let at = first, end = first + (count << 2), step = (1 + count / RANGE_EXAMPLES) << 2; at < end; at += step) {
    const line = v128.load(block + load<u32>(at) * stride);
    low = i8x16.min_u(low, line);
    high = i8x16.max_u(high, line);
  }
  const span = i8x16.sub(high, low);
  const bits = inline.always(randomBits());
  const rise = i8x16.narrow_i16x8_u(
    i16x8.shr_u(i16x8.extmul_low_i8x16_u(span, bits), 8),
    i16x8.shr_u(i16x8.extmul_high_i8x16_u(span, bits), 8),
  );
  return i8x16.add_sat_u(i8x16.add(low, rise), i8x16.splat(1));
}

/** Four features' scores as keys. One that was not drawn to be tried wins only if none of those can split. */
function keysOf(scores: v128, above: v128, count: f32, feature: u32): v128 {
  const least = f32x4.splat(f32(leastLeaf));
  const fits = v128.and(f32x4.ge(above, least), f32x4.ge(f32x4.sub(f32x4.splat(count), above), least));
  const isTried = i32x4.lt_s(i32x4.shr_u(inline.always(randomBits()), 16), i32x4.splat(tried));
  const weights = v128.bitselect(f32x4.splat(1), f32x4.splat(1e-6), isTried);
  const weighed = f32x4.mul(f32x4.mul(scores, weights), v128.load(allowed + (feature << 2)));
  return v128.or(
    v128.and(v128.and(weighed, fits), i32x4.splat(-256)),
    i32x4.add(i32x4.splat(feature), i32x4(0, 1, 2, 3)),
  );
}

function offer(a: v128, b: v128, c: v128, d: v128, thresholds: v128): void {
  let keys = i32x4.max_s(i32x4.max_s(a, b), i32x4.max_s(c, d));
  keys = i32x4.max_s(keys, v128.shuffle<i32>(keys, keys, 2, 3, 0, 1));
  const key = max(i32x4.extract_lane(keys, 0), i32x4.extract_lane(keys, 1));
  if (key <= bestKey) return;
  bestKey = key;
  bestThreshold = i8x16.extract_lane_u(i8x16.swizzle(thresholds, i8x16.splat(i8(key & 15))), 0);
}

const lowCounts = (counts: v128): v128 => f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(counts));
const highCounts = (counts: v128): v128 => f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_u(counts));

/** The fall in squared error, but for a factor: (Σ above (y − mean))² / (n above · n below). */
function varianceKeys(sums: v128, above: v128, count: f32, feature: u32): v128 {
  const scores = f32x4.div(f32x4.mul(sums, sums), f32x4.mul(above, f32x4.sub(f32x4.splat(count), above)));
  return inline.always(keysOf(scores, above, count, feature));
}

function tryNumbers(first: usize, count: u32, feature: u32, mean: f32): void {
  const block = codes + feature;
  const thresholds = thresholdsOf(first, count, block);
  let countsLow = i16x8.splat(0);
  let countsHigh = countsLow;
  let a = countsLow;
  let b = countsLow;
  let c = countsLow;
  let d = countsLow;
  const centre = f32x4.splat(mean);
  for (let at = first, end = first + (count << 2); at < end; at += 4) {
    const example = load<u32>(at);
    const isAbove = i8x16.ge_u(v128.load(block + example * stride), thresholds);
    const y = f32x4.sub(v128.load32_splat(targets + (example << 2)), centre);
    const low = i16x8.extend_low_i8x16_s(isAbove);
    const high = i16x8.extend_high_i8x16_s(isAbove);
    countsLow = i16x8.sub(countsLow, low);
    countsHigh = i16x8.sub(countsHigh, high);
    a = f32x4.add(a, v128.and(y, i32x4.extend_low_i16x8_s(low)));
    b = f32x4.add(b, v128.and(y, i32x4.extend_high_i16x8_s(low)));
    c = f32x4.add(c, v128.and(y, i32x4.extend_low_i16x8_s(high)));
    d = f32x4.add(d, v128.and(y, i32x4.extend_high_i16x8_s(high)));
  }
  const n = f32(count);
  inline.always(
    offer(
      inline.always(varianceKeys(a, inline.always(lowCounts(countsLow)), n, feature)),
      inline.always(varianceKeys(b, inline.always(highCounts(countsLow)), n, feature + 4)),
      inline.always(varianceKeys(c, inline.always(lowCounts(countsHigh)), n, feature + 8)),
      inline.always(varianceKeys(d, inline.always(highCounts(countsHigh)), n, feature + 12)),
      thresholds,
    ),
  );
}

/** Adds a class to four features' sums of a, a² and a · n, where a of its n examples lie above. */
function addClass(sums: usize, above: v128, size: v128): void {
  v128.store(sums, f32x4.add(v128.load(sums), above));
  v128.store(sums, f32x4.add(v128.load(sums, 16), f32x4.mul(above, above)), 16);
  v128.store(sums, f32x4.add(v128.load(sums, 32), f32x4.mul(above, size)), 32);
}

/** The fall in Gini's impurity: Σ a² / n above + Σ (n − a)² / n below − Σ n² / count. */
function giniKeys(sums: usize, squares: f32, count: f32, feature: u32): v128 {
  const above = v128.load(sums);
  const ofAbove = v128.load(sums, 16);
  const cross = v128.load(sums, 32);
  const ofBelow = f32x4.add(f32x4.sub(f32x4.splat(squares), f32x4.add(cross, cross)), ofAbove);
  const both = f32x4.add(f32x4.div(ofAbove, above), f32x4.div(ofBelow, f32x4.sub(f32x4.splat(count), above)));
  const scores = f32x4.pmax(f32x4.sub(both, f32x4.splat(squares / count)), f32x4.splat(1e-4));
  return inline.always(keysOf(scores, above, count, feature));
}

/** The examples come class by class, and a partition keeps them so. */
function tryClasses(first: usize, count: u32, feature: u32): void {
  const block = codes + feature;
  const thresholds = thresholdsOf(first, count, block);
  for (let at: usize = 0; at < 192; at += 16) v128.store(scratch + at, i32x4.splat(0));
  let squares: f32 = 0;
  for (let at = first, end = first + (count << 2); at < end; ) {
    const start = at;
    const label = load<u32>(targets + (load<u32>(at) << 2));
    let low = i16x8.splat(0);
    let high = low;
    do {
      const isAbove = i8x16.ge_u(v128.load(block + load<u32>(at) * stride), thresholds);
      low = i16x8.sub(low, i16x8.extend_low_i8x16_s(isAbove));
      high = i16x8.sub(high, i16x8.extend_high_i8x16_s(isAbove));
      at += 4;
    } while (at < end && load<u32>(targets + (load<u32>(at) << 2)) === label);
    const size = f32(u32(at - start) >> 2);
    squares += size * size;
    inline.always(addClass(scratch, inline.always(lowCounts(low)), f32x4.splat(size)));
    inline.always(addClass(scratch + 48, inline.always(highCounts(low)), f32x4.splat(size)));
    inline.always(addClass(scratch + 96, inline.always(lowCounts(high)), f32x4.splat(size)));
    inline.always(addClass(scratch + 144, inline.always(highCounts(high)), f32x4.splat(size)));
  }
  const n = f32(count);
  inline.always(
    offer(
      inline.always(giniKeys(scratch, squares, n, feature)),
      inline.always(giniKeys(scratch + 48, squares, n, feature + 4)),
      inline.always(giniKeys(scratch + 96, squares, n, feature + 8)),
      inline.always(giniKeys(scratch + 144, squares, n, feature + 12)),
      thresholds,
    ),
  );
}

/** Whether a split was found. `draws` thresholds are tried for each feature. */
function search(first: usize, count: u32, draws: u32): bool {
  const one = load<f32>(targets + (load<u32>(first) << 2));
  let total: f32 = 0;
  let differs = one !== load<f32>(targets + (load<u32>(first + (count << 2) - 4) << 2));
  if (!hasClasses) {
    for (let at = first, end = first + (count << 2); at < end; at += 4) {
      const y = load<f32>(targets + (load<u32>(at) << 2));
      total += y;
      differs = bool(u32(differs) | u32(y !== one));
    }
  }
  if (!differs) return false;
  bestKey = 255;
  for (let draw: u32 = 0; draw < draws || (bestKey === 255 && draw < ATTEMPTS); draw++) {
    for (let feature: u32 = 0; feature < blocks << 4; feature += 16) {
      if (hasClasses) tryClasses(first, count, feature);
      else tryNumbers(first, count, feature, total / f32(count));
    }
  }
  return bestKey > 255;
}

function grow(first: usize, count: u32, depth: u32, draws: u32): void {
  const node = nodeCount++;
  store<u32>(nodes + (node << 2), 0);
  store<u32>(sizes + (node << 2), count);
  if (count < 2 * leastLeaf || depth === 0 || !search(first, count, draws)) return;
  const feature = u32(bestKey & 255);
  const threshold = bestThreshold;
  let kept = first;
  let moved = scratch;
  for (let at = first, end = first + (count << 2); at < end; at += 4) {
    const example = load<u32>(at);
    const jumps = u32(u32(load<u8>(codes + feature + example * stride)) >= threshold) << 2;
    store<u32>(kept, example);
    store<u32>(moved, example);
    kept += 4 - jumps;
    moved += jumps;
  }
  // memory.copy calls out of the module, which costs more than most nodes do.
  for (let at = scratch, to = kept; at < moved; at += 4, to += 4) store<u32>(to, load<u32>(at));
  const below = u32(kept - first) >> 2;
  grow(first, below, depth - 1, draws);
  store<u32>(nodes + (node << 2), feature | (threshold << 8) | ((nodeCount - node) << 16));
  grow(kept, count - below, depth - 1, draws);
}

/** Names the examples' codes, and where trees go. A line has `lineBytes` codes. `weights` has an f32 for each feature. */
export function useExamples(
  lines: usize,
  lineBytes: u32,
  weights: usize,
  spare: usize,
  tree: usize,
  counts: usize,
): void {
  codes = lines;
  stride = lineBytes;
  allowed = weights;
  scratch = spare;
  nodes = tree;
  sizes = counts;
}

/**
 * Grows a tree on up to 32,768 examples and their first `features`, and returns its number of nodes. Targets are f32.
 * It leaves the examples in the order of their leaves, and each node's count in `counts`.
 */
export function growTree(
  examples: usize,
  count: u32,
  features: u32,
  values: usize,
  areClasses: bool,
  leaf: u32,
  depth: u32,
  share: u32,
  draws: u32,
): u32 {
  blocks = (features + 15) >> 4;
  targets = values;
  hasClasses = areClasses;
  leastLeaf = leaf;
  tried = share;
  nodeCount = 0;
  grow(examples, count, depth, draws);
  return nodeCount;
}
