import type { Random, Rows } from '@oade/core';
import type { Batch } from '@oade/nn';
import { drawMask, type MaskPolicy } from '@oade/orderings';
import { type MaskWeight, tieredMasks } from '@oade/orderings/internal';
import { mul, type Tensor } from '@oade/tensor';
import type { Objective } from '../definition.js';
import { columnsOf } from '../layouts/columns.js';
import { forward, type Network } from '../network.js';
import type { Blueprint, Scope } from '../scope.js';

/**
 * Hides a random part of each row. A hidden cell's weight is D / (D − d + 1), where the row has D cells that are not
 * blank and d − 1 of them are shown. Under uniform masks, the weighted sum estimates −log p(row) in a random order.
 * `hide` marks a row's shown cells, and weighs the others.
 */
function maskedBatch(
  { inputs, outputs, tiers }: Blueprint,
  rows: Rows,
  indices: Int32Array,
  hide: (row: Float64Array, shown: Uint8Array) => MaskWeight,
): Batch {
  const { width, values } = rows;
  const count = indices.length;
  const shown = new Uint8Array(count * width);
  const weightOf = Array.from(indices, (row, i) =>
    hide(values.subarray(row * width, (row + 1) * width), shown.subarray(i * width, (i + 1) * width)),
  );

  const batch = columnsOf(rows, count, indices);
  const features = inputs.encode(batch);
  const weights = new Float32Array(width * count);
  const mask = new Float32Array(count);
  const scalesOfTier: Float32Array[] = [];
  // Products in place of branches, which a random mask would defeat.
  for (const [place, column] of outputs.grouped.entries()) {
    const cells = batch[column];
    const tier = tiers?.[column] ?? 0;
    scalesOfTier[tier] ??= Float32Array.from(weightOf.map((of) => of(tier)));
    const scales = scalesOfTier[tier];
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

export interface MaskedOptions {
  /** `uniform` by default. */
  readonly masking?: MaskPolicy;
  /** The weight of a squared-error term on each number's mean. 0 by default. */
  readonly meanWeight?: number;
}

/** Predicts the hidden cells of each row from the shown ones, which trains every order at once. */
export function maskedObjective<Settings>(
  blueprint: Blueprint<Settings>,
  network: (scope: Scope<Settings>) => Network,
  { masking = 'uniform', meanWeight }: MaskedOptions = {},
): Objective<Settings> {
  const { inputs, outputs, tiers } = blueprint;
  /** Returns how many cells are hidden but not blank. */
  function hide(row: Float64Array, random: Random, shown: Uint8Array): number {
    if (!blueprint.masking) return drawMask(row, masking, random, shown);
    // It gets a copy, so that it cannot change the table.
    blueprint.masking(row.slice(), random, shown);
    let hidden = 0;
    for (let j = 0; j < row.length; j++) {
      shown[j] = Number(shown[j] > 0 && !Number.isNaN(row[j]));
      if (!shown[j] && !Number.isNaN(row[j])) hidden++;
    }
    return hidden;
  }
  function untiered(row: Float64Array, random: Random, shown: Uint8Array): MaskWeight {
    const hidden = hide(row, random, shown);
    let present = hidden;
    for (let j = 0; j < row.length; j++) present += shown[j];
    return () => present / Math.max(1, hidden);
  }
  const draw = tiers && !blueprint.masking ? tieredMasks(tiers, masking) : untiered;
  return {
    costs(scope, declare, size): Tensor {
      const parameters = forward(network(scope), declare('features', [inputs.size, size]));
      const costs = outputs.costs(parameters, declare('targets', [outputs.targetSize, size]), meanWeight);
      return mul(costs, declare('weights', [outputs.heads.length, size]));
    },
    batch: (rows, indices, random) => maskedBatch(blueprint, rows, indices, (row, shown) => draw(row, random, shown)),
    takesMasking: true,
  };
}
