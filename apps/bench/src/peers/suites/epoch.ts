import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { drawRows, markovBits } from '../../likelihood/synthetic.js';
import { counted } from '../../table.js';
import { openPeer, runJob } from '../processes.js';
import { median, type PeerSuite, type Trial, timesCompared } from '../trial.js';

const MNIST = { width: 784, full: 50_000 };
const ADULT = { width: 123, full: 5000 };

export function epochTrial(family: string, { width, full }: typeof MNIST, rows = full): Trial {
  const job = { family, width, hidden: 500, batch: 100, learningRate: 1e-3, rounds: 3 };
  const scaled = rows < full ? ` (scaled down from ${counted(full)})` : '';
  return {
    name: `${family.toUpperCase()}, ${width} columns, ${counted(rows)} rows${scaled}`,
    spec: { ...job, rows },
    async run({ threads, scratch }) {
      const torch = openPeer('epoch.py', ['torch', 'numpy'], threads);
      const file = join(scratch(), 'rows.bin');
      await writeFile(file, new Uint8Array(drawRows(markovBits(width), rows, 0).values));
      const ours = await runJob('epoch', { ...job, file, threads });
      const peer = await torch({ ...job, file });
      const [oursSeconds, peerSeconds] = [ours, peer].map(({ seconds }) => (median(seconds) * rows) / job.batch);
      const figures = { ours: oursSeconds, peer: peerSeconds, oursLoss: ours.loss, peerLoss: peer.loss };
      return { peer: peer.version, figures };
    },
    columns: ({ figures: { ours, peer, oursLoss, peerLoss }, cost }) => [
      ...timesCompared(ours, peer, cost),
      `${oursLoss.toFixed(1)}, ${peerLoss.toFixed(1)}`,
    ],
  };
}

export const EPOCH: PeerSuite = {
  name: 'epoch',
  head: ['Epoch', 'oade', 'PyTorch', 'Ratio', 'Last training loss: oade, PyTorch'],
  trials: [
    epochTrial('made', ADULT),
    epochTrial('made', MNIST, 20_000),
    epochTrial('nade', ADULT),
    epochTrial('nade', MNIST, 2000),
  ],
};
