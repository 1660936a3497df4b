import fc from 'fast-check';
import { expect, test } from 'vitest';
import { select } from '../src/selection.js';

const running = (gains) => Float64Array.from([0, ...gains].map((_, t) => gains.slice(0, t).reduce((a, b) => a + b, 0)));

// Irrational offsets rule out ties.
const CURVES = fc
  .array(fc.array(fc.tuple(fc.nat(999), fc.integer({ min: -500, max: 999 })), { maxLength: 6 }), {
    minLength: 1,
    maxLength: 5,
  })
  .map((questions) => {
    let k = 0;
    const apart = (gain) => gain + Math.sqrt(2 + 7 * k++) / 100;
    return questions.map((own) => ({
      training: running(own.map(([gain]) => apart(gain))),
      valid: running(own.map(([, gain]) => apart(gain))),
    }));
  });

const totalOf = (curves, stages) => curves.reduce((total, { valid }, q) => total + valid[stages[q]], 0);
const bestOf = (curves, models) => models.reduce((a, b) => (totalOf(curves, b) > totalOf(curves, a) ? b : a));

/** The paper's sequence of models: one tree at a time, added where it gains most or removed where it loses least. */
function greedy(curves, step) {
  const models = [curves.map(({ training }) => (step > 0 ? 0 : training.length - 1))];
  for (;;) {
    const stages = models.at(-1);
    const changes = curves.map(({ training }, q) => training[stages[q] + step] - training[stages[q]]);
    const best = Math.max(...changes.filter((change) => !Number.isNaN(change)));
    if (best === -Infinity) return models;
    models.push(stages.with(changes.indexOf(best), stages[changes.indexOf(best)] + step));
  }
}

const CANDIDATES = {
  individual: (curves) =>
    curves.reduce((models, { valid }) => models.flatMap((own) => [...valid.keys()].map((t) => [...own, t])), [[]]),
  common: (curves) => Array.from({ length: 7 }, (_, t) => curves.map(({ valid }) => Math.min(t, valid.length - 1))),
  forward: (curves) => greedy(curves, 1),
  backward: (curves) => greedy(curves, -1),
};

test.each(Object.keys(CANDIDATES))('%s selection takes the best of its candidates', (selection) => {
  const check = (curves) =>
    void expect(select(curves, selection)).toEqual(bestOf(curves, CANDIDATES[selection](curves)));
  fc.assert(fc.property(CURVES, check), { seed: 1, numRuns: 100 });
});
