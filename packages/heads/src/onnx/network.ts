import { range } from '@oade/core/internal';
import { broadcastTo, constant, gather, type Tensor } from '@oade/tensor';
import { fromTensors, toTensor, Value } from '@oade/tensor/internal/onnx';
import { everything, forward, type Layouts, type Network, type Picker } from '../conditioner.js';
import { featuresOf } from './features.js';
import { cellLogProbs, expectationsOf } from './likelihoods.js';
import { type Block, type Portable, placesIn } from './portable.js';

/** The network's output, [outputs, rows], with each column's part as it was just before that column was shown. */
function walk(network: Network, { inputs, outputs }: Layouts, block: Block, order: Value): Value {
  const { rows, width } = block;
  const columns = range(width);
  const widest = inputs.columns.reduce((most, { size }) => Math.max(most, size), 0);
  const byColumn = (length: number, read: (column: number) => number[]): Value =>
    Value.indices(columns.flatMap(read), [width, length]);
  const featureRows = byColumn(widest, (j) =>
    range(widest).map((f) => inputs.starts[j] + (f % inputs.columns[j].size)),
  );
  const isOwn = byColumn(widest, (j) => range(widest).map((f) => Number(f < inputs.columns[j].size))).cast('float32');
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
    const own = features.gather(featureRows.gather(column)).mul(isOwn.gather(column).reshape(widest, 1));
    return fromTensors([
      network.emit(sums, picker(outputRows, outputs.widest)),
      ...network.absorb(toTensor(own, [widest, rows]), picker(featureRows, widest), sums),
    ]);
  });
  const slots: number[] = [];
  for (const j of columns)
    for (const [p, output] of outputs.outputsOf(j).entries()) slots[output] ??= j * outputs.widest + p;
  return steps.gather(placesIn(order, width)).reshape(-1, rows).gather(Value.indices(slots));
}

/** A loop over the columns, with the same steps as `conditionerOf` takes, so that it rounds alike. */
export function portableNetwork(network: Network, layouts: Layouts): Portable {
  return {
    logProbs: (block, order) => cellLogProbs(layouts.outputs, walk(network, layouts, block, order), block),
    expectations(block): Value {
      const features = toTensor(featuresOf(layouts.inputs, block), [layouts.inputs.size, block.rows]);
      return expectationsOf(layouts.outputs, fromTensors([forward(network, features)])[0]);
    },
  };
}
