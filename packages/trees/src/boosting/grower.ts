import type { Random } from '@oade/core';
import type { Address } from '../kernel.js';
import type { Split } from '../tree.js';
import type { BoostingOptions } from './options.js';
import type { QuestionRows, Sums } from './question-rows.js';
import { PAIR, type Predictor, RECORD } from './workspace.js';

export type GrowthOptions = Pick<BoostingOptions, 'leaves' | 'l2' | 'minWeight' | 'minGain' | 'features'>;

// A gain below this share of its leaf's own score is rounding.
const ROUNDING = 1e-9;

/** Grows trees best-first: each split is the one, over all leaves, that most raises Σ G²/(H + λ). */
export class Grower {
  readonly #predictors: readonly Predictor[];
  readonly #bits: number;
  /** The places of the predictors that this tree may use and that are not bits. */
  #unpacked: number[] = [];
  /** For each leaf, where its sums lie and the gain of its best split. */
  readonly #sums: Address[] = [];
  readonly #gains: number[] = [];

  constructor(
    readonly reached: QuestionRows,
    predictors: number,
    readonly options: GrowthOptions,
    readonly random?: Random,
  ) {
    this.#predictors = reached.workspace.predictors.slice(0, predictors);
    this.#bits = this.#predictors.filter(({ kind }) => kind === 'bit').length;
    this.#allow(() => true);
  }

  #allow(allowed: (place: number) => boolean): void {
    const { i32, at } = this.reached.workspace.kernel;
    this.#unpacked = [];
    for (const [place, { kind, bitsBefore }] of this.#predictors.entries()) {
      if (kind === 'bit') i32[(at.places >> 2) + bitsBefore] = allowed(place) ? place : -1;
      else if (allowed(place)) this.#unpacked.push(place);
    }
  }

  #sumsOf(leaf: number, place: number): Address {
    return this.#sums[leaf] + PAIR * (8 * this.reached.workspace.stride + this.#predictors[place].pairsBefore);
  }

  #binsOf(place: number): number {
    return this.reached.workspace.table.columns[this.#predictors[place].column].bins;
  }

  #count(leaf: number): void {
    const { workspace, leaves } = this.reached;
    const { run, at } = workspace.kernel;
    const { rows, count } = leaves[leaf].training;
    const bytes = (this.#bits + 7) >> 3;
    if (bytes > 0) run.sumBits(rows, count, at.packed, workspace.stride, bytes, at.pairs, at.tables, this.#sums[leaf]);
    for (const place of this.#unpacked) {
      const column = workspace.columnAt(this.#predictors[place].column);
      run.sumCodes(rows, count, column, this.#binsOf(place) + 1, at.pairs, this.#sumsOf(leaf, place));
    }
  }

  /** Counts only the smaller of two new leaves. The other's sums are their parent's less those. */
  #countSiblings(parent: number, child: number): void {
    const { workspace, leaves } = this.reached;
    const { run, at } = workspace.kernel;
    const small = leaves[parent].training.count < leaves[child].training.count ? parent : child;
    const large = parent + child - small;
    this.#sums[large] = this.#sums[parent];
    this.#sums[small] = at.sums + child * workspace.sumsBytes;
    this.#count(small);
    run.subtract(this.#sums[large], this.#sums[small], this.#bits);
    for (const place of this.#unpacked) {
      run.subtract(this.#sumsOf(large, place), this.#sumsOf(small, place), this.#binsOf(place) + 1);
    }
  }

  #search(leaf: number): void {
    const { workspace } = this.reached;
    const {
      quantum,
      kernel: { run, at, i32, f64 },
    } = workspace;
    const [total, best] = [at.totals + PAIR * leaf, at.records + RECORD * leaf];
    const [l2, lightest] = [this.options.l2 / quantum, Math.max(1, this.options.minWeight / quantum)];
    const unsplit = workspace.quanta(total, 0) ** 2 / (workspace.quanta(total, 1) + l2) || 0;
    f64[(best >> 3) + 2] = unsplit * (1 + ROUNDING) + this.options.minGain / quantum;
    i32[(best >> 2) + 6] = -1;
    run.searchBits(this.#sums[leaf], this.#bits, at.places, total, l2, lightest, best);
    for (const place of this.#unpacked) {
      const search = this.#predictors[place].kind === 'levels' ? run.searchLevels : run.searchThresholds;
      search(this.#sumsOf(leaf, place), this.#binsOf(place), place, total, l2, lightest, best);
    }
    this.#gains[leaf] = i32[(best >> 2) + 6] < 0 ? 0 : (f64[(best >> 3) + 2] - unsplit) * quantum;
  }

  /** Divides the rows into the leaves of one tree. */
  grow(): { splits: Split[]; sums: Sums[] } {
    const { reached, options, random } = this;
    const { run, at, i32 } = reached.workspace.kernel;
    if (random && options.features < 1) {
      const ranks = random.permutation(this.#predictors.length);
      this.#allow((place) => ranks[place] < options.features * ranks.length);
    }
    const copyPair = (to: Address, from: Address): unknown => i32.copyWithin(to >> 2, from >> 2, (from + PAIR) >> 2);
    copyPair(at.totals, at.root);
    this.#sums[0] = at.sums;
    this.#count(0);
    this.#search(0);
    const splits: Split[] = [];
    for (let child = 1; child < options.leaves; child++) {
      let parent = 0;
      for (let leaf = 1; leaf < child; leaf++) if (this.#gains[leaf] > this.#gains[parent]) parent = leaf;
      const [gain, best] = [this.#gains[parent], at.records + RECORD * parent];
      if (gain === 0) break;
      const word = best >> 2;
      const split = {
        parent,
        column: this.#predictors[i32[word + 6]].column,
        low: i32[word + 7],
        high: i32[word + 8],
        gain,
      };
      splits.push(split);
      reached.split(split);
      copyPair(at.totals + PAIR * child, best);
      run.subtract(at.totals + PAIR * parent, best, 1);
      if (child + 1 === options.leaves) break;
      this.#countSiblings(parent, child);
      this.#search(parent);
      this.#search(child);
    }
    return { splits, sums: reached.leaves.map((_, leaf) => reached.sumsAt(at.totals + PAIR * leaf)) };
  }
}
