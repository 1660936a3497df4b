import { clamp, range } from '@oade/core/internal';
import type { Tree } from '../tree.js';
import type { QuestionRows, Sums } from './question-rows.js';

const MAX_SWEEPS = 30;
// In nats a row.
const CONVERGED = 1e-5;
// A Newton step from far away overshoots.
const limited = (step: number): number => clamp(step || 0, -2, 2);

/** One predictor's part of the log-odds: a weight for each code. A number's weights are a slope times its scores. */
interface Term {
  readonly column: number;
  readonly scores: readonly number[];
  readonly weights: number[];
  slope: number;
}

/** A Newton step on a term's penalised likelihood, as the change for each code. */
function improve(term: Term, sums: readonly Sums[], ridge: number): number[] {
  let [gradient, hessian] = [-ridge * term.slope, ridge];
  for (const [code, score] of term.scores.entries()) {
    gradient += score * sums[code].gradient;
    hessian += score * score * sums[code].hessian;
  }
  const turn = limited(gradient / hessian);
  term.slope += turn;
  return sums.map((ofCode, code) => {
    const free = limited((ofCode.gradient - ridge * term.weights[code]) / (ofCode.hessian + ridge));
    const step = code < term.scores.length ? turn * term.scores[code] : free;
    term.weights[code] += step;
    return step;
  });
}

/** A tree with one leaf for each code. */
function treeOf({ column, weights }: Term): Tree {
  const codes = range(weights.length).filter((code) => code > 0 && weights[code] !== weights[0]);
  return {
    splits: codes.map((code) => ({ parent: 0, column, low: code, high: code, gain: 0 })),
    values: [0, ...codes].map((code) => weights[code]),
  };
}

/**
 * Adds a ridge logistic regression on the first predictors to the rows, by cyclic coordinate descent. It is returned as
 * trees, so that nothing else needs to know of it.
 */
export function logisticStart(reached: QuestionRows, predictors: number, ridge: number): Tree[] {
  const { workspace, all } = reached;
  const terms = workspace.predictors.slice(0, predictors).map(({ column }): Term => {
    const { bins, scores = [] } = workspace.table.columns[column];
    return { column, scores, weights: Array(bins + 1).fill(0), slope: 0 };
  });
  let intercept = 0;
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    const before = reached.training;
    for (const term of terms) {
      const column = workspace.columnAt(term.column);
      reached.addByCode(column, improve(term, reached.sumsBy(column, term.weights.length, all.training), ridge));
    }
    const { gradient, hessian } = reached.sumsOf(all.training);
    const step = limited((gradient - ridge * intercept) / (hessian + ridge));
    intercept += step;
    reached.addToLeaves([step]);
    if (Math.abs(reached.training - before) <= CONVERGED * all.training.count) break;
  }
  return [{ splits: [], values: [intercept] }, ...terms.map(treeOf)];
}
