import { duration } from '../../table.js';
import { openPeer, runJob } from '../processes.js';
import { median, type PeerSuite, type Trial, timesCompared } from '../trial.js';

// TensorFlow.js takes seconds over one step of the large shapes.
function stepTrial(widths: number[], batch: number, steps: number, tfjsSteps: number): Trial {
  // Eight steps a call, as in a long fit.
  const job = { widths, batch, steps, rounds: 5, stepsPerCall: 8 };
  return {
    name: `${widths.join('-')}, batch ${batch}`,
    spec: { ...job, tfjsSteps },
    async run({ threads }) {
      const torch = openPeer('training_step.py', ['torch'], threads);
      const ours = await runJob('step', { ...job, threads, backend: 'cpu' });
      const peer = await torch(job);
      const few = { steps: tfjsSteps, rounds: 1, stepsPerCall: 1 };
      const tfjs = await runJob('step', { ...job, ...few, threads, backend: 'tfjs' });
      const figures = { ours: median(ours.seconds), peer: median(peer.seconds), tfjs: median(tfjs.seconds) };
      return { peer: peer.version, figures };
    },
    columns: ({ figures: { ours, peer, tfjs }, cost }) => [
      ...timesCompared(ours, peer, 1, cost),
      duration(tfjs, cost.shared),
    ],
  };
}

export const STEP: PeerSuite = {
  name: 'step',
  head: ['Layer widths', 'cpu back end', 'PyTorch', 'Ratio', 'Target', 'tfjs back end'],
  trials: [
    stepTrial([1568, 500, 500, 784], 100, 40, 1),
    stepTrial([1568, 500, 500, 784], 1000, 16, 1),
    stepTrial([32, 256, 256, 256, 240], 256, 120, 2),
    stepTrial([24, 50, 220], 100, 800, 20),
  ],
};
