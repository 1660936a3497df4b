import type { Blueprint, Network } from '@oade/neural';
import { exportOutputs, forwardOnBlock } from '@oade/neural/onnx';
import type { Inputs } from '@oade/nn';
import type { ModelGraph } from '@oade/onnx';
import { toTensor, type Value } from '@oade/tensor/onnx';

/** One pass for each mask. A file holds the weights once, and the masks in factored form. */
export async function madeGraph(blueprint: Blueprint, network: (sides: Inputs) => Network): Promise<ModelGraph> {
  const outputs = await exportOutputs(blueprint);
  return {
    logProbs(block, _, sides): Value {
      const masked = network((name, shape) => toTensor(sides(name), shape));
      return outputs.logProbs(forwardOnBlock(masked, blueprint, block), block);
    },
  };
}
