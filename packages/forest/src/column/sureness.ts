import type { Lessons } from './examples.js';
import type { ColumnFacts } from './fitted.js';

/** An average of trees is seldom sure enough of a common level. */
const POWERS = [1, 1.2, 1.45, 1.75, 2.1];
/** And it is too sure against a level of which it has seen few rows. */
const PRIOR_SHARES = [0.001, 0.004, 0.015, 0.05, 0.15, 0.4];
const MOST_CHANCES = 100_000;

/** The power and the prior's share under which a category's unseen cells are likeliest. */
export function learnSureness(
  { target, values }: Lessons,
  chances: Float32Array,
): Pick<ColumnFacts, 'power' | 'priorShare'> {
  const { width, outline } = target;
  const step = Math.ceil(chances.length / MOST_CHANCES) | 1;
  let best = { power: POWERS[0], priorShare: PRIOR_SHARES[0], score: -Infinity };
  for (const power of POWERS) {
    const scores = PRIOR_SHARES.map(() => 0);
    for (let k = 0; k < values.length; k += step) {
      let total = 0;
      for (let label = 0; label < width; label++) total += chances[k * width + label] ** power;
      const [own, prior] = [chances[k * width + values[k]] ** power / total, outline.prior[values[k]]];
      for (let s = 0; s < scores.length; s++) scores[s] += Math.log(own + PRIOR_SHARES[s] * (prior - own));
    }
    for (const [s, score] of scores.entries())
      if (score > best.score) best = { power, priorShare: PRIOR_SHARES[s], score };
  }
  return { power: best.power, priorShare: best.priorShare };
}
