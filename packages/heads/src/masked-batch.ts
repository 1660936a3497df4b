import type { Rows } from '@oade/core';
import type { Batch } from '@oade/nn';
import { columnsOf } from './columns.js';
import type { Layouts } from './conditioner.js';

/**
 * Hides a random part of each row. A hidden cell's weight is D / (D − d + 1), where the row has D cells that are not
 * blank and d − 1 of them are shown. Under uniform masks, the weighted sum estimates −log p(row) in a random order.
 * `drawMask` marks a row's shown cells, and returns how many of the others are not blank.
 */
export function maskedBatch(
  { inputs, outputs }: Layouts,
  rows: Rows,
  indices: Int32Array,
  drawMask: (row: Float64Array, shown: Uint8Array) => number,
): Batch {
  const { width, values } = rows;
  const count = indices.length;
  const shown = new Uint8Array(count * width);
  const scales = new Float32Array(count);
  for (let i = 0; i < count; i++) {
    const own = shown.subarray(i * width, (i + 1) * width);
    const hidden = drawMask(values.subarray(indices[i] * width, (indices[i] + 1) * width), own);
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
