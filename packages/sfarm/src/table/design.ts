import type { Schema } from '@oade/core';
import type { Profiles } from '@oade/heads';
import {
  batchRowsFor,
  checkShapes,
  conditionerOf,
  forward,
  inputLayout,
  maskedBatch,
  outputLayout,
} from '@oade/heads/internal';
import { bindWeights, type Loss } from '@oade/nn';
import { drawMask } from '@oade/orderings';
import { mul, sum } from '@oade/tensor';
import type { Design } from '../design.js';
import type { SfarmOptions } from '../options.js';
import { mlp } from './mlp.js';

export function tableDesign(schema: Schema, profiles: Profiles, options: SfarmOptions): Design {
  const layouts = {
    inputs: inputLayout(schema, profiles, { masked: true }),
    outputs: outputLayout(schema, profiles, options),
  };
  const { batch: size } = options;
  return {
    cellsPerStep: 1,
    loss(rows, drop): Loss {
      const bias = layouts.outputs.initialBias(rows);
      return (params, inputs, training) => {
        const network = mlp(params, layouts, options, training ? { drop, bias } : {});
        const parameters = forward(network, inputs('features', [layouts.inputs.size, size]));
        const costs = layouts.outputs.costs(parameters, inputs('targets', [layouts.outputs.targetSize, size]));
        return mul(sum(mul(costs, inputs('weights', costs.shape))), 1 / size);
      };
    },
    batch: (rows, indices, random) =>
      maskedBatch(layouts, rows, indices, (row, shown) => drawMask(row, 'uniform', random, shown)),
    read(backend, weights): ReturnType<Design['read']> {
      const network = mlp(bindWeights(weights), layouts, options);
      checkShapes(network, layouts);
      const batchRows = batchRowsFor(layouts, options.hidden);
      return { batchRows, condition: conditionerOf(backend, network, layouts, batchRows) };
    },
  };
}
