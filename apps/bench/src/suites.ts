import { EXPERIMENTS } from './experiments/index.js';
import { nameOf } from './likelihood/experiment.js';
import { likelihoodTable, progressOf, type Result, resultOf } from './likelihood/results.js';
import { runExperiment } from './likelihood/run.js';
import { PEER_SUITES } from './peers/suites/index.js';
import { type Chart, chartsOf, type PeerSuite, peerTable, runTrial, trialKey, type Workbench } from './peers/trial.js';
import type { Store } from './store.js';
import { NOT_RUN, type TextTable } from './table.js';

/** An experiment or a trial. */
export interface Entry {
  readonly name: string;
  progress(store: Store): Promise<string>;
  run(context: Workbench): Promise<void>;
}

export interface Suite {
  readonly name: string;
  readonly entries: readonly Entry[];
  /** Whether its entries can run on a cluster. Those that time this machine cannot. */
  readonly takesExecutor?: boolean;
  read(store: Store): Promise<{ table: TextTable; results: readonly Result[]; charts?: readonly Chart[] }>;
}

function likelihoodSuite(name: string): Suite {
  const experiments = EXPERIMENTS.filter(({ suite }) => suite === name);
  return {
    name,
    takesExecutor: true,
    entries: experiments.map((experiment) => ({
      name: nameOf(experiment),
      progress: async (store) => progressOf(await resultOf(experiment, store)),
      run: (runner) => runExperiment(experiment, runner),
    })),
    async read(store) {
      const results: Result[] = [];
      for (const experiment of experiments) results.push(await resultOf(experiment, store));
      return { table: likelihoodTable(results), results };
    },
  };
}

const peerSuite = (suite: PeerSuite): Suite => ({
  name: suite.name,
  entries: suite.trials.map((trial) => ({
    name: trial.name,
    progress: async (store) => ((await store.read(trialKey(suite, trial))) ? 'done' : NOT_RUN),
    async run(context) {
      context.log(`${suite.name}: ${trial.name}`);
      const cell = await runTrial(suite, trial, context.store, context);
      context.log(`  ${trial.columns(cell).filter(Boolean).join(' | ')}`);
    },
  })),
  read: async (store) => ({ table: await peerTable(suite, store), results: [], charts: await chartsOf(suite, store) }),
});

export const SUITES: readonly Suite[] = [
  ...[...new Set(EXPERIMENTS.map(({ suite }) => suite))].map(likelihoodSuite),
  ...PEER_SUITES.map(peerSuite),
];
