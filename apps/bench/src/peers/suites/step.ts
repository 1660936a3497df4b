import { join } from 'node:path';
import { everyCell, geometricMean } from '../../studies/tasks/figures.js';
import { notRun } from '../../table.js';
import type { MlpCase } from '../jobs/step.js';
import { findPythons, jobScript, peerScript, pythonEnvironment } from '../processes.js';
import { type PeerSuite, type Trial, timesCompared, type Workbench } from '../trial.js';
import { alternate, type Contestant, startContestant } from '../turns.js';
import { type TwinCase, writeTwin } from '../twins.js';

const ROUNDS = 5;
const PRODUCT = { side: 1024, steps: 30 };
// The share of the loss by which float32 rounding may part two copies of one network.
const SAME_LOSS = 1e-4;

type Case = (MlpCase | TwinCase) & { readonly steps: number };

async function race(spec: Case, { threads, scratch, log }: Workbench, started: Contestant[]): ReturnType<Trial['run']> {
  const pythons = findPythons(['torch']);
  const file = join(scratch(), 'twin.json');
  const loss = 'family' in spec ? await writeTwin(spec, file, threads) : undefined;
  async function enter(command: string, script: string, job: object): Promise<Contestant> {
    const args = [script, JSON.stringify({ ...job, threads })];
    started.push(await startContestant(command, args, pythonEnvironment(threads)));
    return started[started.length - 1];
  }
  const script = peerScript(`${'family' in spec ? spec.family : 'training'}_step.py`);
  for (const job of [spec, PRODUCT]) await enter(process.execPath, jobScript('step'), job);
  const builds: Contestant[] = [];
  for (const python of pythons) builds.push(await enter(python, script, { ...spec, file }));
  for (const { firstLoss = Number.NaN } of builds) {
    if (loss === undefined || Math.abs(firstLoss - loss) <= SAME_LOSS * loss) continue;
    throw new Error(`The two networks differ: the same weights give a loss of ${loss} here and ${firstLoss} there.`);
  }
  const fastestOf = (times: readonly number[]): number => times.indexOf(Math.min(...times));
  await enter(pythons[fastestOf(await alternate(builds, 1))], script, { ...spec, file, compile: true }).catch(
    ({ message }: Error) => log(`  torch.compile did not run: ${message.split('\n').at(-1)}`),
  );

  const [ours, product, ...others] = await alternate(started, ROUNDS);
  const fastest = fastestOf(others.slice(0, builds.length));
  const { flops = 0, version } = builds[fastest];
  const share = flops / ours / ((2 * PRODUCT.side ** 3) / product);
  const compiled = others[builds.length];
  return { peer: version, figures: { ours, peer: others[fastest], flops, share, ...(compiled && { compiled }) } };
}

const stepTrial = (name: string, spec: Case): Trial => ({
  name: `${name}, batch ${'batch' in spec ? spec.batch : spec.options.batch}`,
  spec: { ...spec, rounds: ROUNDS },
  async run(bench) {
    const started: Contestant[] = [];
    try {
      return await race(spec, bench, started);
    } finally {
      await Promise.all(started.map((contestant) => contestant.end()));
    }
  },
  columns: ({ figures: { ours, peer, compiled, share }, cost, peer: version = '' }) => [
    ...timesCompared(ours, peer, cost),
    version.split(' ').at(-1) as string,
    compiled ? timesCompared(ours, compiled, cost)[2] : 'did not run',
    `${Math.round(100 * share)}%`,
  ],
});

const mlp = (widths: number[], batch: number, steps: number): Trial =>
  stepTrial(`MLP ${widths.join('-')}`, { widths, batch, steps });

const TABLE = { columns: 16 };
const DIGITS = { columns: 784, image: { width: 28, height: 28, channels: 1 } };

// A round takes about half a second.
const TRIALS = [
  mlp([1568, 500, 500, 784], 100, 96),
  mlp([1568, 500, 500, 784], 1000, 16),
  mlp([32, 256, 256, 256, 240], 256, 288),
  mlp([24, 50, 220], 100, 2000),
  stepTrial('DEformer, 16 columns, 2 layers of 32', {
    family: 'deformer',
    ...TABLE,
    options: { hidden: 32, attentionHeads: 4, feedForward: 64, depth: 2, batch: 96 },
    steps: 40,
  }),
  stepTrial('DEformer, 28 × 28 pixels, 4 layers of 64', {
    family: 'deformer',
    ...DIGITS,
    options: { hidden: 64, attentionHeads: 4, feedForward: 256, depth: 4, batch: 2 },
    steps: 4,
  }),
  stepTrial("SFARM's MLP, 16 columns, 3 layers of 128", {
    family: 'sfarm',
    ...TABLE,
    options: { hidden: 128, depth: 3, batch: 256 },
    steps: 600,
  }),
  stepTrial("SFARM's U-Net, 28 × 28 pixels, 3 levels from 24 channels", {
    family: 'sfarm',
    ...DIGITS,
    options: { hidden: 24, levels: 3, depth: 1, batch: 16 },
    steps: 16,
  }),
];

const HEAD = [
  'Network',
  'oade',
  'PyTorch',
  'Ratio',
  'Its faster build',
  'Ratio to torch.compile',
  "Share of a bare product's rate",
];

export const STEP: PeerSuite = {
  name: 'step',
  head: HEAD,
  trials: TRIALS,
  summary(cellOf) {
    const cells = everyCell(TRIALS, cellOf);
    if (!cells) return [notRun(HEAD, ['Geometric mean'])];
    const meanAgainst = (other: string): string => {
      const ratios = cells.flatMap(({ figures }) => (figures[other] ? figures.ours / figures[other] : []));
      return ratios.length === cells.length ? geometricMean(ratios).toFixed(2) : '';
    };
    return [['Geometric mean', '', '', meanAgainst('peer'), '', meanAgainst('compiled'), '']];
  },
};
