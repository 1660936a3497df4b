import { breather, range } from '@oade/core/internal';
import { type BinnedTable, openEntropyEstimator } from '@oade/trees';

/** Section 5.3 of the paper: takes next the column whose entropy, given those already taken, is least or greatest. */
export async function entropyOrder(
  binned: BinnedTable,
  increasing: boolean,
  hurry: () => boolean,
): Promise<Int32Array> {
  const estimator = await openEntropyEstimator(binned);
  const breathe = breather();
  const left = range(binned.histograms.length);
  const costs = new Float64Array(left.length);
  const taken: number[] = [];
  while (left.length > 0) {
    // In a hurry, the last estimates order the rest.
    for (const column of left) {
      if (hurry()) break;
      costs[column] = (increasing ? 1 : -1) * estimator.entropyOf(column);
      await breathe();
    }
    const next = left.reduce((best, column) => (costs[column] < costs[best] ? column : best));
    estimator.take(next);
    taken.push(...left.splice(left.indexOf(next), 1));
  }
  return Int32Array.from(taken);
}
