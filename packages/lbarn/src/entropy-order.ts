import type { Checkpoint } from '@oade/core';
import { breathe, range } from '@oade/core/internal';
import { type BinnedTable, openEntropyEstimator } from '@oade/trees';

interface Search {
  /** Whether the time is up. The last estimates then order the rest. */
  isLate(): boolean;
  readonly signal?: AbortSignal;
  readonly checkpoint?: Checkpoint;
}

/** Section 5.3 of the paper: takes next the column whose entropy, given those already taken, is least or greatest. */
export async function entropyOrder(
  binned: BinnedTable,
  increasing: boolean,
  { isLate, signal, checkpoint }: Search,
): Promise<Int32Array> {
  const estimator = await openEntropyEstimator(binned);
  const taken = [...(checkpoint?.state?.arrays.taken ?? [])];
  for (const column of taken) estimator.take(column);
  const left = range(binned.histograms.length).filter((column) => !taken.includes(column));
  const costs = new Float64Array(binned.histograms.length);
  while (left.length > 0) {
    for (const column of left) {
      if (signal?.aborted || isLate()) break;
      costs[column] = (increasing ? 1 : -1) * estimator.entropyOf(column);
      await breathe();
    }
    const next = left.reduce((best, column) => (costs[column] < costs[best] ? column : best));
    estimator.take(next);
    taken.push(...left.splice(left.indexOf(next), 1));
    if (!checkpoint || signal?.aborted) continue;
    checkpoint.set({ data: null, arrays: { taken: Int32Array.from(taken) } });
    if (checkpoint.isDue()) await checkpoint.save();
  }
  if (signal?.aborted) await checkpoint?.save();
  return Int32Array.from(taken);
}
