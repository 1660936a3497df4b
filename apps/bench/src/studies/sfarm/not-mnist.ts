import { logProb, Random, type Rows } from '@oade/core';
import { auroc } from '@oade/eval';
import { likelihoodBound } from '@oade/sfarm';
import { EXPERIMENTS } from '../../experiments/index.js';
import { atMost } from '../../likelihood/data.js';
import type { Experiment } from '../../likelihood/experiment.js';
import { fitsOf, storedModel } from '../../likelihood/stored-model.js';
import type { PeerSuite, Trial } from '../../peers/trial.js';

const ROWS = 500;
const FAMILIES = ['independent', 'deformer', 'sfarm'];

/** Inks each pixel with the chance that its grey level gives, as the digits were. A threshold would be a tell. */
function binarize(rows: Rows): Rows {
  const random = new Random(0);
  return { ...rows, values: rows.values.map((grey) => Number(random.uniform() < grey / 255)) };
}

const average = (values: Float64Array): number => values.reduce((a, b) => a + b) / values.length;

function detectionTrial(experiment: Experiment): Trial {
  const { label: name, dataset, boundDraws: draws } = experiment;
  return {
    name,
    spec: { fits: fitsOf(experiment), rows: ROWS, draws },
    async run(bench) {
      const model = await storedModel(experiment, bench);
      const score = async (rows: Rows): Promise<Float64Array> =>
        (await (draws ? likelihoodBound(model, rows, { draws }) : logProb(model, rows))).values;
      const digits = await score(atMost((await bench.load(dataset, 0)).test, ROWS));
      const letters = await score(binarize(atMost((await bench.load('notmnist', 0)).test, ROWS)));
      return { figures: { auroc: auroc(digits, letters), digits: -average(digits), letters: -average(letters) } };
    },
    columns: ({ figures }) => [
      figures.auroc.toFixed(4),
      ...[figures.digits, figures.letters].map((nll) => `${draws ? '≤ ' : ''}${nll.toFixed(1)}`),
    ],
  };
}

export const NOT_MNIST: PeerSuite = {
  name: 'not-mnist',
  head: ['Model', 'AUROC', `NLL of ${ROWS} digits`, `NLL of ${ROWS} letters`],
  trials: EXPERIMENTS.filter(({ suite, family }) => suite === 'mnist' && FAMILIES.includes(family)).map(detectionTrial),
};
