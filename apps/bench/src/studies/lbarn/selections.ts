import type { Model, Rows } from '@oade/core';
import type { Dataset } from '@oade/datasets';
import { meanLogLikelihood } from '@oade/eval';
import { growLbarn, lbarn } from '@oade/lbarn';
import { settingsOf } from '../../likelihood/families.js';
import type { PeerSuite, Trial } from '../../peers/trial.js';
import { PUBLISHED, SETS, type SetName } from './published.js';

const PSEUDOCOUNTS = [0.01, 0.1, 0.5, 2];
const SELECTIONS = ['individual', 'common', 'forward', 'backward'] as const;

export const nllOf = async (model: Model, rows: Rows): Promise<number> => -(await meanLogLikelihood(model, rows)).mean;

async function bestSingleTree({ schema, train, valid }: Dataset, threads: number): Promise<Model> {
  const fits = [];
  for (const pseudocount of PSEUDOCOUNTS) {
    const { model } = await lbarn.fit(schema, train, { learner: 'single-tree', pseudocount }, { valid, threads });
    fits.push({ model, nll: await nllOf(model, valid) });
  }
  return fits.reduce((best, fit) => (fit.nll < best.nll ? fit : best)).model;
}

function selectionsTrial(dataset: SetName): Trial {
  const paper: Readonly<Record<string, number>> = PUBLISHED[dataset];
  const options = { preset: 'paper', leaves: paper.leaves, shrinkage: paper.shrinkage } as const;
  return {
    name: dataset,
    spec: { dataset, options, pseudocounts: PSEUDOCOUNTS },
    async run({ load, threads }) {
      const set = await load(dataset, 0);
      const grown = await growLbarn(set.schema, set.train, options, { valid: set.valid, threads });
      const figures: Record<string, number> = {};
      for (const selection of SELECTIONS) {
        const { mean, standardError } = await meanLogLikelihood(await grown.model({ selection }), set.test);
        figures[selection] = -mean;
        figures.error ??= standardError;
      }
      figures.refit = await nllOf(await grown.model({ refit: true }), set.test);
      figures.single = await nllOf(await bestSingleTree(set, threads), set.test);
      return { figures, settings: [settingsOf(await grown.model())] };
    },
    columns({ figures }) {
      const beside = (name: string): string => (name in paper ? ` (${paper[name].toFixed(2)})` : '');
      return [
        `${paper.leaves}, ${paper.shrinkage}`,
        `${figures.individual.toFixed(2)} ± ${figures.error.toFixed(2)}${beside('individual')}`,
        ...['common', 'forward', 'backward', 'refit', 'single'].map((name) => figures[name].toFixed(2) + beside(name)),
      ];
    },
  };
}

export const SELECTIONS_SUITE: PeerSuite = {
  name: 'lbarn',
  head: ['Data set', 'J, ν', 'Individual', 'Common', 'Forward', 'Backward', 'Refit', 'Single tree'],
  trials: SETS.map(selectionsTrial),
};
