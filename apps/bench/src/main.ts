import { join } from 'node:path';
import { InputError, TrainingError } from '@oade/core';
import { EXPERIMENTS } from './experiments/index.js';
import { datasetLoader } from './likelihood/data.js';
import { cellsOf, keyOf, nameOf } from './likelihood/experiment.js';
import { FAMILIES } from './likelihood/families.js';
import { runExperiment } from './likelihood/run.js';
import { parseSettings, ROOT, usage } from './settings.js';
import { Store } from './store.js';

const SUITES = [...new Set(EXPERIMENTS.map(({ suite }) => suite))];

function complain(error: unknown): void {
  console.error(error instanceof InputError || error instanceof TrainingError ? error.message : error);
  process.exitCode = error instanceof InputError ? 2 : 1;
}

async function main(): Promise<void> {
  const { suites, only, threads, dataDir, fresh, action, ...given } = parseSettings(process.argv.slice(2), SUITES);
  if (action === 'help') return console.log(usage(SUITES));
  const results = given.results ?? join(ROOT, 'apps/bench/results');
  const models = join(results, '.cache/models');
  const [kept, scratch] = [results, join(results, '.cache/quick')].map((folder) => new Store(folder, models, fresh));
  const wanted = (name: string): boolean =>
    only.length === 0 || only.some((text) => name.toLowerCase().includes(text.toLowerCase()));
  const selected = suites.flatMap((suite) =>
    EXPERIMENTS.filter((each) => each.suite === suite && wanted(nameOf(each))),
  );
  if (selected.length === 0) throw new InputError('Nothing matches --only. See the names with --list.');
  if (action === 'report') throw new InputError('There is no report yet.');
  const load = datasetLoader(dataDir);
  for (const experiment of selected) {
    const store = experiment.suite === 'quick' ? scratch : kept;
    if (action === 'list') {
      const cells = await Promise.all(
        cellsOf(experiment).flatMap((fold) => fold.map((each) => store.read(keyOf(each)))),
      );
      console.log(
        `${experiment.suite}: ${nameOf(experiment)}: ${cells.filter(Boolean).length} of ${cells.length} stored`,
      );
    } else
      await runExperiment(experiment, { store, families: FAMILIES, threads, load, log: console.log }).catch(complain);
  }
}

await main().catch(complain);
