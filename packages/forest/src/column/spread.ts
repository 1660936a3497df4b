// How far off a guess may be, learnt from guesses of cells that the trees had not seen.
import type { Random } from '@oade/core';
import { clamp, range } from '@oade/core/internal';
import { bag, type Nursery, type TreeList } from '@oade/trees/internal';
import type { Ranks } from '../cells/ranks.js';
import { classCount, fitResiduals, type Residuals } from '../cells/residuals.js';
import type { Lessons } from './examples.js';

const E = (globalThis as any).X ?? {};
const QUANTILES = [0.005, 0.02, 0.05, 0.12, 0.23, 0.36, 0.5, 0.64, 0.77, 0.88, 0.95, 0.98, 0.995];
export const MOST_BINS = QUANTILES.length + 1;
const TREES = 8;
const MOST_EXAMPLES = 8000;
/** How far out-of-sample chances are sharpened, if that makes the right classes likelier. */
const POWERS = [1, 1.2, 1.45, 1.75, 2.1];
/** The share of a category's chances that is its prior, so that nothing is impossible. */
export const PRIOR_SHARE = 1e-3;

export const guessCode = (rank: number): number => Math.floor(256 * rank);

export interface Spread {
  readonly residuals: Residuals;
  /** Each class's share of the examples. */
  readonly shares: readonly number[];
  readonly trees: TreeList;
}

/** Trees that give the chances of a number's classes. They also read the guess. */
export function learnSpread(
  nursery: Nursery,
  { target, examples, cells }: Lessons,
  guesses: Float32Array,
  ranks: Ranks,
  random: Random,
): Spread {
  const { layout, outline } = target;
  const guessRanks = Float64Array.from(guesses, (guess) => ranks.rankOf(outline.centre + outline.scale * guess));
  const { residuals, classes } = fitResiduals(
    ranks,
    cells,
    guessRanks,
    { quantiles: QUANTILES, trust: () => 1 },
    random,
  );
  const count = classCount(ranks, residuals);
  const counts = range(count).map(() => 1 / count);
  for (let k = 0; k < cells.length; k++) {
    nursery.codes[k * layout.stride + layout.at.guess] = guessCode(guessRanks[k]);
    counts[classes[k]]++;
  }
  const features = new Float32Array(layout.at.end).fill(E.other ?? 0.6).fill(1, layout.at.doubt, layout.at.guess + 1);
  const sampled = Math.min(1.5 / examples.copies, MOST_EXAMPLES / cells.length);
  const leaf = Math.round(clamp(Math.sqrt(sampled * cells.length) * (E.spreadLeaf ?? 1), 12, 80));
  // An example's class depends on its guess, so each counts as a row.
  nursery.begin({ rows: cells.length, copies: 1, favour: 0, folds: [0, cells.length] }, random.integer(2 ** 31));
  const shape = { features, tried: 0.8, draws: 2, leaf, sampled };
  const [trees] = bag(nursery, { values: classes, classes: count }, cells.length > 0 ? TREES : 0, shape).members;
  return { residuals, shares: counts.map((each) => each / (cells.length + 1)), trees };
}

/** The power of a category's chances under which the cells are likeliest. An average of trees is seldom sure enough. */
export function learnPower({ target, values }: Lessons, chances: Float32Array): number {
  const { width, outline } = target;
  const step = Math.ceil(chances.length / 100_000) | 1;
  const scores = POWERS.map((power) => {
    let score = 0;
    for (let k = 0; k < values.length; k += step) {
      let total = 0;
      for (let label = 0; label < width; label++) total += chances[k * width + label] ** power;
      score += Math.log(chances[k * width + values[k]] ** power / total + PRIOR_SHARE * outline.prior[values[k]]);
    }
    return score;
  });
  return POWERS[Math.max(0, scores.indexOf(Math.max(...scores)))];
}
