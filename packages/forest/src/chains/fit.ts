// Chains draw whole rows, one tree for each cell. A leaf lends the class of one of its rows, as in synthpop (Nowok, Raab
// and Dibben, 2016), and a number is then moved by the difference between the two rows' linear guesses.
import type { Random, Rows } from '@oade/core';
import { breathe, clamp, columnOf, range, sweep } from '@oade/core/internal';
import { lendingTree, Nursery, packTrees } from '@oade/trees/internal';
import type { Ranks } from '../cells/ranks.js';
import { classCount, fitResiduals, type Residuals } from '../cells/residuals.js';
import type { Forest } from '../conditioner.js';
import type { Layout } from '../layout.js';
import { unwarped, type Warp } from '../terms.js';
import { ChainLines } from './lines.js';

export interface Step {
  /** Of the column's first term on each earlier term. */
  readonly slopes: Float32Array;
  readonly residuals?: Residuals;
  readonly tree: Uint8Array;
}

export interface Chain {
  readonly order: Int32Array;
  readonly steps: readonly Step[];
}

const RIDGE = 0.3;
const MOST_BINS = 160;
const ROWS_A_BIN = 5;
const THRESHOLDS = 4;
/** The spread of the noise that makes each chain's order its own, on a scale of the log of a column's values. */
const SHUFFLE = 0.7;

/** Where a guess explains little, moving by it only blurs what the tree has found. */
const trust = (explained: number): number => (explained > 0.8 ? 1 : explained > 0.5 ? 0.5 : 0);

export const rankOfGuess = (ranks: Ranks, warp: Warp, guess: number): number => ranks.rankOf(unwarped(guess, warp));

/** Columns with few values first, roughly: they split the rows best, and are the hardest to match afterwards. */
export function chainOrders(rows: Rows, count: number, random: Random): Int32Array[] {
  const sizes = range(rows.width).map((column) => Math.log(new Set(columnOf(rows, column)).size));
  return range(count).map(() => {
    const keys = sizes.map((size) => size + SHUFFLE * random.normal());
    return Int32Array.from(range(rows.width).sort((a, b) => keys[a] - keys[b]));
  });
}

/** Σ x xᵀ of the terms, with a ridge. Their means are 0, or nearly. */
function scatterOf(layout: Layout, rows: Rows): Float64Array {
  const { size } = layout;
  const terms = layout.termsOf(rows).map((term) => term || 0);
  const scatter = new Float64Array(size * size);
  for (let row = 0; row < rows.count; row++) {
    for (let a = 0; a < size; a++) {
      const x = terms[row * size + a];
      for (let b = 0; b <= a; b++) scatter[a * size + b] += x * terms[row * size + b];
    }
  }
  for (let a = 0; a < size; a++) {
    scatter[a * size + a] += RIDGE;
    for (let b = 0; b < a; b++) scatter[b * size + a] = scatter[a * size + b];
  }
  return scatter;
}

/** Splits follow these, so that a long tail counts for no more than the rest. */
function midRanksOf(cells: Float64Array): Float32Array {
  const middles = new Map<number, number>();
  for (const [k, cell] of cells.toSorted().entries()) middles.set(cell, (middles.get(cell) ?? k) + 0.5);
  return Float32Array.from(cells, (cell) => (middles.get(cell) as number) / cells.length);
}

/** `rows` have no blanks. */
export async function fitChains(
  { layout, predictors }: Forest,
  rows: Rows,
  orders: readonly Int32Array[],
  donors: number,
  random: Random,
): Promise<Chain[]> {
  const { size, stride, starts, at } = layout;
  const { count } = rows;
  const nursery = await Nursery.open({ examples: count, stride, width: 1, scores: 1 });
  nursery.begin({ rows: count, copies: 1, favour: 0, folds: [0, count] }, random.integer(2 ** 31));
  const scatter = scatterOf(layout, rows);
  const midRanks = range(rows.width).map((column) => midRanksOf(columnOf(rows, column)));
  const bins = Math.round(clamp(count / ROWS_A_BIN, 1, MOST_BINS));
  const binning = { quantiles: range(bins - 1).map((k) => (k + 1) / bins), trust };
  const shape = {
    features: new Float32Array(at.cells).fill(1),
    tried: 1,
    draws: THRESHOLDS,
    leaf: donors,
    sampled: 1,
  };

  function stepOf(lines: ChainLines, swept: Float64Array, column: number, cells: Float64Array): Step {
    const predictor = predictors[column];
    const { ranks, target } = predictor;
    const slopes = new Float32Array(size);
    for (const term of lines.shown) slopes[term] = swept[term * size + starts[column]];
    const guesses = lines.aimAt(predictor, slopes);
    nursery.codes.set(lines.codes);
    if (!ranks) {
      const labels = {
        values: Float32Array.from(cells, (code) => Math.min(code, target.width - 1)),
        classes: target.width,
      };
      const tree = lendingTree(nursery, labels, labels, shape);
      return { slopes, tree: packTrees(tree, target.width) };
    }
    const guessRanks = guesses.map((guess) => rankOfGuess(ranks, layout.columns[column].warp as Warp, guess));
    const { residuals, classes } = fitResiduals(ranks, cells, guessRanks, binning, random);
    const labels = { values: classes, classes: classCount(ranks, residuals) };
    const tree = lendingTree(nursery, { values: midRanks[column] }, labels, shape);
    return { slopes, residuals, tree: packTrees(tree, labels.classes) };
  }

  const chains: Chain[] = [];
  for (const order of orders) {
    const lines = new ChainLines(layout, count);
    const swept = scatter.slice();
    const steps = Array.from(order, (column) => {
      const cells = columnOf(rows, column);
      const step = stepOf(lines, swept, column, cells);
      lines.show(column, cells);
      for (let term = starts[column]; term < starts[column + 1]; term++) sweep(swept, size, term);
      return step;
    });
    chains.push({ order, steps });
    await breathe();
  }
  return chains;
}
