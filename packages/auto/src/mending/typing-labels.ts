import type { CellDistribution } from '@oade/core';
import { histogramDistribution, range } from '@oade/core/internal';
import { type LabelColumn, logShareOfPool, type Slip, spellingOf } from '@oade/tables/internal';
import { type Typed, type Typing, WILD_SHARE } from './typing.js';

/** The chances of what is typed in a category. */
export class LabelTyping implements Typing {
  readonly marginal: CellDistribution;
  readonly #spellings: ReturnType<typeof spellingOf>[] = [];

  constructor(readonly column: LabelColumn) {
    const { name, labels, kept } = column;
    const counts: number[] = [];
    for (const [index, { count }] of labels.entries())
      counts[Math.min(index, kept)] = (counts[Math.min(index, kept)] ?? 0) + count;
    const levels = counts.length;
    this.marginal = histogramDistribution({ type: 'category', name, levels }, { edges: range(levels + 1), counts });
  }

  #spellingOf({ value, text }: Typed): ReturnType<typeof spellingOf> {
    if (Number.isNaN(value)) return spellingOf(this.column, text);
    this.#spellings[value] ??= spellingOf(this.column, this.column.labels[value].text, value);
    return this.#spellings[value];
  }

  standsOut(value: number): boolean {
    return Number.isNaN(value) || this.#spellingOf({ value, text: '' }).chance !== undefined;
  }

  slipsOf(typed: Typed): readonly Slip[] {
    return this.#spellingOf(typed).slips;
  }

  chanceOf(cell: CellDistribution, typed: Typed): number {
    const { column, marginal } = this;
    const { chance, slips } = this.#spellingOf(typed);
    if (chance === undefined) return this.chanceOfMeant(cell, typed.value);
    // A new label may be like any other, but is likelier to be a variant of the one that its row suggests.
    const beside = (value: number): number => Math.max(1 / column.labels.length, this.chanceOfMeant(cell, value));
    const ofNew = slips.reduce((total, { value, chanceIfRight }) => total + chanceIfRight * beside(value), chance);
    if (!(column.labels[typed.value]?.count > 1)) return ofNew;
    // Copies in like rows speak for it.
    return ofNew * Math.max(1, this.chanceOfMeant(cell, typed.value) / this.chanceOfMeant(marginal, typed.value));
  }

  chanceOfMeant(cell: CellDistribution, index: number): number {
    return Math.exp(cell.logProb(Math.min(index, this.column.kept)) + logShareOfPool(this.column, index));
  }

  chanceIfMistaken(typed: Typed): number {
    const wild = this.standsOut(typed.value) ? 0 : WILD_SHARE / this.column.labels.length;
    return (1 - WILD_SHARE) * this.chanceOf(this.marginal, typed) + wild;
  }

  tamed(value: number): number {
    return this.standsOut(value) ? Number.NaN : Math.min(value, this.column.kept);
  }

  chanceOfTamed(value: number): number {
    return this.standsOut(value) ? 1 : Math.exp(this.marginal.logProb(this.tamed(value)));
  }

  isRounding(): boolean {
    return false;
  }

  typedOf(ofModel: number): number {
    return ofModel;
  }
}
