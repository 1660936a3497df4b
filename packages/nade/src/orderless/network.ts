import type { Layouts, Network } from '@oade/heads/internal';
import { firstLayer, lastLayer } from '@oade/heads/internal';
import { type Dropout, dense, type Params } from '@oade/nn';
import { ACTIVATIONS } from '@oade/nn/internal';
import { add, concat, rmsNormalize, type Tensor } from '@oade/tensor';
import type { OrderlessNadeOptions } from './options.js';

export interface Training {
  readonly drop?: Dropout;
  readonly bias?: Float32Array;
}

const LINEAR_PATH = 16;

/** The network of an orderless NADE (Uria, Murray and Larochelle, 2014): shown cells in, every cell's parameters out. */
export function orderlessNetwork(
  params: Params,
  layouts: Layouts,
  { network, hidden, depth, activation }: OrderlessNadeOptions,
  { drop = (x) => x, bias }: Training = {},
): Network {
  const activate = ACTIVATIONS[activation];

  function plain(first: Tensor): Tensor {
    let h = drop(activate(first));
    for (let layer = 1; layer < depth; layer++) h = drop(activate(dense(params, `layer${layer}`, h, hidden)));
    return h;
  }

  function residual(first: Tensor): Tensor {
    let h = first;
    for (let block = 0; block < depth; block++) {
      const inner = drop(activate(dense(params, `block${block}.in`, rmsNormalize(h), hidden)));
      h = add(h, dense(params, `block${block}.out`, inner, hidden));
    }
    // A few units skip the normalisation, so that a linear relation stays linear far from the center.
    return concat([activate(rmsNormalize(h)), dense(params, 'linear', h, LINEAR_PATH, { bias: false })], -1);
  }

  return {
    absorb: firstLayer(params, layouts, hidden),
    emit: ([first], pick) => lastLayer(params, layouts, (network === 'plain' ? plain : residual)(first), pick, bias),
  };
}
