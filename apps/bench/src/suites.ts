import { EXPERIMENTS } from './experiments/index.js';
import { type Experiment, nameOf } from './likelihood/experiment.js';
import { likelihoodCharts, likelihoodTable, progressOf, type Result, resultOf } from './likelihood/results.js';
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

/** Families of a user's own, and where their cells are kept, apart from the project's. */
export interface Plugins {
  readonly names: readonly string[];
  readonly store: Store;
}

/** A family with its defaults on each data set of a suite, scored on the same rows as that set's first experiment. */
function experimentsFor(family: string, others: readonly Experiment[]): Experiment[] {
  const firsts = others.filter(({ dataset }, k) => others.findIndex((other) => other.dataset === dataset) === k);
  return firsts.map(({ suite, dataset, folds, validRows, testRows, inBits }) => ({
    ...{ suite, dataset, folds, validRows, testRows, inBits },
    ...{ label: family, family, options: {}, grid: [] },
  }));
}

function likelihoodSuite(name: string, plugins?: Plugins): Suite {
  const builtIn = EXPERIMENTS.filter(({ suite }) => suite === name);
  const experiments = [...builtIn, ...(plugins?.names ?? []).flatMap((family) => experimentsFor(family, builtIn))];
  const storeOf = ({ family }: Experiment, usual: Store): Store =>
    plugins?.names.includes(family) ? plugins.store : usual;
  return {
    name,
    takesExecutor: true,
    entries: experiments.map((experiment) => ({
      name: nameOf(experiment),
      progress: async (store) => progressOf(await resultOf(experiment, storeOf(experiment, store))),
      run: (runner) => runExperiment(experiment, { ...runner, store: storeOf(experiment, runner.store) }),
    })),
    async read(store) {
      const results: Result[] = [];
      for (const experiment of experiments) results.push(await resultOf(experiment, storeOf(experiment, store)));
      return { table: likelihoodTable(results), results, charts: likelihoodCharts(results) };
    },
  };
}

const peerSuite = (suite: PeerSuite): Suite => ({
  name: suite.name,
  entries: suite.trials.map((trial) => ({
    name: trial.name,
    progress: async (store) => ((await store.read(trialKey(trial))) ? 'done' : NOT_RUN),
    async run(context) {
      context.log(`${suite.name}: ${trial.name}`);
      const cell = await runTrial(trial, context.store, context);
      context.log(`  ${trial.columns(cell).filter(Boolean).join(' | ')}`);
    },
  })),
  read: async (store) => ({ table: await peerTable(suite, store), results: [], charts: await chartsOf(suite, store) }),
});

export const suitesWith = (plugins?: Plugins): Suite[] => [
  ...[...new Set(EXPERIMENTS.map(({ suite }) => suite))].map((name) => likelihoodSuite(name, plugins)),
  ...PEER_SUITES.map(peerSuite),
];

export const SUITES: readonly Suite[] = suitesWith();
