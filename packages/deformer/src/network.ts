import { type Dropout, dense, embedding, fixed, type Params, scaledUniform, zeros } from '@oade/nn';
import {
  add,
  broadcastTo,
  concat,
  gather,
  matmul,
  mul,
  relu,
  reshape,
  split,
  type Tensor,
  transpose,
} from '@oade/tensor';
import type { Layout } from './layout.js';
import type { DeformerOptions } from './options.js';
import { centeredCoordinates, rawCoordinates, sinusoids } from './pixels.js';
import { type Tokens, transformer } from './transformer.js';

/** The parts of a DEformer. `columns` is [rows, cells], and `values` is [rows, cells, valueSize]. */
export interface Network {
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

export interface Training {
  readonly drop?: Dropout;
  readonly bias?: Float32Array;
}

const NARROWEST = 64;

const swapFirstAxes = (x: Tensor): Tensor => transpose(x, [1, 0, 2]);

/** [rows, cells, any] twice → [rows, 2 · cells, any]. */
const alternate = (a: Tensor, b: Tensor): Tensor => reshape(concat([a, b], 2), [a.shape[0], -1, a.shape[2]]);

/** The DEformer's network (Alcorn and Nguyen, 2021). */
export function deformerNetwork(
  params: Params,
  { schema: { image, variables }, outputs }: Layout,
  options: DeformerOptions,
  { drop = (x) => x, bias }: Training = {},
): Network {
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
    const own = params(`last${g}.weight`, [headSize, options.sharedOutput ? 1 : length, hidden], zeros);
    return broadcastTo(own, [headSize, length, hidden]);
  });
  const lastBias = params('last.bias', [outputs.size, 1], bias ? fixed(bias) : zeros);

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
      const parts = split(z, 0, lengths).map((own, g) => {
        const byColumn = matmul(swapFirstAxes(lastWeights[g]), own, { transposeB: true });
        return reshape(swapFirstAxes(byColumn), [-1, z.shape[1]]);
      });
      return add(concat(parts, 0), lastBias);
    },
    emitSome(z, indices): Tensor {
      const byOutput = lastWeights.map((weight) => reshape(weight, [-1, hidden]));
      const weight = gather(concat(byOutput, 0), indices);
      return add(matmul(weight, reshape(z, [-1, hidden]), { transposeB: true }), gather(lastBias, indices));
    },
  };
}
