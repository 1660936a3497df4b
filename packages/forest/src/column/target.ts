import type { CategoryVariable } from '@oade/core';
import { clamp, ordinaryPart } from '@oade/core/internal';
import type { Layout } from '../layout.js';
import { chanceOf, meanOfTerm } from '../terms.js';
import { type Anchor, anchorOf } from './anchor.js';

/** What is known of a target before any tree. */
export interface Outline {
  /** A number is predicted in units of `scale` from its `centre`. */
  readonly centre: number;
  readonly scale: number;
  /** A category's share of each class. */
  readonly prior: readonly number[];
}

/** For each wide category and each of its levels, the sum of the target's first term, and then how many cells that is of. */
export type LevelSums = readonly Float32Array[];

/** An output has a byte. The last class takes all the levels that are left. */
export const MOST_CLASSES = 256;
/** The cells' worth of the base's guess in a level's mean. */
export const SHRINKAGE = 0.5;
/** The base gives a class at least this share of its prior. */
export const LEAST_ODDS = 0.05;

export const classesOf = ({ levels }: CategoryVariable): number => Math.min(levels, MOST_CLASSES);

/** One column as the trees see it: its own features in a line, and the base's guess of it. */
export class Target {
  /** The outputs that its trees have: 1 for a number. */
  readonly width: number;
  readonly isCategory: boolean;
  /** For each class, its mark, or −1; and its share of the classes that have none. */
  readonly marks: Int32Array;
  readonly unmarked: Float64Array;
  readonly low: number;
  readonly high: number;
  /** Set for a number that has neighbours. */
  readonly anchor?: Anchor;

  constructor(
    readonly layout: Layout,
    readonly column: number,
    readonly outline: Outline,
  ) {
    const variable = layout.schema.variables[column];
    const { prior } = outline;
    this.isCategory = variable.type === 'category';
    this.width = variable.type === 'category' ? classesOf(variable) : 1;
    this.marks = Int32Array.from(prior, (_, label) => layout.columns[column].marks.indexOf(label));
    const rest = prior.reduce((total, share, label) => total + (this.marks[label] < 0 ? share : 0), 0);
    this.unmarked = Float64Array.from(prior, (share, label) => (this.marks[label] < 0 ? share / rest : 0));
    const { min, max } = variable.type === 'number' ? ordinaryPart(variable) : { min: 0, max: 0 };
    this.low = (min - outline.centre) / outline.scale;
    this.high = (max - outline.centre) / outline.scale;
    this.anchor = anchorOf(layout, column);
  }

  /** Completes a line. The row's terms and their variances start at `first`. */
  writeLine(
    terms: Float64Array,
    variances: Float64Array,
    first: number,
    sums: LevelSums,
    codes: Uint8Array,
    line: number,
  ): void {
    const { layout, column } = this;
    const { at, starts } = layout;
    const own = starts[column];
    let variance = 0;
    for (let term = own; term < starts[column + 1]; term++) variance += variances[first + term];
    // The base knows only the usual gap.
    variance *= Math.sqrt(this.anchor?.variance(terms, variances, first) || 1);
    codes[line + at.doubt] = clamp(250.5 + 20 * Math.log(variance / (starts[column + 1] - own)), 0, 255);
    codes[line + at.guess] = codes[line + own];
    for (let k = 0; k < sums.length; k++) {
      const level = 2 * codes[line + at.levels + k];
      const mean = (sums[k][level] + SHRINKAGE * terms[first + own]) / (sums[k][level + 1] + SHRINKAGE);
      codes[line + at.means + k] = layout.codeOf(own, mean);
    }
  }

  /** Writes what `anchored` needs for the guess at `index`. */
  writeAnchor(terms: Float64Array, variances: Float64Array, first: number, anchors: Float32Array, index: number): void {
    const { anchor, outline, layout, column } = this;
    if (!anchor) return;
    anchors[2 * index] = (anchor.guess(terms, first) - outline.centre) / outline.scale;
    anchors[2 * index + 1] = variances[first + layout.starts[column]] / anchor.variance(terms, variances, first);
  }

  /** Writes the base's guess, from `at` on: a number in its units, or each class's chance. */
  writeGuess(terms: Float64Array, variances: Float64Array, first: number, guesses: Float32Array, at: number): void {
    const { warp, shares } = this.layout.columns[this.column];
    const { centre, scale, prior } = this.outline;
    const own = first + this.layout.starts[this.column];
    if (warp) {
      const mean = meanOfTerm(terms[own], variances[own], warp);
      guesses[at] = clamp((mean - centre) / scale, this.low, this.high);
      return;
    }
    let rest = 1;
    for (let mark = 0; mark < shares.length; mark++) rest -= chanceOf(terms[own + mark], shares[mark]);
    let total = 0;
    for (let label = 0; label < prior.length; label++) {
      const mark = this.marks[label];
      const chance = mark < 0 ? rest * this.unmarked[label] : chanceOf(terms[own + mark], shares[mark]);
      guesses[at + label] = Math.max(LEAST_ODDS * prior[label], chance);
      total += guesses[at + label];
    }
    for (let label = 0; label < prior.length; label++) guesses[at + label] /= total;
  }
}
