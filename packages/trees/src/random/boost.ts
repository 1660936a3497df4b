import type { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { rowsInTurn, type Targets } from './bag.js';
import { type Learnt, type Nursery, rowsOutside, spanOf, type TreeShape } from './nursery.js';
import { joinTrees, type TreeList, valuesOf } from './tree-list.js';

export interface Boosting extends TreeShape {
  readonly depth: number;
  readonly rounds: number;
  readonly rate: number;
  /** Added to a leaf's count, or to its curvature. */
  readonly damping: number;
  /** It stops after so many rounds without a gain on the folds that are left out. */
  readonly patience: number;
  /** And once this says so. */
  isLate(): boolean;
}

/** One kind of loss. Each fold has its own scores for all examples. */
interface Loss {
  /** Adds a tree to a fold's scores. */
  step(fold: number): TreeList;
  /** The squared error of the first examples of the rows start … end − 1 under a fold's scores. */
  error(fold: number, start: number, end: number): number;
  /** For all of their examples: [examples, outputs]. */
  guesses(fold: number, start: number, end: number): Float32Array;
}

const ROUNDS_A_CHECK = 4;
/** A smaller gain, as a share of the error, is not worth the trees. */
const LEAST_GAIN = 3e-4;
const NO_CLASS = -1e4;

export const paddedWidth = (classes: number): number => 4 * Math.ceil(classes / 4);

function squaredLoss(nursery: Nursery, values: Float32Array, settings: Boosting): Loss {
  const { run, at, f32 } = nursery.kernel;
  const { rows, copies, folds } = nursery.examples;
  const residualsOf = (fold: number, row = 0): number => at.scores + 4 * (fold * values.length + row * copies);
  for (let fold = 0; fold < folds.length - 1; fold++) f32.set(values, residualsOf(fold) / 4);
  return {
    step(fold): TreeList {
      const residuals = residualsOf(fold);
      const nodes = nursery.grow(nursery.draw(settings), residuals, false, settings);
      run.meanEntries(
        at.tree,
        nodes,
        at.sizes,
        at.drawn,
        residuals,
        settings.damping,
        settings.rate,
        at.starts,
        at.entries,
      );
      run.subtractLeaves(at.leaves, nursery.descend(0, rows), at.starts, at.entries, residuals);
      return nursery.harvest();
    },
    error: (fold, start, end) => run.sumOfSquares(residualsOf(fold, start), (end - start) * copies, copies),
    guesses(fold, start, end): Float32Array {
      const guesses = values.slice(start * copies, end * copies);
      for (let k = 0, from = residualsOf(fold, start) / 4; k < guesses.length; k++) guesses[k] -= f32[from + k];
      return guesses;
    },
  };
}

/** Each round splits on the gradient of one class against another, and its leaves move the scores of all. */
function softmaxLoss(
  nursery: Nursery,
  { values, classes = 1 }: Targets,
  start: readonly number[],
  settings: Boosting,
  random: Random,
): Loss {
  const { run, at, f32, i32 } = nursery.kernel;
  const { rows, copies, folds } = nursery.examples;
  const width = paddedWidth(classes);
  const scoresOf = (fold: number, row = 0): number => at.scores + 4 * width * (fold * values.length + row * copies);
  f32.set(values, at.targets / 4);
  const first = f32.subarray(at.scores / 4, scoresOf(1) / 4).fill(NO_CLASS);
  for (let k = 0; k < values.length; k++) for (let c = 0; c < classes; c++) first[k * width + c] = start[c];
  for (let fold = 1; fold < folds.length - 1; fold++) f32.set(first, scoresOf(fold) / 4);
  const errorOf = (fold: number, from: number, end: number, step: number): number =>
    run.classErrors(
      (end - from) * copies,
      step,
      scoresOf(fold, from),
      width,
      at.targets + 4 * from * copies,
      at.outputs,
    );
  const anyClass = (): number => values[random.integer(values.length)];

  function leavesOf(nodeCount: number): TreeList {
    const nodes = i32.slice(at.tree / 4, at.tree / 4 + nodeCount);
    const counts = nodes.map((node) => (node === 0 ? classes : 0));
    const tree = { nodes, counts, entries: new Int32Array((nodeCount + 1) * classes) };
    const steps = valuesOf(tree);
    for (let node = 0, next = 0; node < nodeCount; node++) {
      for (let c = 0; c < counts[node]; c++, next += 2) {
        tree.entries[next] = c;
        steps[next + 1] = f32[at.steps / 4 + node * width + c];
      }
    }
    return tree;
  }

  return {
    step(fold): TreeList {
      const direction = f32.subarray(at.direction / 4, at.direction / 4 + width).fill(0);
      direction[random.integer(classes)] = -1;
      direction[anyClass()] = 1;
      const count = nursery.draw(settings);
      run.classGradients(at.drawn, count, scoresOf(fold), width, at.targets, at.direction, at.outputs, at.gradients);
      const nodes = nursery.grow(count, at.gradients, false, settings);
      run.classSteps(
        at.tree,
        nodes,
        at.sizes,
        at.drawn,
        width,
        at.targets,
        at.outputs,
        settings.damping,
        settings.rate,
        at.steps,
      );
      run.addSteps(at.leaves, nursery.descend(0, rows), at.steps, width, scoresOf(fold));
      return leavesOf(nodes);
    },
    error: (fold, from, end) => errorOf(fold, from, end, copies),
    guesses(fold, from, end): Float32Array {
      errorOf(fold, from, end, 1);
      const chances = new Float32Array((end - from) * copies * classes);
      for (let k = 0, to = 0; to < chances.length; k++)
        for (let c = 0; c < classes; c++) chances[to++] = f32[at.outputs / 4 + k * width + c];
      return chances;
    },
  };
}

/**
 * Gradient boosting of random trees, for all folds in step, so that all rows choose the number of rounds. Classes start
 * from the scores in `start`, and their guesses are chances.
 */
export function boost(
  nursery: Nursery,
  targets: Targets,
  start: readonly number[],
  settings: Boosting,
  random: Random,
): Learnt & { rounds: number } {
  const { examples } = nursery;
  const { values, classes } = targets;
  const loss = classes
    ? softmaxLoss(nursery, targets, start, settings, random)
    : squaredLoss(nursery, values, settings);
  const folds = range(examples.folds.length - 1);
  const order = rowsInTurn(nursery, { values });
  const rows = folds.map((fold) => rowsOutside(examples, fold, order));
  const grown = folds.map((): TreeList[] => []);
  const outOfSample = new Float32Array(values.length * (classes ?? 1));
  let best = { rounds: 0, error: Infinity };
  const patience = Math.max(ROUNDS_A_CHECK, settings.patience);
  for (let round = 0; ; round += ROUNDS_A_CHECK) {
    const error = folds.reduce(
      (total, fold) => total + loss.error(fold, examples.folds[fold], examples.folds[fold + 1]),
      0,
    );
    if (error < best.error * (1 - LEAST_GAIN)) {
      best = { rounds: round, error };
      for (const fold of folds) {
        const span = spanOf(examples, fold);
        outOfSample.set(loss.guesses(fold, ...span), span[0] * examples.copies * (classes ?? 1));
      }
    }
    if (round >= settings.rounds || round + ROUNDS_A_CHECK - best.rounds > patience || settings.isLate()) break;
    for (const fold of folds) {
      nursery.useRows(rows[fold]);
      for (let k = 0; k < ROUNDS_A_CHECK; k++) grown[fold].push(loss.step(fold));
    }
  }
  return { members: grown.map((trees) => joinTrees(trees.slice(0, best.rounds))), outOfSample, rounds: best.rounds };
}
