import { megabytes } from '../../table.js';
import { runJob } from '../processes.js';
import { median, type PeerSuite, type Trial } from '../trial.js';

// V8 doubles its young generation up to this size, at times of its choosing. Starting there leaves only our own growth.
const NODE_FLAGS = ['--min-semi-space-size=16'];

export const memoryTrial = (name: string, spec: { fits: number; steps: number }): Trial => ({
  name,
  spec,
  async run({ threads }) {
    const { bytes } = await runJob<{ bytes: number[] }>('memory', { ...spec, threads }, NODE_FLAGS);
    // A median, because the size rises and falls with each garbage collection.
    const fifth = (k: number): number => median(bytes.slice(((k - 1) * bytes.length) / 5, (k * bytes.length) / 5));
    return { figures: { first: fifth(1), second: fifth(2), last: fifth(5), peak: Math.max(...bytes) } };
  },
  columns: ({ figures: { first, second, last, peak } }) => [
    ...[first, second, last, peak].map(megabytes),
    (last / second).toFixed(2),
  ],
});

export const MEMORY: PeerSuite = {
  name: 'memory',
  head: ['Work in one process', 'First fifth', 'Second fifth', 'Last fifth', 'Highest', 'Last ÷ second'],
  trials: [
    memoryTrial('One fit of 20,000 steps', { fits: 1, steps: 20_000 }),
    memoryTrial('200 fits of 20 steps, each then scoring its rows', { fits: 200, steps: 20 }),
  ],
};
