import { firstLayer, type Layouts, lastLayer, type Network } from '@oade/heads/internal';
import { type Dropout, dense, type Params } from '@oade/nn';
import { add, constant, matmul, reshape, silu } from '@oade/tensor';
import type { SfarmOptions } from '../options.js';
import { stepFeatures } from '../step-features.js';

export interface Training {
  readonly drop?: Dropout;
  readonly bias?: Float32Array;
}

/** SFARM's network for tables: the shown cells and their number in, and every cell's parameters out. */
export function mlp(
  params: Params,
  layouts: Layouts,
  { hidden, depth }: Pick<SfarmOptions, 'hidden' | 'depth'>,
  { drop = (x) => x, bias }: Training = {},
): Network {
  const { counter, columns } = layouts.inputs;
  const [weigh, counting] = [firstLayer(params, layouts, hidden), constant(counter, [counter.length, 1])];
  return {
    absorb(features, pick, before): ReturnType<Network['absorb']> {
      const shown = matmul(features, pick(counting), { transposeA: true });
      return [...weigh(features, pick, before), before ? add(shown, before[1]) : shown];
    },
    emit([first, shown], pick): ReturnType<Network['emit']> {
      const step = stepFeatures(reshape(shown, [-1]), columns.length);
      let h = drop(silu(add(first, dense(params, 'step', step, hidden, { bias: false }))));
      for (let layer = 1; layer < depth; layer++) h = drop(silu(dense(params, `layer${layer}`, h, hidden)));
      return lastLayer(params, layouts, h, pick, bias);
    },
  };
}
