import { everything, type Layouts, type Network, type Picker } from '@oade/heads/internal';
import { type Dropout, fixed, type Inputs, orthogonal, type Params, zeros } from '@oade/nn';
import { ACTIVATIONS } from '@oade/nn/internal';
import { add, less, matmul, mul, sum, type Tensor } from '@oade/tensor';
import type { MadeOptions } from './options.js';

export interface Training {
  readonly drop?: Dropout;
  readonly bias?: Float32Array;
}

/**
 * MADE (Germain, Gregor, Murray and Larochelle, 2015): an autoencoder whose weights are masked, so that each column's
 * outputs depend only on the columns before it. `sides` supplies the masks in factored form.
 */
export function madeNetwork(
  params: Params,
  sides: Inputs,
  { inputs, outputs }: Layouts,
  { hidden, depth, activation, direct, conditioning }: MadeOptions,
  { drop = (x) => x, bias }: Training = {},
): Network {
  const [F, P] = [inputs.size, outputs.size];
  const maskInto = (name: string, from: number, to: number, pick: Picker = everything): Tensor =>
    less(pick(sides(`${name}.from`, [from, 1])), sides(`${name}.to`, [1, to]));

  function biasOf(l: number): Tensor {
    const b = params(`layer${l}.bias`, [1, hidden], zeros);
    if (!conditioning) return b;
    const below = l === 0 ? F : hidden;
    const U = params(`layer${l}.conditioning`, [below, hidden], zeros);
    return add(b, sum(mul(U, maskInto(`layer${l}`, below, hidden)), 0));
  }
  const activate = (sums: Tensor): Tensor => drop(ACTIVATIONS[activation](sums));

  return {
    absorb(features, pick, before): Tensor[] {
      const W = mul(pick(params('layer0.weight', [F, hidden], orthogonal())), maskInto('layer0', F, hidden, pick));
      const first = add(matmul(features, W, { transposeA: true }), before?.[0] ?? biasOf(0)); // [N, H]
      if (!direct) return [first];
      const A = mul(pick(params('direct.weight', [F, P], zeros)), maskInto('direct', F, P, pick));
      const fromInputs = matmul(A, features, { transposeA: true }); // [P, N]
      return [first, before ? add(fromInputs, before[1]) : fromInputs];
    },
    emit([first, fromInputs], pick): Tensor {
      let h = activate(first);
      for (let l = 1; l < depth; l++) {
        const W = params(`layer${l}.weight`, [hidden, hidden], orthogonal());
        h = activate(add(matmul(h, mul(W, maskInto(`layer${l}`, hidden, hidden))), biasOf(l)));
      }
      const mask = less(sides('output.from', [1, hidden]), pick(sides('output.to', [P, 1])));
      const V = mul(pick(params('output.weight', [P, hidden], zeros)), mask);
      let offset = pick(params('output.bias', [P, 1], bias ? fixed(bias) : zeros));
      if (conditioning)
        offset = add(offset, sum(mul(pick(params('output.conditioning', [P, hidden], zeros)), mask), 1));
      const parameters = add(matmul(V, h, { transposeB: true }), offset); // [P, N]
      return direct ? add(parameters, pick(fromInputs)) : parameters;
    },
  };
}
