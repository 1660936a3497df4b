/** How a column's values become standard units: z = (value − center) / spread, or else (asinh z − offset) / warp. */
export interface Units {
  readonly center: number;
  readonly spread: number;
  /** 0 for a column that is not warped. */
  readonly warp: number;
  readonly offset: number;
}

const IQR_OF_NORMAL = 1.349;
// A warp bends the sums that tie columns together, so it must gain this many nats a value under a normal distribution.
const LEAST_GAIN = 0.25;
const HEAVY_TAIL = 5;
const KNEES = [0.02, 0.1, 0.3];

export const quantileOf = (sorted: ArrayLike<number>, p: number): number => sorted[Math.round(p * (sorted.length - 1))];

const robustSpread = (sorted: ArrayLike<number>): number =>
  (quantileOf(sorted, 0.75) - quantileOf(sorted, 0.25)) / IQR_OF_NORMAL;

// Working in units of the largest value keeps the squares from overflowing.
function moments(sorted: Float64Array): { mean: number; deviation: number } {
  const unit = Math.max(-sorted[0], sorted[sorted.length - 1]) || 1;
  const mean = sorted.reduce((total, value) => total + value / unit, 0) / sorted.length;
  const variance = sorted.reduce((total, value) => total + (value / unit - mean) ** 2, 0) / sorted.length;
  return { mean: mean * unit, deviation: sorted[0] === sorted.at(-1) ? 0 : Math.sqrt(variance) * unit };
}

function warped(sorted: Float64Array, center: number, spread: number): Units {
  const { mean, deviation } = moments(sorted.map((value) => Math.asinh((value - center) / spread)));
  return { center, spread, warp: deviation, offset: mean };
}

/** The mean of −log(the slope of the standard value), which is the normal's NLL but for a constant. */
function costOf(sorted: Float64Array, { center, spread }: Units): number {
  const slopes = sorted.reduce((total, value) => total + Math.log(Math.hypot(value - center, spread)), 0);
  return Math.log(warped(sorted, center, spread).warp) + slopes / sorted.length;
}

/** A z-score, unless the column is on a grid and has a long tail: on both sides of its median, or on one like a logarithm's. */
export function chooseUnits(sorted: Float64Array, distinct: readonly number[], step: number): Units {
  const { mean, deviation } = moments(sorted);
  const plain = { center: mean, spread: deviation || step || 1, warp: 0, offset: 0 };
  const spread = robustSpread(sorted) || robustSpread(distinct);
  if (step === 0 || spread === 0) return plain;
  // A heap at the least value, such as many zeros, gets a point mass and says nothing of the rest's shape.
  const rest = sorted.subarray(sorted.lastIndexOf(sorted[0]));
  const twoSided = warped(sorted, quantileOf(sorted, 0.5), spread);
  const oneSided = KNEES.map((p) => warped(sorted, sorted[0], Math.max(step, quantileOf(rest, p) - sorted[0])));
  const [best] = [twoSided, ...oneSided]
    .map((units) => ({ units, cost: costOf(rest, units) }))
    .filter(({ units, cost }) => Number.isFinite(units.warp + cost))
    .sort((a, b) => a.cost - b.cost);
  const isLong = deviation > HEAVY_TAIL * spread || Math.log(moments(rest).deviation) - best?.cost > LEAST_GAIN;
  return best && isLong ? best.units : plain;
}
