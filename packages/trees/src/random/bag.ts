import { range } from '@oade/core/internal';
import { type Learnt, type Nursery, rowsOutside, spanOf, type TreeShape } from './nursery.js';
import { joinTrees, scaleTrees, type TreeList } from './tree-list.js';

/** A number for each example, or one of so many classes, which all of a row's examples share. */
export interface Targets {
  readonly values: Float32Array;
  readonly classes?: number;
}

/** The rows of all folds. With classes, they come class by class. */
export function rowsInTurn({ examples: { folds, copies } }: Nursery, { values, classes }: Targets): Int32Array {
  const rows = new Int32Array(folds[folds.length - 1]).map((_, row) => row);
  if (classes === undefined) return rows;
  const next = new Int32Array(classes + 1);
  for (const row of rows) next[values[row * copies] + 1]++;
  for (let k = 0; k < classes; k++) next[k + 1] += next[k];
  const sorted = new Int32Array(rows.length);
  for (const row of rows) sorted[next[values[row * copies]]++] = row;
  return sorted;
}

/** For each fold, the average of so many trees. A leaf holds its mean, or its classes' shares. */
export function bag(nursery: Nursery, targets: Targets, trees: number, shape: TreeShape): Learnt {
  const { kernel, examples } = nursery;
  const { run, at, f32 } = kernel;
  const { values, classes } = targets;
  const width = classes ?? 1;
  const outputs = f32.subarray(at.outputs / 4, at.outputs / 4 + values.length * width).fill(0);
  f32.set(values, at.targets / 4);
  const order = rowsInTurn(nursery, targets);
  const members = range(examples.folds.length - 1).map((fold) => {
    nursery.useRows(rowsOutside(examples, fold, order));
    const [start, end] = spanOf(examples, fold);
    const grown = range(trees).map(() => {
      const nodes = nursery.grow(nursery.draw(shape), at.targets, classes !== undefined, shape);
      if (classes === undefined)
        run.meanEntries(at.tree, nodes, at.sizes, at.drawn, at.targets, 0, 1, at.starts, at.entries);
      else run.shareEntries(at.tree, nodes, at.sizes, at.drawn, at.targets, at.starts, at.entries);
      const first = at.outputs + 4 * start * examples.copies * width;
      run.addEntries(at.leaves, nursery.descend(start, end), at.starts, at.entries, first, width);
      return nursery.harvest();
    });
    return scaleTrees(joinTrees(grown), 1 / trees);
  });
  for (let k = 0; k < outputs.length; k++) outputs[k] /= trees;
  return { members, outOfSample: outputs.slice() };
}

/** One tree on all rows, whose splits follow `targets` and whose leaves hold the shares of `classes`. */
export function lendingTree(
  nursery: Nursery,
  targets: Targets,
  classes: Required<Targets>,
  shape: TreeShape,
): TreeList {
  const { run, at, f32 } = nursery.kernel;
  f32.set(targets.values, at.gradients / 4);
  f32.set(classes.values, at.targets / 4);
  nursery.useRows(rowsInTurn(nursery, classes));
  const nodes = nursery.grow(nursery.draw(shape), at.gradients, targets.classes !== undefined, shape);
  run.shareEntries(at.tree, nodes, at.sizes, at.drawn, at.targets, at.starts, at.entries);
  return nursery.harvest();
}
