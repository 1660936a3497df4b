import { range } from '@oade/core/internal';
import { type Binned, BLANK, VALUE_BINS } from './bins.js';
import { treeGrower } from './grow.js';
import { branchesOf, type Tree } from './model.js';

/** About how many cells are read for the roots of all trees. */
const WORK = 1e7;
const FEWEST_CAUSES = 8;

export interface Explained {
  readonly column: number;
  readonly tree: Tree<number, null>;
}

/** 1 for a column and for all whose blanks depend on it, however indirectly. */
function downstreamOf(column: number, effects: readonly number[][]): Uint8Array {
  const reached = new Uint8Array(effects.length);
  reached[column] = 1;
  const queue = [column];
  for (const cause of queue) {
    for (const effect of effects[cause]) {
      if (!reached[effect]) queue.push(effect);
      reached[effect] = 1;
    }
  }
  return reached;
}

/** All columns, each after its causes. */
function causesFirst(effects: readonly number[][]): number[] {
  const waiting = new Int32Array(effects.length);
  for (const effect of effects.flat()) waiting[effect]++;
  const order = range(effects.length).filter((column) => waiting[column] === 0);
  for (const cause of order) for (const effect of effects[cause]) if (--waiting[effect] === 0) order.push(effect);
  return order;
}

/**
 * A tree for each column that has blanks, each after its causes. A column may read any other that does not depend on
 * it. The gappiest choose first, so a drop-out's later waves read the earlier ones.
 */
export function findCauses(columns: readonly Binned[]): Explained[] {
  const width = columns.length;
  const blanks = columns.map(({ bins }) => bins.reduce((total, bin) => total + Number(bin === BLANK), 0));
  const targets = range(width)
    .filter((column) => blanks[column] > 0)
    .sort((a, b) => blanks[b] - blanks[a]);
  const grow = treeGrower(columns, targets.length);
  // Where not all pairs can be tried, the first columns search the whole table. The others try what those found, and
  // their own neighbours.
  const pairs = WORK / (columns[0].bins.length + 2 * VALUE_BINS);
  const thorough = pairs >= targets.length * width ? targets.length : pairs / 2 / width;
  const reach = Math.ceil(Math.max(FEWEST_CAUSES, pairs / 2 / targets.length) / 4);
  const found = new Set<number>();
  const shortlist = (target: number): number[] => [
    ...new Set([...range(2 * reach + 1).map((k) => target - reach + k), ...found]),
  ];

  const effects = columns.map((): number[] => []);
  const trees = new Map<number, Explained>();
  for (const [rank, column] of targets.entries()) {
    const barred = downstreamOf(column, effects);
    const tree = grow(
      column,
      (rank < thorough ? range(width) : shortlist(column)).filter((cause) => barred[cause] === 0),
    );
    trees.set(column, { column, tree });
    for (const { cause } of branchesOf(tree)) {
      effects[cause].push(column);
      if (found.size < 2 * reach) found.add(cause);
    }
  }
  return causesFirst(effects).flatMap((column) => trees.get(column) ?? []);
}
