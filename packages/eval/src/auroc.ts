import { InputError } from '@oade/core';

/**
 * The area under the ROC curve: the chance that a random positive scores above a random negative, where a tie counts
 * half. 0.5 is guessing, and 1 is a threshold that parts them all.
 */
export function auroc(positives: ArrayLike<number>, negatives: ArrayLike<number>): number {
  const [high, low] = [positives, negatives].map((scores) => Float64Array.from(scores).sort());
  if (high.length === 0 || low.length === 0) throw new InputError('An AUROC needs a score from each class.');
  if (high.includes(Number.NaN) || low.includes(Number.NaN)) throw new InputError('An AUROC cannot rank NaN.');
  let [below, upTo, wins] = [0, 0, 0];
  for (const score of high) {
    while (below < low.length && low[below] < score) below++;
    while (upTo < low.length && low[upTo] <= score) upTo++;
    wins += (below + upTo) / 2;
  }
  return wins / high.length / low.length;
}
