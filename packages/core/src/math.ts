/** log Σ eˣ, without overflow. */
export function logSumExp(values: ArrayLike<number>): number {
  let peak = -Infinity;
  for (let i = 0; i < values.length; i++) peak = Math.max(peak, values[i]);
  if (!Number.isFinite(peak)) return peak;
  let total = 0;
  for (let i = 0; i < values.length; i++) total += Math.exp(values[i] - peak);
  return peak + Math.log(total);
}

/** Weights that sum to 1, from their logarithms. */
export function normalizeLogs(logWeights: ArrayLike<number>): Float64Array {
  const total = logSumExp(logWeights);
  return Float64Array.from(logWeights, (value) => Math.exp(value - total));
}

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** The numbers 0 … count − 1. */
export const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

export const logSigmoid = (t: number): number => Math.min(t, 0) - Math.log1p(Math.exp(-Math.abs(t)));

/** Where each of some parts starts when they lie end to end, and then where the last one ends. */
export function startsOf(lengths: readonly number[]): number[] {
  const starts = [0];
  for (const [k, length] of lengths.entries()) starts.push(starts[k] + length);
  return starts;
}

/** Steps of this size around a circle of length 1 spread evenly at any count, and keep in step with no cycle. */
export const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

/** The networks compute in single precision, so further digits are noise. */
export const singlePrecision = (values: Float64Array): Float64Array =>
  values.map((value) => Number(value.toPrecision(7)));
