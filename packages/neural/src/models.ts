import { type Autoregressive, ensemble, type Model } from '@oade/core';
import { range } from '@oade/core/internal';
import { input, sizeOf } from '@oade/tensor';
import { conditionerOf } from './conditioner.js';
import { sumLogProbs } from './layouts/outputs.js';
import { everything, type Network } from './network.js';
import { wholeBatch } from './programs.js';
import type { Trained } from './scope.js';

const MAX_LAYER_CELLS = 1 << 22;

export interface NetworkReading extends Pick<Autoregressive, 'kind' | 'orders'> {
  /** Set if masks keep each cell from the outputs that predict it, so that a whole row can go in at once. */
  readonly onePass?: boolean;
}

/** The model that reads a network in some orders. Every query follows from it, and so does export. */
export function networkModel(
  trained: Trained,
  network: Network,
  { kind, orders, onePass }: NetworkReading,
): Autoregressive {
  const { family, schema, inputs, outputs } = trained;
  // Built once now, so that a missing or misshapen weight is reported on loading.
  const sums = network.absorb(input('features', [inputs.size, 1]), everything);
  network.emit(sums, everything);
  const widest = Math.max(inputs.size, outputs.size, ...sums.map(({ shape }) => sizeOf(shape)));
  const batchRows = wholeBatch(MAX_LAYER_CELLS / widest);
  const condition = conditionerOf(trained, network, batchRows);
  const exporter = { load: async () => (await import('./onnx/network.js')).networkGraph(trained, network) };
  return {
    kind,
    family,
    schema,
    orders,
    batchRows,
    condition: Object.assign(condition, { exporter }),
    logProbs: onePass ? async (rows) => sumLogProbs(await condition(rows).predict(range(rows.width)), rows) : undefined,
    state: () => trained.state(),
  };
}

/** The even mixture of models that read one set of weights, which a model file then holds once. */
export function sharedEnsemble({ family, state }: Trained, members: readonly Model[]): Model {
  return members.length === 1 ? members[0] : { ...ensemble(members), family, state: () => state() };
}
