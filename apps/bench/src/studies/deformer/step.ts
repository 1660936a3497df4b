import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Autoregressive, binarySchema, type ImageShape, sliceRows } from '@oade/core';
import { type DeformerOptions, deformer } from '@oade/deformer';
import { meanLogLikelihood } from '@oade/eval';
import { drawRows, markovBits } from '../../likelihood/synthetic.js';
import { timeRounds } from '../../peers/jobs/job.js';
import { openPeer } from '../../peers/processes.js';
import { median, type PeerSuite, type Trial, timesCompared } from '../../peers/trial.js';

interface Case {
  readonly columns: number;
  readonly image?: ImageShape;
  readonly options: Partial<DeformerOptions> & { readonly batch: number };
  /** In each round. */
  readonly steps: number;
}

const ROUNDS = 3;
const ROWS = 512;
// The share of the loss by which float32 rounding may part two copies of one network.
const SAME_LOSS = 1e-4;

function stepTrial(name: string, spec: Case): Trial {
  const { columns, image } = spec;
  const timing = { steps: spec.steps, rounds: ROUNDS };
  // The peer keeps no average of the weights, and neither side validates.
  const plain = { orders: 1, dropout: 0, holdout: 0, averageOver: 0, warmup: 0, checkEvery: 1e6, steps: 1e6 };
  return {
    name: `${name}, batch ${spec.options.batch}`,
    spec: { ...spec, ...timing },
    async run({ threads, scratch }) {
      const torch = openPeer('deformer_step.py', ['torch'], threads);
      const [schema, rows] = [{ ...binarySchema(columns), image }, drawRows(markovBits(columns), ROWS, 0)];
      const fitted: Autoregressive[] = [];
      const ours = await timeRounds(timing, async (control) => {
        const { model } = await deformer.fit(schema, rows, { ...spec.options, ...plain }, { ...control, threads });
        fitted.push(model as Autoregressive);
      });

      const [model] = fitted;
      const { options, weights } = model.state();
      const batch = sliceRows(rows, 0, spec.options.batch);
      const saved = { options, weights, image, order: model.orders[0], rows: batch.values };
      const file = join(scratch(), 'deformer.json');
      await writeFile(
        file,
        JSON.stringify(saved, (_, x) => (ArrayBuffer.isView(x) ? Object.values(x) : x)),
      );
      const peer = await torch({ ...timing, file });
      const loss = -(await meanLogLikelihood(model, batch)).mean;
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
      `${oursLoss.toFixed(3)}, ${peerLoss.toFixed(3)}`,
    ],
  };
}

export const DEFORMER_STEP: PeerSuite = {
  name: 'deformer-step',
  head: ['Network', 'oade', 'PyTorch', 'Ratio', 'Target', 'Loss on the same weights: oade, PyTorch'],
  trials: [
    stepTrial('16 columns, 2 layers of 32', {
      columns: 16,
      options: { hidden: 32, attentionHeads: 4, feedForward: 64, depth: 2, batch: 96 },
      steps: 40,
    }),
    stepTrial('28 × 28 pixels, 4 layers of 64', {
      columns: 784,
      image: { width: 28, height: 28, channels: 1 },
      options: { hidden: 64, attentionHeads: 4, feedForward: 256, depth: 4, batch: 2 },
      steps: 2,
    }),
  ],
};
