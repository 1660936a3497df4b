import { range } from '@oade/core/internal';
import { familyNamed } from '../../likelihood/families.js';
import { rounded } from '../../machine.js';
import type { PeerSuite, Trial } from '../../peers/trial.js';
import { areaUnder, atRandom, byInformation, mean, rmseCurve, squaredErrors } from './curves.js';
import { unobservedNll } from './unobserved.js';

/** The first outcome is the target, and none may be measured. `published` is SFARM's NLL in Table 1 of its paper. */
const SETS = [
  { set: 'energy', outcomes: ['heating_load', 'cooling_load'], published: '0.21 ± 2.14' },
  { set: 'yacht', outcomes: ['resistance'], published: '2.50 ± 1.19' },
  { set: 'concrete', outcomes: ['strength'], published: '1.05 ± 0.06' },
];

const MODELS = [
  { label: 'SFARM at the paper’s settings', family: 'sfarm', options: { preset: 'paper-table' } },
  { label: 'SFARM', family: 'sfarm', options: {} },
  { label: 'orderless NADE', family: 'orderless-nade', options: {} },
];

const PROTOCOL = { folds: 3, masks: 10, randomOrders: 10 };

const points = (curve: readonly number[]): [number, number][] => curve.map((error, step) => [step, rounded(error)]);

function trialOf(
  { set, outcomes, published }: (typeof SETS)[number],
  { label, family, options }: (typeof MODELS)[number],
): Trial {
  const name = `${set}, ${label}`;
  return {
    name,
    spec: { set, outcomes, family, options, ...PROTOCOL },
    async run({ load, families, threads }) {
      const [nlls, informed, random]: [number[], number[][], number[][]] = [[], [], []];
      for (let fold = 0; fold < PROTOCOL.folds; fold++) {
        const { schema, train, valid, test } = await load(set, fold);
        const { model } = await familyNamed(family, families).fit(schema, train, options, {
          valid,
          seed: fold,
          threads,
        });
        nlls.push(await unobservedNll(model, test, PROTOCOL.masks));
        const names = schema.variables.map((variable) => variable.name);
        const features = range(names.length).filter((column) => !outcomes.includes(names[column]));
        const task = { model, rows: test, target: names.indexOf(outcomes[0]), features };
        informed.push(await squaredErrors(task, byInformation(task)));
        for (const seed of range(PROTOCOL.randomOrders)) random.push(await squaredErrors(task, atRandom(task, seed)));
      }
      const nll = mean(nlls);
      const nllDeviation = Math.hypot(...nlls.map((own) => own - nll)) / Math.sqrt(nlls.length - 1);
      const [ours, chance] = [informed, random].map(rmseCurve);
      const lines = { 'By information': points(ours), 'In a random order': points(chance) };
      return {
        figures: { nll, nllDeviation, area: areaUnder(ours), randomArea: areaUnder(chance) },
        charts: [{ title: name, x: 'Features measured', y: `RMSE of ${outcomes[0]}`, lines }],
      };
    },
    columns: ({ figures: { nll, nllDeviation, area, randomArea } }) => [
      `${nll.toFixed(2)} ± ${nllDeviation.toFixed(2)}`,
      published,
      area.toFixed(3),
      randomArea.toFixed(3),
    ],
  };
}

export const ACQUISITION: PeerSuite = {
  name: 'acquisition',
  head: ['Set and model', 'NLL of unobserved features', 'Published SFARM', 'Area by information', 'Area at random'],
  trials: SETS.flatMap((set) => MODELS.map((model) => trialOf(set, model))),
};
