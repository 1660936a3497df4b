import { forward, type Layouts } from '@oade/heads/internal';
import { cellLogProbs, featuresOf, type Portable } from '@oade/heads/internal/onnx';
import type { Params } from '@oade/nn';
import { fromTensors, toTensor, type Value } from '@oade/tensor/internal/onnx';
import { madeNetwork } from './network.js';
import type { MadeOptions } from './options.js';

/** One pass for each mask. A file holds the weights once, and the masks in factored form. */
export const portableMade = (params: Params, layouts: Layouts, options: MadeOptions): Portable => ({
  logProbs(block, _, sides): Value {
    const network = madeNetwork(params, (name, shape) => toTensor(sides(name), shape), layouts, options);
    const features = toTensor(featuresOf(layouts.inputs, block), [layouts.inputs.size, block.rows]);
    return cellLogProbs(layouts.outputs, fromTensors([forward(network, features)])[0], block);
  },
});
