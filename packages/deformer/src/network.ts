import { type Blueprint, lastBias, type Scope } from '@oade/neural';
import { causalAttention, dense, embedding, type Inputs, scaledUniform, zeros } from '@oade/nn';
import {
  add,
  broadcastTo,
  concat,
  gather,
  matmul,
  mul,
  relu,
  reshape,
  slice,
  split,
  type Tensor,
  transpose,
  withGradient,
} from '@oade/tensor';
import type { DeformerOptions } from './options.js';
import { centeredCoordinates, rawCoordinates, sinusoids } from './pixels.js';
import { type Keep, type Tokens, transformer } from './transformer.js';

/** The parts of a DEformer. `columns` is [rows, cells], and `values` is [rows, cells, features]. */
export interface DeformerNetwork {
  /** z, the token that asks for a cell. */
  ask(columns: Tensor): Tokens;
  /** z₁, u₁, z₂, u₂, …, where u is the token that tells a cell's value. */
  interleave(columns: Tensor, values: Tensor): Tokens;
  readonly transform: ReturnType<typeof transformer>;
  /** Every head's parameters, [outputs, rows], from each grouped column's z: [columns, rows, hidden]. */
  emit(z: Tensor): Tensor;
  /** Only the outputs at `indices`, from one column's z: [1, rows, hidden]. */
  emitSome(z: Tensor, indices: Tensor): Tensor;
}

const NARROWEST = 64;

const swapFirstAxes = (x: Tensor): Tensor => transpose(x, [1, 0, 2]);

/** [rows, cells, any] twice → [rows, 2 · cells, any]. */
const alternate = (a: Tensor, b: Tensor): Tensor => reshape(concat([a, b], 2), [a.shape[0], -1, a.shape[2]]);

/** The DEformer's network (Alcorn and Nguyen, 2021). */
export function deformerNetwork(scope: Scope<DeformerOptions>): DeformerNetwork {
  const { params, drop, outputs, settings: options } = scope;
  const { image, variables } = scope.schema;
  const { hidden, identity, norm } = options;
  const fixedIdentities = image && { coordinates: rawCoordinates, sinusoids, embedding: undefined }[identity]?.(image);
  const coordinates = image && options.locality ? centeredCoordinates(image) : undefined;

  const identitiesOf = (columns: Tensor): Tensor =>
    fixedIdentities
      ? gather(fixedIdentities, columns)
      : embedding(params, 'identity', columns, variables.length, options.embedding);

  /** Three layers, of a quarter, a half and all of a token's length. A small network narrows less. */
  function token(name: string, identities: Tensor, values?: Tensor): Tensor {
    const [first, second] = [4, 2].map((part) => Math.max(Math.ceil(hidden / part), Math.min(hidden, NARROWEST)));
    // The paper makes up for small weights by a factor of √hidden, which a high learning rate would not bear.
    const weight = scaledUniform(norm === 'pre' ? 2 : 1);
    let h = dense(params, `${name}.layer0`, identities, first, { weight });
    if (values) h = add(h, dense(params, `${name}.value`, values, first, { weight, bias: false }));
    h = dense(params, `${name}.layer1`, relu(h), second, { weight });
    h = dense(params, `${name}.layer2`, relu(h), hidden, { weight });
    return norm === 'pre' ? h : mul(h, Math.sqrt(hidden));
  }

  // For each group, [head size, columns, hidden]. They start at 0, so that training starts from independent columns.
  const lastWeights = outputs.groups.map(({ headSize, columns: { length } }, g) => {
    const weight = params(`last${g}.weight`, [headSize, options.sharedOutput ? 1 : length, hidden], zeros);
    return broadcastTo(weight, [headSize, length, hidden]);
  });
  const bias = lastBias(scope);

  return {
    ask: (columns) => ({
      vectors: token('ask', identitiesOf(columns)),
      places: coordinates && gather(coordinates, columns),
    }),
    interleave(columns, values): Tokens {
      const identities = identitiesOf(columns);
      const places = coordinates && gather(coordinates, columns);
      return {
        vectors: alternate(token('ask', identities), token('tell', identities, values)),
        places: places && alternate(places, places),
      };
    },
    transform: transformer(params, options, drop),
    emit(z): Tensor {
      const lengths = outputs.groups.map(({ columns }) => columns.length);
      const parts = split(z, 0, lengths).map((ofGroup, g) => {
        const byColumn = matmul(swapFirstAxes(lastWeights[g]), ofGroup, { transposeB: true });
        return reshape(swapFirstAxes(byColumn), [-1, z.shape[1]]);
      });
      return add(concat(parts, 0), bias);
    },
    emitSome(z, indices): Tensor {
      const byOutput = lastWeights.map((weight) => reshape(weight, [-1, hidden]));
      const weight = gather(concat(byOutput, 0), indices);
      return add(matmul(weight, reshape(z, [-1, hidden]), { transposeB: true }), gather(bias, indices));
    },
  };
}

const askingTokens: Keep = (x) => {
  const [rows, tokens, size] = x.shape;
  return slice(reshape(x, [rows, tokens / 2, 2 * size]), 2, 0, size);
};

/**
 * The parameters of every cell's head, each given the cells before it in its own row's order: [outputs, rows].
 * `inputs` supplies the arrays of `Sequences`; only a gradient reads `origins`.
 */
export function onePass(
  network: DeformerNetwork,
  { schema, inputs: { widest } }: Blueprint,
  inputs: Inputs,
  rows: number,
): Tensor {
  const cells = schema.variables.length;
  const tokens = network.interleave(inputs('columns', [rows, cells]), inputs('values', [rows, cells, widest]));
  const z = reshape(network.transform(tokens, causalAttention, askingTokens), [rows * cells, -1]);
  const byColumn = gather(z, inputs('positions', [rows * cells]));
  // The gradient of a permutation is its inverse, which is far cheaper than that of any gather.
  const permuted = withGradient(byColumn, z, (g) => gather(g, inputs('origins', [rows * cells])));
  return network.emit(reshape(permuted, [cells, rows, -1]));
}
