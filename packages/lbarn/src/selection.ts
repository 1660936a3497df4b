import { range } from '@oade/core/internal';

export const SELECTIONS = ['individual', 'common', 'forward', 'backward'] as const;

/** How the number of trees is chosen: section 3 of the paper. `forward` and `backward` are its linearized selection. */
export type Selection = (typeof SELECTIONS)[number];

/** A question's log-likelihoods after each stage. */
export interface Curves {
  readonly training: Float64Array;
  readonly valid: Float64Array;
}

const bestOf = (values: Float64Array): number =>
  values.reduce((best, value, t) => (value > values[best] ? t : best), 0);

/** The sum over questions at each stage. One that stopped early keeps its last value. */
export function totalCurve(curves: readonly Float64Array[]): Float64Array {
  const totals = new Float64Array(curves.reduce((most, { length }) => Math.max(most, length), 1));
  for (const curve of curves) for (let t = 0; t < totals.length; t++) totals[t] += curve[Math.min(t, curve.length - 1)];
  return totals;
}

/**
 * Greedily adding the tree that gains most takes trees in falling order of the least gain up to them in their question.
 * Greedily removing the one that gains least leaves them in falling order of the greatest gain from them on.
 */
function priorities({ training }: Curves, forward: boolean): number[] {
  const gains = range(training.length - 1).map((t) => training[t + 1] - training[t]);
  if (forward) for (let t = 1; t < gains.length; t++) gains[t] = Math.min(gains[t], gains[t - 1]);
  else for (let t = gains.length - 2; t >= 0; t--) gains[t] = Math.max(gains[t], gains[t + 1]);
  return gains;
}

function linearized(curves: readonly Curves[], forward: boolean): number[] {
  const line = curves
    .flatMap((curve, question) => priorities(curve, forward).map((priority, t) => ({ question, t, priority })))
    .sort((a, b) => b.priority - a.priority);
  const totals = new Float64Array(line.length + 1);
  for (const [s, { question, t }] of line.entries()) {
    totals[s + 1] = totals[s] + curves[question].valid[t + 1] - curves[question].valid[t];
  }
  const stages = curves.map(() => 0);
  for (const { question } of line.slice(0, bestOf(totals))) stages[question]++;
  return stages;
}

/** The last stage to keep for each question. */
export function select(curves: readonly Curves[], selection: Selection): number[] {
  if (selection === 'individual') return curves.map(({ valid }) => bestOf(valid));
  if (selection !== 'common') return linearized(curves, selection === 'forward');
  const best = bestOf(totalCurve(curves.map(({ valid }) => valid)));
  return curves.map(({ valid }) => Math.min(best, valid.length - 1));
}
