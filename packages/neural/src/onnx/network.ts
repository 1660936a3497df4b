import { range } from '@oade/core/internal';
import { type Block, type ModelGraph, placesIn } from '@oade/onnx';
import { broadcastTo, constant, gather, type Tensor } from '@oade/tensor';
import { fromTensors, toTensor, Value } from '@oade/tensor/onnx';
import { everything, forward, type Network, type Picker } from '../network.js';
import type { Blueprint } from '../scope.js';
import { featuresOf } from './features.js';
import { exportOutputs } from './outputs.js';

/** The network's output, [outputs, rows], with each column's part as it was just before that column was shown. */
function walk(network: Network, { inputs, outputs }: Blueprint, block: Block, order: Value): Value {
  const { rows, width } = block;
  const columns = range(width);
  const { widest } = inputs;
  const byColumn = (length: number, read: (column: number) => number[]): Value =>
    Value.indices(columns.flatMap(read), [width, length]);
  const featureRows = byColumn(widest, (j) =>
    range(widest).map((f) => inputs.starts[j] + (f % inputs.columns[j].size)),
  );
  const isUsed = byColumn(widest, (j) => range(widest).map((f) => Number(f < inputs.columns[j].size))).cast('float32');
  const outputRows = byColumn(outputs.widest, (j) => [...outputs.outputsOf(j)]);

  const features = featuresOf(inputs, block);
  const start = network.absorb(broadcastTo(constant([0]), [inputs.size, rows]), everything);
  const steps = Value.loop(width, fromTensors(start), (step, states) => {
    const column = order.gather(step);
    const picker = (table: Value, count: number): Picker => {
      const indices = toTensor(table.gather(column), [count]);
      return (matrix) => gather(matrix, indices);
    };
    const sums = states.map((state, k): Tensor => toTensor(state, start[k].shape));
    const ofColumn = features.gather(featureRows.gather(column)).mul(isUsed.gather(column).reshape(widest, 1));
    return fromTensors([
      network.emit(sums, picker(outputRows, outputs.widest)),
      ...network.absorb(toTensor(ofColumn, [widest, rows]), picker(featureRows, widest), sums),
    ]);
  });
  const slots: number[] = [];
  for (const j of columns)
    for (const [p, output] of outputs.outputsOf(j).entries()) slots[output] ??= j * outputs.widest + p;
  return steps.gather(placesIn(order, width)).reshape(-1, rows).gather(Value.indices(slots));
}

/** The network's output, [outputs, rows], from one pass over all of a block's shown cells. */
export function forwardOnBlock(network: Network, { inputs }: Blueprint, block: Block): Value {
  return fromTensors([forward(network, toTensor(featuresOf(inputs, block), [inputs.size, block.rows]))])[0];
}

/** A loop over the columns, with the same steps as `conditionerOf` takes, so that it rounds alike. */
export async function networkGraph(blueprint: Blueprint, network: Network): Promise<ModelGraph> {
  const { logProbs, expectations } = await exportOutputs(blueprint);
  return {
    logProbs: (block, order) => logProbs(walk(network, blueprint, block, order), block),
    expectations: (block) => expectations(forwardOnBlock(network, blueprint, block)),
  };
}
