import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Autoregressive, binarySchema, type ImageShape, Random, type Rows, sliceRows } from '@oade/core';
import { range } from '@oade/core/internal';
import { PLAIN_TRAINING } from '@oade/nn/internal';
import { type SfarmOptions, sfarm } from '@oade/sfarm';
import { drawRows, markovBits } from '../../likelihood/synthetic.js';
import { timeRounds } from '../../peers/jobs/job.js';
import { openPeer } from '../../peers/processes.js';
import { median, type PeerSuite, type Trial, timesCompared } from '../../peers/trial.js';

interface Case {
  readonly columns: number;
  readonly image?: ImageShape;
  readonly options: Partial<SfarmOptions> & { readonly batch: number };
  /** In each round. */
  readonly steps: number;
}

const ROUNDS = 3;
const ROWS = 1024;
// The share of the loss by which float32 rounding may part two copies of one network.
const SAME_LOSS = 1e-4;
// The start of a run of a real length, with plain Adam and no validation.
const LONG_RUN = { ...PLAIN_TRAINING, dropout: 0, holdout: 0, steps: 100_000, checkEvery: 100_000 };

/** The mean of −log p over the cells that are not shown. */
async function hiddenLoss(model: Autoregressive, rows: Rows, shown: readonly number[]): Promise<number> {
  const { width, values } = rows;
  const conditioner = model.condition({ ...rows, values: values.map((value, at) => (shown[at] ? value : Number.NaN)) });
  const read = await conditioner.predict(range(width));
  const hidden = range(values.length).filter((at) => !shown[at]);
  const total = hidden.reduce((sum, at) => sum - read(Math.floor(at / width), at % width).logProb(values[at]), 0);
  return total / hidden.length;
}

function stepTrial(name: string, spec: Case): Trial {
  const { columns, image } = spec;
  const timing = { steps: spec.steps, rounds: ROUNDS };
  return {
    name: `${name}, batch ${spec.options.batch}`,
    spec: { ...spec, ...timing },
    async run({ threads, scratch }) {
      const torch = openPeer('sfarm_step.py', ['torch'], threads);
      const [schema, rows] = [{ ...binarySchema(columns), image }, drawRows(markovBits(columns), ROWS, 0)];
      const fitted: Autoregressive[] = [];
      const ours = await timeRounds(timing, async (control) => {
        const { model } = await sfarm.fit(schema, rows, { ...spec.options, ...LONG_RUN }, { ...control, threads });
        fitted.push(model as Autoregressive);
      });

      const [model] = fitted;
      const [batch, random] = [sliceRows(rows, 0, spec.options.batch), new Random(0)];
      const shown = Array.from(batch.values, () => random.integer(2));
      const file = join(scratch(), 'sfarm.json');
      const saved = { ...model.state(), image, rows: batch.values, shown };
      await writeFile(
        file,
        JSON.stringify(saved, (_, x) => (ArrayBuffer.isView(x) ? Object.values(x) : x)),
      );
      const peer = await torch({ ...timing, file });
      const loss = await hiddenLoss(model, batch, shown);
      if (!(Math.abs(peer.loss - loss) <= SAME_LOSS * loss)) {
        throw new Error(
          `The two networks differ: the same weights give a loss of ${loss} here and ${peer.loss} there.`,
        );
      }
      const figures = { ours: median(ours.seconds), peer: median(peer.seconds), oursLoss: loss, peerLoss: peer.loss };
      return { peer: peer.version, figures };
    },
    columns: ({ figures: { ours, peer, oursLoss, peerLoss }, cost }) => [
      ...timesCompared(ours, peer, 1, cost),
      `${oursLoss.toFixed(4)}, ${peerLoss.toFixed(4)}`,
    ],
  };
}

export const SFARM_STEP: PeerSuite = {
  name: 'sfarm-step',
  head: ['Network', 'oade', 'PyTorch', 'Ratio', 'Target', 'Loss on the same weights: oade, PyTorch'],
  trials: [
    stepTrial('U-Net, 28 × 28 pixels, 3 levels from 24 channels', {
      columns: 784,
      image: { width: 28, height: 28, channels: 1 },
      options: { hidden: 24, levels: 3, depth: 1, batch: 16 },
      steps: 12,
    }),
    stepTrial('MLP, 16 columns, 3 layers of 128', {
      columns: 16,
      options: { hidden: 128, depth: 3, batch: 256 },
      steps: 400,
    }),
  ],
};
