import { type Autoregressive, Random, type Rows } from '@oade/core';
import { range } from '@oade/core/internal';
import { PLAIN_TRAINING } from '@oade/neural';
import { type SfarmOptions, sfarm } from '@oade/sfarm';
import { type Twin, twinSteps } from '../../peers/twin-step.js';

/** The mean of −log p over the cells that are not shown. */
async function hiddenLoss(model: Autoregressive, rows: Rows, shown: readonly number[]): Promise<number> {
  const { width, values } = rows;
  const conditioner = model.condition({ ...rows, values: values.map((value, at) => (shown[at] ? value : Number.NaN)) });
  const read = await conditioner.predict(range(width));
  const hidden = range(values.length).filter((at) => !shown[at]);
  const total = hidden.reduce((sum, at) => sum - read(Math.floor(at / width), at % width).logProb(values[at]), 0);
  return total / hidden.length;
}

const TWIN: Twin<SfarmOptions> = {
  family: sfarm,
  rows: 1024,
  plain: { ...PLAIN_TRAINING, dropout: 0, holdout: 0, steps: 100_000, checkEvery: 100_000 },
  async probe(model, batch) {
    const random = new Random(0);
    const shown = Array.from(batch.values, () => random.integer(2));
    return { loss: await hiddenLoss(model, batch, shown), given: { shown } };
  },
};

export const SFARM_STEP = twinSteps(TWIN, {
  'U-Net, 28 × 28 pixels, 3 levels from 24 channels': {
    columns: 784,
    image: { width: 28, height: 28, channels: 1 },
    options: { hidden: 24, levels: 3, depth: 1, batch: 16 },
    steps: 12,
  },
  'MLP, 16 columns, 3 layers of 128': { columns: 16, options: { hidden: 128, depth: 3, batch: 256 }, steps: 400 },
});
