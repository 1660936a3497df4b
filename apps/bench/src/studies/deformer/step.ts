import { type DeformerOptions, deformer } from '@oade/deformer';
import { meanLogLikelihood } from '@oade/eval';
import { type Twin, twinSteps } from '../../peers/twin-step.js';

const TWIN: Twin<DeformerOptions> = {
  family: deformer,
  rows: 512,
  plain: { orders: 1, dropout: 0, holdout: 0, averageOver: 0, warmup: 0, checkEvery: 1e6, steps: 1e6 },
  probe: async (model, batch) => ({
    loss: -(await meanLogLikelihood(model, batch)).mean,
    given: { order: model.orders[0] },
  }),
};

export const DEFORMER_STEP = twinSteps(TWIN, {
  '16 columns, 2 layers of 32': {
    columns: 16,
    options: { hidden: 32, attentionHeads: 4, feedForward: 64, depth: 2, batch: 96 },
    steps: 40,
  },
  '28 × 28 pixels, 4 layers of 64': {
    columns: 784,
    image: { width: 28, height: 28, channels: 1 },
    options: { hidden: 64, attentionHeads: 4, feedForward: 256, depth: 4, batch: 2 },
    steps: 2,
  },
});
