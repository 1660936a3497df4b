// A search keeps the best split so far in a record: the pair of the rows that it moves (0), its score (16, f64), and as
// i32 its place among the predictors (24), and the lowest (28) and highest (32) code that moves. Units are quanta.

/** G²/(H + λ) summed over the two sides, or 0 if a side is too light. */
function scoreOf(moved: v128, total: v128, l2: f64, lightest: f64): f64 {
  const kept = i64x2.sub(total, moved);
  // The inverse of the shift in `advance`: SIMD has no conversion from i64.
  const shift = f64x2.splat(6755399441055744.0);
  const gradients = f64x2.sub(i64x2.add(v128.shuffle<i64>(moved, kept, 0, 2), shift), shift);
  const hessians = f64x2.sub(i64x2.add(v128.shuffle<i64>(moved, kept, 1, 3), shift), shift);
  const terms = f64x2.div(f64x2.mul(gradients, gradients), f64x2.add(hessians, f64x2.splat(l2)));
  const score = f64x2.extract_lane(terms, 0) + f64x2.extract_lane(terms, 1);
  return select<f64>(score, 0, i64x2.all_true(f64x2.ge(hessians, f64x2.splat(lightest))));
}

/** Of equal splits, the one on the earliest predictor wins. */
function offer(best: usize, moved: v128, score: f64, place: i32, low: u32, high: u32): void {
  const record = load<f64>(best, 16);
  if (score < record || (score === record && place >= load<i32>(best, 24))) return;
  v128.store(best, moved);
  store<f64>(best, score, 16);
  store<i32>(best, place, 24);
  store<u32>(best, low, 28);
  store<u32>(best, high, 32);
}

/** Searches the binary predictors. `places` holds each one's place, or −1 if this tree may not use it. */
export function searchBits(
  sums: usize,
  count: u32,
  places: usize,
  total: usize,
  l2: f64,
  lightest: f64,
  best: usize,
): void {
  const all = v128.load(total);
  for (let k: u32 = 0; k < count; k++) {
    const moved = v128.load(sums + (k << 4));
    const score = inline.always(scoreOf(moved, all, l2, lightest));
    if (score <= load<f64>(best, 16)) continue;
    const place = load<i32>(places + (k << 2));
    if (place >= 0) offer(best, moved, score, place, 1, 1);
  }
}

/** Searches a category for one level to move. A blank, whose code is `levels`, counts as a level. */
export function searchLevels(
  sums: usize,
  levels: u32,
  place: i32,
  total: usize,
  l2: f64,
  lightest: f64,
  best: usize,
): void {
  const all = v128.load(total);
  for (let code: u32 = 0; code <= levels; code++) {
    const moved = v128.load(sums + (code << 4));
    offer(best, moved, scoreOf(moved, all, l2, lightest), place, code, code);
  }
}

/** Searches a number for a threshold, with blanks on either side. Where there are none, they follow the heavier side. */
export function searchThresholds(
  sums: usize,
  levels: u32,
  place: i32,
  total: usize,
  l2: f64,
  lightest: f64,
  best: usize,
): void {
  const all = v128.load(total);
  const blank = v128.load(sums + (levels << 4));
  const hasBlanks = v128.any_true(blank);
  if (hasBlanks) offer(best, blank, scoreOf(blank, all, l2, lightest), place, levels, levels);
  let moved = i64x2.splat(0);
  for (let low = levels - 1; low > 0; low--) {
    moved = i64x2.add(moved, v128.load(sums + (low << 4)));
    const score = inline.always(scoreOf(moved, all, l2, lightest));
    if (score >= load<f64>(best, 16)) {
      const heavier = 2 * i64x2.extract_lane(moved, 1) > i64x2.extract_lane(all, 1);
      offer(best, moved, score, place, low, !hasBlanks && heavier ? levels : levels - 1);
    }
    if (!hasBlanks) continue;
    const both = i64x2.add(moved, blank);
    const withBlanks = inline.always(scoreOf(both, all, l2, lightest));
    if (withBlanks >= load<f64>(best, 16)) offer(best, both, withBlanks, place, low, levels);
  }
}
