import type { Random, Rows } from '@oade/core';
import { columnsOf, type Layouts } from '@oade/heads';
import type { Batch } from '@oade/nn';
import { drawMask, type MaskPolicy } from '@oade/orderings';

/**
 * Hides a random part of each row. A hidden cell's weight is D / (D − d + 1), where the row has D cells that are not
 * blank and d − 1 of them are shown. Under uniform masks, the weighted sum estimates −log p(row) in a random order.
 */
export function maskedBatch(
  { inputs, outputs }: Layouts,
  rows: Rows,
  indices: Int32Array,
  policy: MaskPolicy,
  random: Random,
): Batch {
  const { width, values } = rows;
  const count = indices.length;
  const shown = new Uint8Array(count * width);
  const scales = new Float32Array(count);
  for (let i = 0; i < count; i++) {
    const own = shown.subarray(i * width, (i + 1) * width);
    const hidden = drawMask(values.subarray(indices[i] * width, (indices[i] + 1) * width), policy, random, own);
    let present = hidden;
    for (let j = 0; j < width; j++) present += own[j];
    scales[i] = present / Math.max(1, hidden);
  }

  const batch = columnsOf(rows, count, indices);
  const features = inputs.encode(batch);
  const weights = new Float32Array(width * count);
  const mask = new Float32Array(count);
  // Products in place of branches, which a random mask would defeat.
  for (const [place, column] of outputs.groups.flatMap(({ columns }) => columns).entries()) {
    const cells = batch[column];
    for (let i = 0; i < count; i++) {
      mask[i] = shown[i * width + column];
      weights[place * count + i] = Number.isNaN(cells[i]) ? 0 : (1 - mask[i]) * scales[i];
    }
    const first = inputs.starts[column] * count;
    for (let at = first, end = first + inputs.columns[column].size * count; at < end; at += count) {
      for (let i = 0; i < count; i++) features[at + i] *= mask[i];
    }
  }
  return { features, targets: outputs.encodeTargets(batch), weights };
}

/** Joins one batch for each member along a new leading axis. */
export function stackBatches(batches: readonly Batch[]): Batch {
  if (batches.length === 1) return batches[0];
  const entries = Object.entries(batches[0]).map(([name, { length }]) => {
    const data = new Float32Array(batches.length * length);
    for (const [member, batch] of batches.entries()) data.set(batch[name], member * length);
    return [name, data];
  });
  return Object.fromEntries(entries);
}
