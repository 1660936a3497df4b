// The paper's choice of the number of leaves, and its figure 3.
import { growLbarn } from '@oade/lbarn';
import { settingsOf } from '../../likelihood/families.js';
import { rounded } from '../../machine.js';
import type { PeerSuite, Trial } from '../../peers/trial.js';
import { PUBLISHED, type SetName } from './published.js';
import { nllOf } from './selections.js';

const LEAVES = [2, 4, 8, 16, 32, 64, 128];
// The first rounds are so poor that they would flatten the rest.
const CURVE = { from: 100, every: 25 };

function leavesTrial(dataset: SetName, tried = LEAVES): Trial {
  return {
    name: dataset,
    spec: { dataset, tried },
    async run({ load, threads }) {
      const { schema, train, valid } = await load(dataset, 0);
      const figures: Record<string, number> = {};
      const lines: Record<string, [number, number][]> = {};
      const settings = [];
      for (const leaves of tried) {
        const grown = await growLbarn(schema, train, { preset: 'paper', leaves }, { valid, threads });
        const model = await grown.model();
        figures[leaves] = await nllOf(model, valid);
        lines[`${leaves} leaves`] = grown.training.history
          .filter(({ step }) => step >= CURVE.from && step % CURVE.every === 0)
          .map(({ step, validationLoss = Number.NaN }) => [step, rounded(validationLoss)]);
        settings.push(settingsOf(model));
      }
      return { figures, settings, charts: [{ title: dataset, x: 'rounds', y: 'validation NLL', lines }] };
    },
    columns: ({ figures }) => [
      ...LEAVES.map((leaves) => figures[leaves]?.toFixed(2) ?? ''),
      String(tried.reduce((best, leaves) => (figures[leaves] < figures[best] ? leaves : best))),
      String(PUBLISHED[dataset].leaves),
    ],
  };
}

export const LEAVES_SUITE: PeerSuite = {
  name: 'lbarn-leaves',
  head: ['Data set', ...LEAVES.map((leaves) => `J = ${leaves}`), 'Best', "The paper's"],
  trials: [leavesTrial('dna'), leavesTrial('mushrooms'), leavesTrial('ocr-letters', [32, 64, 128])],
};
