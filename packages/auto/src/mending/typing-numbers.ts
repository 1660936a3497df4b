import type { CellDistribution } from '@oade/core';
import { clamp } from '@oade/core/internal';
import {
  type DateColumn,
  dateSlips,
  findState,
  isOnGrid,
  isTimeOnly,
  isUnrounded,
  MARKER,
  type NumberColumn,
  numberSlips,
  pastStates,
  placed,
  resolutionOf,
  type Slip,
  unreadableDateSlips,
  unreadableNumberSlips,
} from '@oade/tables/internal';
import { type Habits, isRegular, tailShares, zerosOf } from './habits.js';
import { Tail } from './tail.js';
import { type Typed, type Typing, WILD_SHARE } from './typing.js';

/** Where the rest of a row puts a cell halfway out to its value with this chance, the model has learned why. */
const FORETOLD = 0.1;
/** The chance of a right value between the grid's points, where next to none was seen. Any one has the least part of that. */
const FINER = { share: 2e-5, cells: 0.1, least: 1e-3 };
/** Values may lie on a pattern of their own, such as sevenths. One that was not seen keeps this share of the chance around it. */
const UNSEEN_POINT = 0.02;
/** A column whose values keep to one side of 0 seldom crosses it. */
const CROSSING = 1e-3;
/** In n rows, a column may have failed to show that it has the other sign too. The chance is this over n. */
const OTHER_SIGN = 1e-3;
/** Likewise, that it has values of quite another size. */
const OTHER_SIZE = 0.02;
/** A wild number is spread over eight powers of ten, and a wild date over a thousand years. */
const WILD = { nats: 18.4, otherSign: 0.1, finer: 0.2, seconds: 3.2e10 };
/** The chance of any one text that cannot be read. */
const UNREADABLE = 1e-12;

/** The chances of what is typed in a column of numbers or dates. */
export class NumberTyping implements Typing {
  readonly #tails: readonly Tail[];

