import { range } from '@oade/core/internal';
import type { Blueprint } from '@oade/neural';
import { exportOutputs, featuresOf } from '@oade/neural/onnx';
import { type Block, type ModelGraph, placesIn } from '@oade/onnx';
import { fromTensors, toTensor, Value } from '@oade/tensor/onnx';
import { type DeformerNetwork, onePass } from './network.js';

const BLOCK_CELLS = 512;

/** What `sequencesOf` gives to `onePass`. */
function sequencesIn({ inputs, outputs }: Blueprint, block: Block, order: Value): Record<string, Value> {
  const { rows, width } = block;
  const ranks = placesIn(order, width).cast('float32');
  const columns = block.shown.transpose(1, 0).choose(ranks, ranks.add(width)).argsort(width);
  const firsts = Value.each(range(rows), (row) => row * width, 'int32');
  const padded = Value.concat([featuresOf(inputs, block), Value.of(Array(rows).fill(0), [1, rows], 'float32')]);
  const lines = inputs.columns.flatMap(({ size }, j) =>
    range(inputs.widest).map((f) => (f < size ? inputs.starts[j] + f : inputs.size)),
  );
  const byCell = padded
    .gather(Value.indices(lines))
    .transpose(1, 0)
    .reshape(rows * width, inputs.widest);
  return {
    columns,
    values: byCell.gather(columns.add(firsts)),
    positions: placesIn(columns, width).add(firsts).transpose(1, 0).gather(Value.indices(outputs.grouped)),
  };
}

/** One pass for each order. */
export async function deformerGraph(blueprint: Blueprint, network: DeformerNetwork): Promise<ModelGraph> {
  const outputs = await exportOutputs(blueprint);
  return {
    blockRows: Math.ceil(BLOCK_CELLS / blueprint.schema.variables.length),
    logProbs(block, order): Value {
      const sequences = sequencesIn(blueprint, block, order);
      const parameters = onePass(network, blueprint, (name, shape) => toTensor(sequences[name], shape), block.rows);
      return outputs.logProbs(fromTensors([parameters])[0], block);
    },
  };
}
