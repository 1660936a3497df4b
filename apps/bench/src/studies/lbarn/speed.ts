import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { lbarn } from '@oade/lbarn';
import { openPeer } from '../../peers/processes.js';
import { type PeerSuite, type Trial, timesCompared } from '../../peers/trial.js';
import { nllOf } from './selections.js';

function speedTrial(dataset: string, leaves: number, rounds: number, shrinkage: number): Trial {
  const settings = { leaves, rounds, shrinkage };
  return {
    name: `${dataset}: ${leaves} leaves, ${rounds} rounds, shrinkage ${shrinkage}`,
    spec: { dataset, ...settings },
    async run({ load, threads, scratch }) {
      const xgboost = openPeer('boosted_columns.py', ['xgboost', 'numpy'], threads);
      const { schema, train, valid, test } = await load(dataset, 0);
      const files: Record<string, string> = {};
      for (const [split, { values }] of Object.entries({ train, valid, test })) {
        files[split] = join(scratch(), `${split}.bin`);
        await writeFile(files[split], new Uint8Array(values));
      }
      const started = performance.now();
      const { model } = await lbarn.fit(schema, train, { preset: 'paper', ...settings }, { valid, threads });
      const ours = (performance.now() - started) / 1000;
      const peer = await xgboost({ ...settings, files, width: train.width });
      return {
        peer: peer.version,
        figures: { ours, peer: peer.seconds[0], oursNll: await nllOf(model, test), peerNll: peer.loss },
      };
    },
    columns: ({ figures: { ours, peer, oursNll, peerNll }, cost }) => [
      ...timesCompared(ours, peer, cost),
      `${oursNll.toFixed(2)}, ${peerNll.toFixed(2)}`,
    ],
  };
}

export const SPEED_SUITE: PeerSuite = {
  name: 'boosting',
  head: ['Training', 'oade', 'XGBoost', 'Ratio', 'Test NLL: oade, XGBoost'],
  trials: [speedTrial('dna', 16, 300, 0.02), speedTrial('ocr-letters', 64, 100, 0.1)],
};
