/** An average, and how far it may be from the true one. */
export interface Estimate {
  readonly mean: number;
  /** s / √count, where s is the sample standard deviation. NaN for one value, or when the mean is not finite. */
  readonly standardError: number;
  readonly count: number;
}

export function estimateMean(values: ArrayLike<number>): Estimate {
  const count = values.length;
  let [total, squares] = [0, 0];
  for (let i = 0; i < count; i++) total += values[i];
  const mean = total / count;
  for (let i = 0; i < count; i++) squares += (values[i] - mean) ** 2;
  return { mean, standardError: Math.sqrt(squares / (count - 1) / count), count };
}

/** The sample variance of the values behind an estimate. */
export const varianceOf = ({ standardError, count }: Estimate): number => standardError ** 2 * count;
