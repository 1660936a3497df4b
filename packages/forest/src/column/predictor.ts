import type { CellDistribution } from '@oade/core';
import { clamp } from '@oade/core/internal';
import { type TreeList, type TreeReader, unpackTrees } from '@oade/trees/internal';
import { CategoryCell, tempered, unfolded } from '../cells/category.js';
import { NumberCell } from '../cells/number.js';
import { Ranks } from '../cells/ranks.js';
import { centreOf, withDoubt } from '../cells/residuals.js';
import type { Layout } from '../layout.js';
import type { Warp } from '../terms.js';
import { anchored } from './anchor.js';
import type { ColumnFacts, FittedColumn } from './fitted.js';
import { splitSums } from './level-sums.js';
import { guessCode, smoothed } from './spread.js';
import { type LevelSums, Target } from './target.js';

/** Some rows, with the column hidden. `guesses` are the base's, and `lines` have all their features. */
export interface Questions {
  readonly count: number;
  readonly lines: Uint8Array;
  readonly guesses: Float32Array;
  readonly anchors: Float32Array;
}

export type Answers = (index: number, temperature?: number) => CellDistribution;

/** One column's trees, ready to answer. */
export class Predictor {
  readonly target: Target;
  readonly facts: ColumnFacts;
  readonly sums: LevelSums;
  /** Each without the rows of its fold. */
  readonly foldSums: readonly LevelSums[];
  readonly trees: readonly TreeList[];
  readonly scores: readonly TreeList[];
  readonly spread: readonly TreeList[];
  readonly ranks?: Ranks;
  /** A category's, which may be more than its classes. */
  readonly levels: number;

  constructor(layout: Layout, column: number, { facts, sums, lists }: FittedColumn) {
    const variable = layout.schema.variables[column];
    const folds = lists.length / 2;
    this.facts = facts;
    this.levels = variable.type === 'category' ? variable.levels : 0;
    this.target = new Target(layout, column, facts);
    const split = splitSums(layout, sums, folds + 1);
    this.sums = split[folds];
    this.foldSums = split.slice(0, folds);
    const unpacked = (some: readonly Uint8Array[], width: number): TreeList[] =>
      some.map((bytes) => unpackTrees(bytes, layout.at.end, width));
    this.trees = unpacked(lists.slice(0, folds), this.target.width);
    this.scores = facts.number ? [] : unpacked(lists.slice(folds), this.target.width);
    this.spread = facts.number ? unpacked(lists.slice(folds), facts.number.shares.length) : [];
    if (variable.type === 'number' && facts.number)
      this.ranks = new Ranks(variable, facts.number.marginal, layout.columns[column].warp as Warp);
  }

  /** By one fold's trees, or else by the average of all. */
  answer(reader: TreeReader, questions: Questions, fold?: number): Answers {
    const { count, lines, guesses } = questions;
    const { width } = this.target;
    const chosen = (lists: readonly TreeList[]): readonly TreeList[] => (fold === undefined ? lists : [lists[fold]]);
    const members = chosen(this.trees).length;
    reader.codes.set(lines);
    const sums = reader.sum(chosen(this.trees), count, width);
    const mixed = new Float64Array(count * width);
    for (let at = 0; at < mixed.length; at++) mixed[at] = this.facts.base * guesses[at] + sums[at] / members;
    if (this.ranks)
      return this.#numbers(
        reader,
        questions,
        anchored(mixed, questions.anchors, this.facts.pull ?? 0),
        this.ranks,
        chosen(this.spread),
      );
    const scores = this.facts.boosted > 0 ? reader.sum(chosen(this.scores), count, width) : undefined;
    for (let row = 0; row < count; row++) this.#finish(mixed, row * width, scores, members);
    return (index, temperature = 1) => {
      const chances = mixed.subarray(index * width, (index + 1) * width);
      return new CategoryCell(unfolded(temperature === 1 ? chances : tempered(chances, temperature), this.levels));
    };
  }

  /** Adds the boosted chances to one row's, sharpens them, and leaves none at 0. */
  #finish(chances: Float64Array, first: number, scores: Float32Array | undefined, members: number): void {
    const { prior, boosted, power, priorShare } = this.facts;
    const { length } = prior;
    if (scores) {
      const oddsOf = (label: number): number =>
        prior[label] * Math.exp(clamp(scores[first + label] / members, -80, 80));
      let all = 0;
      for (let label = 0; label < length; label++) all += oddsOf(label);
      for (let label = 0; label < length; label++) chances[first + label] += (boosted * oddsOf(label)) / all;
    }
    let total = 0;
    for (let label = 0; label < length; label++) {
      chances[first + label] = Math.max(1e-30, chances[first + label]) ** power;
      total += chances[first + label];
    }
    for (let label = 0; label < length; label++) {
      chances[first + label] = ((1 - priorShare) * chances[first + label]) / total + priorShare * prior[label];
    }
  }

  #numbers(
    reader: TreeReader,
    { count, lines }: Questions,
    mixed: Float64Array,
    ranks: Ranks,
    spread: readonly TreeList[],
  ): Answers {
    const { layout, low, high } = this.target;
    const { centre, scale, number } = this.facts;
    const { residuals, shares, smoothing } = number as NonNullable<ColumnFacts['number']>;
    const classes = shares.length;
    const first = ranks.points.length;
    const means = mixed.map((guess) => centre + scale * clamp(guess, low, high));
    const guessRanks = means.map((mean) => ranks.rankOf(mean));
    let sums: Float32Array | undefined;

    const chancesOf = (index: number): Float64Array => {
      if (!sums) {
        reader.codes.set(lines);
        for (let row = 0; row < count; row++)
          reader.codes[row * layout.stride + layout.at.guess] = guessCode(guessRanks[row]);
        sums = reader.sum(spread, count, classes).slice();
      }
      return smoothed(sums.subarray(index * classes, (index + 1) * classes), { shares, smoothing });
    };

    return (index, temperature = 1) => {
      const middle = centreOf(ranks, residuals, guessRanks[index]);
      const own = withDoubt(residuals, lines[index * layout.stride + layout.at.doubt]);
      if (temperature === 1) return new NumberCell(ranks, own, means[index], middle, () => chancesOf(index));
      // The points compete with all the bins together, which narrow.
      const chances = chancesOf(index);
      const inBins = chances.subarray(first).reduce((a, b) => a + b);
      const sharp = tempered([...chances.subarray(0, first), inBins], temperature);
      const narrowed = { ...own, width: own.width * Math.sqrt(temperature) };
      const read = () =>
        chances.map((chance, label) => (label < first ? sharp[label] : (chance * sharp[first]) / inBins));
      return new NumberCell(ranks, narrowed, means[index], middle, read);
    };
  }
}
