import { range } from '@oade/core/internal';
import { type Block, cellLogProbs, featuresOf, type Portable, placesIn } from '@oade/heads/internal/onnx';
import { fromTensors, toTensor, Value } from '@oade/tensor/internal/onnx';
import type { Layout } from './layout.js';
import type { Network } from './network.js';
import { onePass } from './one-pass.js';

const BLOCK_CELLS = 512;

/** What `sequencesOf` gives to `onePass`. */
function sequencesIn({ inputs, valueSize, grouped }: Layout, block: Block, order: Value): Record<string, Value> {
  const { rows, width } = block;
  const ranks = placesIn(order, width).cast('float32');
  const columns = block.shown.transpose(1, 0).choose(ranks, ranks.add(width)).argsort(width);
  const firsts = Value.each(range(rows), (row) => row * width, 'int32');
  const padded = Value.concat([featuresOf(inputs, block), Value.of(Array(rows).fill(0), [1, rows], 'float32')]);
  const lines = inputs.columns.flatMap(({ size }, j) =>
    range(valueSize).map((f) => (f < size ? inputs.starts[j] + f : inputs.size)),
  );
  const byCell = padded
    .gather(Value.indices(lines))
    .transpose(1, 0)
    .reshape(rows * width, valueSize);
  return {
    columns,
    values: byCell.gather(columns.add(firsts)),
    positions: placesIn(columns, width).add(firsts).transpose(1, 0).gather(Value.indices(grouped)),
  };
}

/** One pass for each order. */
export const portableDeformer = (network: Network, layout: Layout): Portable => ({
  blockRows: Math.ceil(BLOCK_CELLS / layout.grouped.length),
  logProbs(block, order): Value {
    const sequences = sequencesIn(layout, block, order);
    const parameters = onePass(network, layout, (name, shape) => toTensor(sequences[name], shape), block.rows);
    return cellLogProbs(layout.outputs, fromTensors([parameters])[0], block);
  },
});
