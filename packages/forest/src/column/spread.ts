// How far off a guess may be, learnt from guesses of cells that the trees had not seen.
import type { Random } from '@oade/core';
import { binOf, clamp, range, startsOf } from '@oade/core/internal';
import { bag, type Nursery, type TreeList } from '@oade/trees/internal';
import type { Ranks } from '../cells/ranks.js';
import { classCount, fitResiduals, type Residuals, squash } from '../cells/residuals.js';
import type { Lessons } from './examples.js';

const QUANTILES = [0.005, 0.02, 0.05, 0.12, 0.23, 0.36, 0.5, 0.64, 0.77, 0.88, 0.95, 0.98, 0.995];
export const MOST_BINS = QUANTILES.length + 1;
/** Those of all folds together. */
const TREES = { few: 25, many: 15, fewExamples: 4000 };
const MOST_EXAMPLES = 6000;

/** A leaf holds few examples, so one of these shares of its chances is as in the whole column. */
const SMOOTHINGS = [0.002, 0.008, 0.03, 0.1, 0.3];
/** The interval that is calibrated, and the factors of its width to choose from, the nearest to 1 first. */
const TAIL = 0.05;
/** The share that may lie outside it. It is more than a tenth, since all folds together err less than one. */
const OUTSIDE = 0.125;
const FACTORS = [1, 0.93, 1.08, 0.86, 1.16, 0.79, 1.25, 0.72, 0.65, 0.58];
const CALIBRATING_ROWS = { fewest: 40, most: 2000 };

/** The chances of a number's classes, from the sum of some trees. */
export function smoothed(
  sums: Float32Array,
  { shares, smoothing }: Pick<Spread, 'shares' | 'smoothing'>,
): Float64Array {
  let total = 1e-9;
  for (let label = 0; label < sums.length; label++) total += Math.max(0, sums[label]);
  const ofShares = total > 1e-6 ? smoothing : 1;
  const chances = new Float64Array(sums.length);
  for (let label = 0; label < sums.length; label++) {
    chances[label] = ((1 - ofShares) * Math.max(0, sums[label])) / total + ofShares * shares[label];
  }
  return chances;
}

/** The factor of the residuals' width at which so many of them lie within their intervals as should. */
function calibration(cases: readonly { error: number; bins: Float64Array }[], { edges }: Residuals): number {
  if (cases.length < CALIBRATING_ROWS.fewest) return 1;
  const misses = FACTORS.map((factor) => {
    let outside = 0;
    for (const { error, bins } of cases) {
      const w = squash(error / factor);
      const bin = binOf(edges, w);
      let [below, all] = [(bins[bin] * (w - edges[bin])) / (edges[bin + 1] - edges[bin]), 0];
      for (let k = 0; k < bins.length; k++) {
        all += bins[k];
        if (k < bin) below += bins[k];
      }
      outside += Number(below < TAIL * all || below > (1 - TAIL) * all);
    }
    return Math.abs(outside / cases.length - OUTSIDE);
  });
  return FACTORS[misses.indexOf(Math.min(...misses))];
}

export const guessCode = (rank: number): number => Math.floor(256 * rank);

export interface Spread {
  readonly residuals: Residuals;
  /** Each class's share of the examples. */
  readonly shares: readonly number[];
  readonly smoothing: number;
  /** For each fold. */
  readonly trees: readonly TreeList[];
}

function reorderLines({ codes, stride }: Nursery, order: Int32Array): void {
  const before = codes.slice(0, order.length * stride);
  for (const [k, example] of order.entries())
    codes.set(before.subarray(example * stride, (example + 1) * stride), k * stride);
}

/** Trees that give the chances of a number's classes. They also read the guess. */
export function learnSpread(
  nursery: Nursery,
  lessons: Lessons,
  guesses: Float32Array,
  ranks: Ranks,
  random: Random,
): Spread {
  const { target, examples, members } = lessons;
  const { layout, outline } = target;
  // States are classes here, so their examples join their folds.
  const order = Int32Array.from(members.flat());
  if (order.some((example, k) => example !== k)) reorderLines(nursery, order);
  const cells = new Float64Array(order.length).map((_, k) => lessons.cells[order[k]]);
  const guessRanks = cells.map((_, k) => ranks.rankOf(outline.centre + outline.scale * guesses[order[k]]));
  const doubts = new Uint8Array(cells.length).map((_, k) => nursery.codes[k * layout.stride + layout.at.doubt]);
  const { residuals, classes, errors } = fitResiduals(
    ranks,
    cells,
    guessRanks,
    { doubts, quantiles: QUANTILES, trust: () => 1 },
    random,
  );
  const count = classCount(ranks, residuals);
  const counts = range(count).map(() => 1 / count);
  for (let k = 0; k < cells.length; k++) {
    nursery.codes[k * layout.stride + layout.at.guess] = guessCode(guessRanks[k]);
    counts[classes[k]]++;
  }
  const features = layout.featuresFor(target.column);
  const sampled = Math.min(1.5 / examples.copies, MOST_EXAMPLES / cells.length);
  const leaf = Math.round(clamp(Math.sqrt(sampled * cells.length), 20, 80));
  // An example's class depends on its guess, so each counts as a row.
  const folds = startsOf(members.map(({ length }) => length));
  nursery.begin({ rows: cells.length, copies: 1, favour: 0, folds }, random.integer(2 ** 31));
  const shape = { features, tried: 0.8, draws: 2, leaf, sampled };
  const each =
    cells.length > 0 ? Math.ceil((cells.length < TREES.fewExamples ? TREES.few : TREES.many) / (folds.length - 1)) : 0;
  const { members: trees, outOfSample } = bag(nursery, { values: classes, classes: count }, each, shape);
  const shares = counts.map((size) => size / (cells.length + 1));

  // Leaves mix rows that show much with rows that show little. It is the table's own rows that must be right.
  const step = examples.copies * Math.ceil(examples.rows / CALIBRATING_ROWS.most);
  const own = range(Math.ceil(cells.length / step) || 0).map((k) => k * step);
  const scores = SMOOTHINGS.map((share) =>
    own.reduce(
      (sum, k) => sum + Math.log((1 - share) * outOfSample[k * count + classes[k]] + share * shares[classes[k]]),
      0,
    ),
  );
  const smoothing = SMOOTHINGS[scores.lastIndexOf(Math.max(...scores))];
  const first = ranks.points.length;
  const binsOf = (k: number): Float64Array =>
    smoothed(outOfSample.subarray(k * count, (k + 1) * count), { shares, smoothing }).subarray(first);
  const cases = own.filter((k) => classes[k] >= first).map((k) => ({ error: errors[k], bins: binsOf(k) }));
  return {
    residuals: { ...residuals, width: residuals.width * calibration(cases, residuals) },
    shares,
    smoothing,
    trees,
  };
}
