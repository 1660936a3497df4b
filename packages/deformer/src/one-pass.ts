import { causalAttention, type Inputs } from '@oade/nn';
import { gather, reshape, slice, type Tensor, withGradient } from '@oade/tensor';
import type { Layout } from './layout.js';
import type { Network } from './network.js';
import type { Keep } from './transformer.js';

const askingTokens: Keep = (x) => {
  const [rows, tokens, size] = x.shape;
  return slice(reshape(x, [rows, tokens / 2, 2 * size]), 2, 0, size);
};

/**
 * The parameters of every cell's head, each given the cells before it in its own row's order: [outputs, rows].
 * `inputs` supplies the arrays of `Sequences`; only a gradient reads `origins`.
 */
export function onePass(network: Network, { schema, valueSize }: Layout, inputs: Inputs, rows: number): Tensor {
  const cells = schema.variables.length;
  const tokens = network.interleave(inputs('columns', [rows, cells]), inputs('values', [rows, cells, valueSize]));
  const z = reshape(network.transform(tokens, causalAttention, askingTokens), [rows * cells, -1]);
  const byColumn = gather(z, inputs('positions', [rows * cells]));
  // The gradient of a permutation is its inverse, which is far cheaper than that of any gather.
  const permuted = withGradient(byColumn, z, (g) => gather(g, inputs('origins', [rows * cells])));
  return network.emit(reshape(permuted, [cells, rows, -1]));
}
