import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { pairedComparison } from '@oade/eval';
import { likelihoodBound } from '@oade/sfarm';
import { EQUAL_BUDGET } from '../../experiments/sfarm.js';
import { atMost } from '../../likelihood/data.js';
import { fitsOf, storedModel } from '../../likelihood/stored-model.js';
import type { PeerSuite, Trial } from '../../peers/trial.js';

const SIDE = 28;
const SCORING = { rows: 1000, draws: 4 };

const inCentre = (x: number, y: number): boolean => [x, y].every((at) => at >= SIDE / 4 && at < (3 * SIDE) / 4);

const HIDDEN: Readonly<Record<string, (x: number, y: number) => boolean>> = {
  'Right half': (x) => x >= SIDE / 2,
  'Left half': (x) => x < SIDE / 2,
  'Bottom half': (_, y) => y >= SIDE / 2,
  'Top half': (_, y) => y < SIDE / 2,
  Centre: inCentre,
  'All but the centre': (x, y) => !inCentre(x, y),
  // The kind of mask that ARDM trains on.
  'A random half': (x, y) => new Random(x, y).integer(2) === 1,
};

function maskTrial([name, isHidden]: [string, (typeof HIDDEN)[string]]): Trial {
  return {
    name,
    spec: { hidden: name, ...SCORING, fits: EQUAL_BUDGET.flatMap(fitsOf) },
    async run(bench) {
      const models = [];
      for (const experiment of EQUAL_BUDGET) models.push(await storedModel(experiment, bench));
      const rows = atMost((await bench.load(EQUAL_BUDGET[0].dataset, 0)).test, SCORING.rows);
      const given = range(SIDE * SIDE).filter((pixel) => !isHidden(pixel % SIDE, Math.floor(pixel / SIDE)));
      // One seed gives both models the same orders, so that most of the Monte Carlo noise cancels.
      const mixture = await likelihoodBound(models[0], rows, { draws: SCORING.draws, given });
      const ardm = await likelihoodBound(models[1], rows, { draws: SCORING.draws, given });
      const { mean: gain, standardError } = pairedComparison(mixture, ardm);
      return { figures: { mixture: -mixture.mean, ardm: -ardm.mean, gain, standardError } };
    },
    columns: ({ figures: { mixture, ardm, gain, standardError } }) => [
      `≤ ${mixture.toFixed(2)}`,
      `≤ ${ardm.toFixed(2)}`,
      `${(-gain).toFixed(2)} ± ${standardError.toFixed(2)}`,
      Math.abs(gain) < 2 * standardError ? 'neither' : gain > 0 ? 'the mixture' : 'ARDM',
    ],
  };
}

export const SFARM_MASKS: PeerSuite = {
  name: 'sfarm-masks',
  head: ['Hidden pixels', 'NLL, mixture of modes', 'NLL, ARDM', 'Paired difference', 'Better by 2 standard errors'],
  trials: Object.entries(HIDDEN).map(maskTrial),
};
