import type { Batch, Inputs } from '@oade/nn';
import type { Tensor } from '@oade/tensor';
import type { Objective } from '../definition.js';
import { columnsOf } from '../layouts/columns.js';
import type { Blueprint, Scope } from '../scope.js';

/** Maximum likelihood of complete rows. `costs` gets all of their features and targets, as [size, N] each. */
export function wholeRowObjective<Settings>(
  { inputs, outputs }: Blueprint<Settings>,
  costs: (scope: Scope<Settings>, features: Tensor, targets: Tensor, declare: Inputs) => Tensor,
): Objective<Settings> {
  return {
    costs: (scope, declare, size) =>
      costs(scope, declare('features', [inputs.size, size]), declare('targets', [outputs.targetSize, size]), declare),
    batch(rows, indices): Batch {
      const batch = columnsOf(rows, indices.length, indices);
      return { features: inputs.encode(batch), targets: outputs.encodeTargets(batch) };
    },
  };
}
