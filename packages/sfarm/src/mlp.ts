import { firstLayer, lastLayer, type Network, type Scope } from '@oade/neural';
import { dense } from '@oade/nn';
import { add, constant, matmul, reshape, silu } from '@oade/tensor';
import type { SfarmOptions } from './options.js';
import { stepFeatures } from './step-features.js';

/** SFARM's network for tables: the shown cells and their number in, and every cell's parameters out. */
export function mlp(scope: Scope<SfarmOptions>): Network {
  const { params, drop } = scope;
  const { hidden, depth } = scope.settings;
  const { counter, columns } = scope.inputs;
  const [weigh, counting] = [firstLayer(scope, hidden), constant(counter, [counter.length, 1])];
  return {
    absorb(features, pick, before): ReturnType<Network['absorb']> {
      const shown = matmul(features, pick(counting), { transposeA: true });
      return [...weigh(features, pick, before), before ? add(shown, before[1]) : shown];
    },
    emit([first, shown], pick): ReturnType<Network['emit']> {
      const step = stepFeatures(reshape(shown, [-1]), columns.length);
      let h = drop(silu(add(first, dense(params, 'step', step, hidden, { bias: false }))));
      for (let layer = 1; layer < depth; layer++) h = drop(silu(dense(params, `layer${layer}`, h, hidden)));
      return lastLayer(scope, h, pick);
    },
  };
}
