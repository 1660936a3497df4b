import { ensemble, type Model } from '@oade/core';
import { meanLogLikelihood, weighMixture } from '@oade/eval';
import { growLbarn } from '@oade/lbarn';
import { BINARY } from '../../experiments/binary.js';
import { cachedModel, familyNamed, settingsOf } from '../../likelihood/families.js';
import { resultOf } from '../../likelihood/results.js';
import type { PeerSuite, Trial, Workbench } from '../../peers/trial.js';
import { PUBLISHED, SETS, type SetName } from './published.js';
import { nllOf } from './selections.js';

const TREE_ORDERS = ['natural', 'random', 'random'] as const;
// An EoNADE takes minutes to score the larger test sets.
const WITH_EONADE = ['dna', 'mushrooms', 'nips'];

/** The binary suite's model of a family with no settings: from the cache, or else fitted again. */
async function defaultModel(dataset: string, label: string, bench: Workbench): Promise<Model> {
  const [experiment] = BINARY.filter((each) => each.dataset === dataset && each.label === label);
  const { cells } = await resultOf(experiment, bench.store.ofSuite(experiment.suite));
  // The defaults are the first point of any grid.
  const cached = cells[0][0] && (await cachedModel(cells[0][0], bench));
  if (cached) return cached;
  const { schema, train, valid } = await bench.load(dataset, 0);
  return (
    await familyNamed(experiment.family, bench.families).fit(schema, train, {}, { valid, threads: bench.threads })
  ).model;
}

function mixtureTrial(dataset: SetName): Trial {
  const labels = ['NADE', 'MADE', ...(WITH_EONADE.includes(dataset) ? ['EoNADE'] : [])];
  const { best } = PUBLISHED[dataset];
  return {
    name: dataset,
    spec: { dataset, labels, orders: TREE_ORDERS },
    async run(bench) {
      const { schema, train, valid, test } = await bench.load(dataset, 0);
      const members: Model[] = [];
      const refits = new Map<Model, Model>();
      for (const label of labels) members.push(await defaultModel(dataset, label, bench));
      for (const [seed, order] of TREE_ORDERS.entries()) {
        // Individual selection would fit the validation rows, and so earn too much of the weight.
        const grown = await growLbarn(
          schema,
          train,
          { order, selection: 'forward' },
          { valid, seed, threads: bench.threads },
        );
        members.push(await grown.model());
        refits.set(members[members.length - 1], await grown.model({ refit: true }));
      }
      const mixture = await weighMixture(members, valid);
      const { mean, standardError } = await meanLogLikelihood(mixture, test);
      const refitted = ensemble(
        mixture.members.map((member) => refits.get(member) ?? member),
        mixture.shares,
      );
      const figures: Record<string, number> = { nll: -mean, error: standardError, refit: await nllOf(refitted, test) };
      for (const [k, { family }] of mixture.members.entries())
        figures[family] = (figures[family] ?? 0) + mixture.shares[k];
      return { figures, settings: members.map(settingsOf) };
    },
    columns: ({ figures: { nll, error, refit, ...shares } }) => [
      `${nll.toFixed(2)} ± ${error.toFixed(2)}`,
      best.toFixed(2),
      nll < best ? 'yes' : 'no',
      refit.toFixed(2),
      Object.entries(shares)
        .map(([family, share]) => `${family} ${share.toFixed(2)}`)
        .join(', '),
    ],
  };
}

export const MIXTURE_SUITE: PeerSuite = {
  name: 'mixture',
  head: ['Data set', 'Test NLL', "The paper's best", 'Better', 'With the trees refitted', 'Weights'],
  trials: SETS.map(mixtureTrial),
};
