import { type Kernel, openKernel } from '../kernel.js';
import type { TreeList } from './tree-list.js';

/** A node's jump has 16 bits. */
const MOST_EXAMPLES_A_TREE = 32_768;
const ONE = 65_536;
/** Deeper than any tree of so many examples grows, but by peeling off one at a time. */
const MOST_DEPTH = 48;

/** The examples that trees learn from. A row has several, side by side, and the rows come fold by fold. */
export interface Examples {
  /** Rows past the last fold are only predicted. */
  readonly rows: number;
  readonly copies: number;
  /** The extra chance of a row's first example. */
  readonly favour: number;
  /** The row at which each fold starts, and then where the last one ends. */
  readonly folds: readonly number[];
}

export interface TreeShape {
  /** How much each feature's splits count for. Those past the end are not used. */
  readonly features: Float32Array;
  /** The share of them that a node tries, and the thresholds that it draws for each. */
  readonly tried: number;
  readonly draws: number;
  /** The fewest examples in a leaf. */
  readonly leaf: number;
  readonly depth?: number;
  /** The share of the rows that a tree sees. */
  readonly sampled: number;
}

interface Room {
  readonly examples: number;
  /** The bytes in an example's line of codes: a multiple of 16, up to 256. */
  readonly stride: number;
  /** The most outputs of an example, and the most scores of it that boosting keeps over all folds. */
  readonly width: number;
  readonly scores: number;
}

function regionsOf({ examples, stride, width, scores }: Room) {
  const [padded, nodes] = [examples + 4, 2 * Math.min(examples, MOST_EXAMPLES_A_TREE) + 2];
  return {
    codes: padded * stride,
    weights: 4 * 256,
    direction: 4 * 256,
    rows: 4 * padded,
    drawn: 4 * padded,
    scratch: 4 * padded + 256,
    leaves: 4 * padded,
    targets: 4 * padded,
    gradients: 4 * padded,
    tree: 4 * nodes,
    sizes: 4 * nodes,
    starts: 4 * nodes,
    entries: 4 * nodes,
    steps: 4 * 1024 * Math.min(scores, 64),
    outputs: 4 * padded * width,
    scores: 4 * padded * scores,
  };
}

/** The kernel's memory, laid out for growing random trees on one set of examples at a time. */
export class Nursery {
  /** The examples' lines, for the caller to fill. */
  readonly codes: Uint8Array;
  #examples: Examples = { rows: 0, copies: 1, favour: 0, folds: [0] };
  #rowCount = 0;
  #nodeCount = 0;

  private constructor(
    readonly kernel: Kernel<keyof ReturnType<typeof regionsOf>>,
    readonly stride: number,
    examples: number,
  ) {
    const { run, at, u8 } = kernel;
    this.codes = u8.subarray(at.codes, at.codes + examples * stride);
    run.useExamples(at.codes, stride, at.weights, at.scratch, at.tree, at.sizes);
  }

  static async open(room: Room): Promise<Nursery> {
    return new Nursery(await openKernel(() => regionsOf(room)), room.stride, room.examples);
  }

  get examples(): Examples {
    return this.#examples;
  }

  /** Says what the codes now are, and seeds the trees. */
  begin(examples: Examples, seed: number): void {
    this.#examples = examples;
    this.kernel.run.seedRandom(seed);
  }

  /** The rows that trees see from now on. For targets that are classes, they must come class by class. */
  useRows(rows: Int32Array): void {
    this.kernel.i32.set(rows, this.kernel.at.rows / 4);
    this.#rowCount = rows.length;
  }

  /** Draws one tree's examples, and returns how many there are. */
  draw({ sampled }: TreeShape): number {
    const { run, at } = this.kernel;
    const { copies, favour } = this.#examples;
    const share = Math.min(sampled, (0.95 * MOST_EXAMPLES_A_TREE) / this.#rowCount);
    const draw = (chance: number): number =>
      run.drawExamples(at.rows, this.#rowCount, copies, chance, favour * ONE, at.drawn);
    return Math.min(draw(Math.ceil(share * ONE)) || draw(ONE), MOST_EXAMPLES_A_TREE);
  }

  /** Grows a tree on the drawn examples, and returns its number of nodes. */
  grow(count: number, targets: number, areClasses: boolean, shape: TreeShape): number {
    const { run, at, f32 } = this.kernel;
    const { features, leaf, depth = MOST_DEPTH, tried, draws } = shape;
    f32.fill(0, at.weights / 4, at.weights / 4 + this.stride).set(features, at.weights / 4);
    this.#nodeCount = run.growTree(
      at.drawn,
      count,
      features.length,
      targets,
      areClasses,
      leaf,
      depth,
      tried * ONE,
      draws,
    );
    return this.#nodeCount;
  }

  /** Finds the last tree's leaf for the examples of the rows start … end − 1, and returns how many those are. */
  descend(start: number, end: number): number {
    const { run, at } = this.kernel;
    const { copies } = this.#examples;
    run.findLeaves(
      at.tree,
      at.tree,
      at.codes + start * copies * this.stride,
      this.stride,
      (end - start) * copies,
      at.leaves,
    );
    return (end - start) * copies;
  }

  /** A copy of the last tree, whose entries are in place. */
  harvest(): TreeList {
    const { at, i32 } = this.kernel;
    const starts = at.starts / 4;
    const counts = new Int32Array(this.#nodeCount);
    for (let node = 0; node < counts.length; node++) counts[node] = i32[starts + node + 1] - i32[starts + node];
    return {
      nodes: i32.slice(at.tree / 4, at.tree / 4 + counts.length),
      counts,
      entries: i32.slice(at.entries / 4, at.entries / 4 + 2 * i32[starts + counts.length]),
    };
  }
}

/** What a learner gives: for each fold, trees that never saw it; and for each example, what those trees say. With one fold, they saw all. */
export interface Learnt {
  readonly members: readonly TreeList[];
  /** [examples, outputs] */
  readonly outOfSample: Float32Array;
}

/** The rows that a fold's trees learn from. With one fold, that is all of them. */
export function rowsOutside({ folds }: Examples, fold: number, order: Int32Array): Int32Array {
  const isAlone = folds[fold + 1] - folds[fold] === order.length;
  return isAlone ? order : order.filter((row) => row < folds[fold] || row >= folds[fold + 1]);
}

/** The rows that a fold's trees predict. The last also takes those past all folds. */
export const spanOf = ({ folds, rows }: Examples, fold: number): [start: number, end: number] => [
  folds[fold],
  fold === folds.length - 2 ? rows : folds[fold + 1],
];