  /** An `isEquated` column is part of a formula, which a tamed value would break. */
  constructor(
    readonly column: NumberColumn | DateColumn,
    readonly habits: Habits,
    readonly marginal: CellDistribution,
    readonly rows: number,
    readonly isEquated: boolean,
  ) {
    const [lowest, low, high, highest] = habits.quantiles;
    const [edge, inner] = tailShares(rows);
    const leastScale = Math.max(column.step, (highest - lowest) / 50);
    this.#tails = [
      new Tail(lowest, low, inner / edge, -1, leastScale),
      new Tail(highest, high, inner / edge, 1, leastScale),
    ];
  }

  #learned(cell: CellDistribution, value: number): number {
    return Math.exp(cell.logProb(placed(this.column, value)));
  }

  #isRegular(value: number): boolean {
    const state = this.column.states?.labels[findState(this.column, value) ?? -1];
    return state ? isRegular(state.count, this.rows) : this.habits.regular.includes(value);
  }

  #tailOf(value: number): Tail | undefined {
    const tail = this.#tails.find((each) => each.holds(value));
    return tail && !this.#isRegular(value) ? tail : undefined;
  }

  #beyond(cell: CellDistribution, { edge, side }: Pick<Tail, 'edge' | 'side'>): number {
    const { max, step, states } = this.column;
    if (side < 0) return cell.cdf(edge - step / 2);
    return Math.max(0, (states ? cell.cdf(max + step / 2) : 1) - cell.cdf(edge + step / 2));
  }

  #hasOtherSign(value: number): boolean {
    return this.column.kind === 'number' && value !== 0 && this.#tails.every(({ edge }) => edge * value <= 0);
  }

  #wild(value: number): number {
    const { column } = this;
    if (column.kind === 'date') return column.step / (isTimeOnly(column.notation) ? 86_400 : WILD.seconds);
    const width = this.#isWritten(value) ? column.step : WILD.finer * resolutionOf(column, value);
    return (
      ((this.#hasOtherSign(value) ? WILD.otherSign : 1) * width) / (WILD.nats * Math.max(Math.abs(value), column.step))
    );
  }

  standsOut(value: number): boolean {
    return Number.isNaN(value) || this.#tailOf(value) !== undefined || !this.#isWritten(value);
  }

  #isWritten(value: number): boolean {
    return this.column.kind === 'date' || isUnrounded(this.column) || isOnGrid(this.column, value);
  }

  /** The part that a value has of the chance of the grid's nearest point. */
  #shareOfPoint(value: number): number {
    if (this.#isWritten(value)) return 1;
    const { column, habits, rows } = this;
    const finer = habits.finer || FINER.share + FINER.cells / rows;
    return finer * clamp(resolutionOf(column, value) / column.step, FINER.least, 1);
  }

  slipsOf({ value, text }: Typed): readonly Slip[] {
    const { column } = this;
    if (Number.isNaN(value))
      return column.kind === 'date' ? unreadableDateSlips(column, text) : unreadableNumberSlips(column, text);
    const slips = column.kind === 'date' ? dateSlips(column, value) : numberSlips(column, value);
    const isFar = this.#tailOf(value) !== undefined;
    return slips.filter((slip) =>
      slip.reason === MARKER ? isFar : (this.#tailOf(slip.value)?.isNear(slip.value) ?? true),
    );
  }

  chanceOf(cell: CellDistribution, { value }: Typed): number {
    if (Number.isNaN(value)) return UNREADABLE;
    const { column, rows, habits } = this;
    const { step } = column;
    const written = this.#shareOfPoint(value);
    const tail = this.#tailOf(value);
    if (!tail) {
      const reach = habits.spacing / 2;
      const near = reach > step ? cell.cdf(Math.min(column.max, value + reach)) - cell.cdf(value - reach) : 0;
      return written * Math.max(this.#learned(cell, value), UNSEEN_POINT * near);
    }
    // The model's tails hold the slips too, so only what the row changes is taken from it.
    const [share] = tailShares(rows);
    const beyond = this.#beyond(cell, tail) * Math.min(1, share / this.#beyond(this.marginal, tail) || 1);
    const crossing = this.#hasOtherSign(value) && !habits.crosses ? CROSSING : 1;
    // A model that never saw a value past the edge gives it no chance at all.
    const foretold = Math.max(beyond, 0.1 / rows) * Math.min(1, step * tail.density(value)) * crossing;
    const rounding = habits.rounding[Math.min(zerosOf(column, value), habits.rounding.length) - 1] ?? 1;
    const roundness = Math.max(rounding, habits.spacing / step);
    const halfway = { edge: this.#hasOtherSign(value) ? value / 2 : (tail.edge + value) / 2, side: tail.side };
    const learned = this.#beyond(cell, halfway) > FORETOLD ? this.#learned(cell, value) : 0;
    const mirrored = column.kind === 'number' && !this.#tailOf(-value) ? this.#learned(this.marginal, -value) : 0;
    const unforetold = (OTHER_SIGN * mirrored + OTHER_SIZE * roundness * this.#wild(value)) / rows;
    return written * (Math.min(beyond + 1 / rows, roundness * foretold) + learned + unforetold);
  }

  chanceOfMeant(cell: CellDistribution, value: number): number {
    const { min, max, step } = this.column;
    const learned = this.#learned(cell, value);
    // Each end of the range holds the chance of all that lies past it, and one value has only a part of that.
    const tail = value <= min || value >= max ? this.#tailOf(value) : undefined;
    const part = tail ? Math.max(learned, this.#beyond(cell, tail)) * step * tail.density(value) : learned;
    return this.#shareOfPoint(value) * Math.min(learned, part);
  }

  chanceIfMistaken(typed: Typed): number {
    if (Number.isNaN(typed.value)) return UNREADABLE;
    return (1 - WILD_SHARE) * this.chanceOf(this.marginal, typed) + WILD_SHARE * this.#wild(typed.value);
  }

  tamed(value: number): number {
    if (Number.isNaN(value)) return value;
    return (this.isEquated ? undefined : this.#tailOf(value)?.edge) ?? placed(this.column, value);
  }

  chanceOfTamed(value: number): number {
    return Number.isNaN(value) ? 1 : Math.exp(this.marginal.logProb(this.tamed(value)));
  }

  isRounding(a: number, b: number): boolean {
    return this.column.decimals > 0 && Math.abs(a - b) < 1.5 * 10 ** -this.column.decimals;
  }

  typedOf(ofModel: number): number {
    return Number(pastStates(this.column, ofModel, -1).toFixed(Math.min(100, this.column.decimals)));
  }
}
