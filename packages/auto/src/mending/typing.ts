import type { CellDistribution } from '@oade/core';
import type { Slip } from '@oade/tables/internal';

/** A cell as it was typed. Its value is a number, a date's seconds or the index of a label, or NaN if it cannot be read. */
export interface Typed {
  readonly value: number;
  readonly text: string;
}

/**
 * The chances of what is typed in one column. A model that was fitted to a table has learned its slips too, so what
 * training saw only a few times is judged here, and not by the model.
 */
export interface Typing {
  /** The distribution of a cell of which nothing is known. */
  readonly marginal: CellDistribution;
  /** Whether a value is rare enough to be a slip, whatever its row. */
  standsOut(value: number): boolean;
  slipsOf(typed: Typed): readonly Slip[];
  /** P(what is typed is right), for a cell that the model gives this distribution. In doubt, it errs high. */
  chanceOf(cell: CellDistribution, typed: Typed): number;
  /** P(another value was meant). In doubt, it errs low. */
  chanceOfMeant(cell: CellDistribution, value: number): number;
  /** P(this is typed | the cell holds a mistake of no known kind). */
  chanceIfMistaken(typed: Typed): number;
  /** The model's number that stands for a value in the rest of its row, so that an absurd one does not upset the others. */
  tamed(value: number): number;
  /** The model's own P(that number | nothing). */
  chanceOfTamed(value: number): number;
  /** Whether two values differ only as ways of rounding would make them. */
  isRounding(a: number, b: number): boolean;
  /** The value for one of the model's numbers. */
  typedOf(ofModel: number): number;
}

/** Of mistakes of no known kind, this share may hold anything. The others hold a value that belongs to another row. */
export const WILD_SHARE = 0.2;
