import { cumulativeLogLikelihood } from '@oade/eval';
import { lbarn, variableImportance } from '@oade/lbarn';
import { atMost } from '../../likelihood/data.js';
import { rounded } from '../../machine.js';
import type { PeerSuite, Trial } from '../../peers/trial.js';
import { counted } from '../../table.js';

const ORDERS = ['natural', 'increasing-entropy', 'decreasing-entropy'] as const;
const CURVE_POINTS = 64;
const FIRST_PART = 0.1;

function ordersTrial(dataset: string, rows: number): Trial {
  const options = { leaves: 16, shrinkage: 0.2, rounds: 100, patience: 8 };
  return {
    name: `${dataset}, scaled down to ${counted(rows)} rows`,
    spec: { dataset, rows, options },
    async run({ load, threads }) {
      const { schema, train, valid, test } = await load(dataset, 0);
      const context = { valid: atMost(valid, rows / 4), threads };
      const figures: Record<string, number> = {};
      const lines: Record<string, [number, number][]> = {};
      for (const order of ORDERS) {
        const { model } = await lbarn.fit(schema, atMost(train, rows), { ...options, order }, context);
        const curve = await cumulativeLogLikelihood(model, atMost(test, 2000));
        const [last, stride] = [curve.length - 1, Math.ceil(curve.length / CURVE_POINTS)];
        figures[order] = -curve[last];
        figures[`${order} share`] = curve[Math.floor(FIRST_PART * curve.length) - 1] / curve[last];
        lines[order] = [...curve.keys()]
          .filter((d) => (last - d) % stride === 0)
          .map((d) => [d + 1, rounded(curve[d])]);
        if (order !== 'natural' || !schema.image) continue;
        const { width, height } = schema.image;
        const middle = (height / 2 - 1) * width + width / 2 - 1;
        const gains = variableImportance(model)[middle];
        figures.neighbours = [1, width - 1, width, width + 1].reduce((total, back) => total + gains[middle - back], 0);
      }
      return { figures, charts: [{ title: dataset, x: 'pixels', y: 'log-likelihood', lines }] };
    },
    columns: ({ figures }) => [
      ...ORDERS.map((order) => `${figures[order].toFixed(2)} (${Math.round(100 * figures[`${order} share`])}%)`),
      `${Math.round(100 * figures.neighbours)}%`,
    ],
  };
}

export const ORDERS_SUITE: PeerSuite = {
  name: 'lbarn-orders',
  head: ['Data set', 'Natural', 'Increasing entropy', 'Decreasing entropy', 'Importance of four neighbours'],
  trials: [ordersTrial('ocr-letters', 8000), ordersTrial('binarized-mnist', 2000)],
};
