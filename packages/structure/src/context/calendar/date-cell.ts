import type { CellDistribution, NumberVariable, Random } from '@oade/core';
import { clamp, ordinaryPart, range, snapToGrid } from '@oade/core/internal';
import { nextOpen, type SharedSlots } from './slots.js';

/** What a slot that held no rows is given, so that a row in it is very odd and not impossible. */
const LEAST_SHARE = 1e-13;

interface Block {
  readonly start: number;
  /** For each slot, and then past the last: the last point of the grid before it, and the cdf there, before and after. */
  readonly points: readonly number[];
  readonly before: readonly number[];
  readonly after: readonly number[];
  /** What each slot's probabilities are multiplied by. */
  readonly factors: readonly number[];
}

/** A date's distribution, with each block's probability shared out anew among its slots. It still sums to 1. */
class DateCell implements CellDistribution {
  readonly #ordinary: NumberVariable;
  #block?: Block;

  /** It applies the last of the slots. `inner` has those before. */
  constructor(
    readonly inner: CellDistribution,
    readonly variable: NumberVariable,
    readonly slots: readonly SharedSlots[],
  ) {
    this.#ordinary = ordinaryPart(variable);
  }

  #isOrdinary(value: number): boolean {
    const { min, max, step } = this.#ordinary;
    return value > min - step / 2 && value < max + step / 2;
  }

  #place(value: number): { block: Block; slot: number } {
    const { min, max, step } = this.#ordinary;
    const { blockOf, length, indexOf, shares } = this.slots[this.slots.length - 1];
    const time = snapToGrid(this.#ordinary, value);
    const [start, count] = blockOf(time);
    if (this.#block?.start !== start) {
      const points = range(count + 1).map((slot) =>
        clamp(min + (Math.ceil((start + slot * length - min) / step - 1e-6) - 1) * step, min - step, max),
      );
      const before = points.map((point) => (point < min ? 0 : this.inner.cdf(point)));
      const masses = range(count).map((slot) => Math.max(0, before[slot + 1] - before[slot]));
      const weights = range(count).map((slot) => Math.max(LEAST_SHARE, shares[indexOf(start + slot * length)]));
      const weighed = masses.reduce((total, mass, slot) => total + mass * weights[slot], 0);
      const factors = weights.map((weight) => (weighed > 0 ? (weight * (before[count] - before[0])) / weighed : 1));
      const after = [before[0]];
      for (const [slot, mass] of masses.entries()) after.push(after[slot] + mass * factors[slot]);
      this.#block = { start, points, before, after, factors };
    }
    return { block: this.#block, slot: clamp(Math.floor((time - start) / length + 1e-9), 0, count - 1) };
  }

  logProb(value: number): number {
    if (!this.#isOrdinary(value)) return this.inner.logProb(value);
    const { block, slot } = this.#place(value);
    return this.inner.logProb(value) + Math.log(block.factors[slot]);
  }

  cdf(value: number): number {
    if (!this.#isOrdinary(value)) return this.inner.cdf(value);
    const { block, slot } = this.#place(value);
    return block.after[slot] + (this.inner.cdf(value) - block.before[slot]) * block.factors[slot];
  }

  quantile(p: number): number {
    const rough = this.inner.quantile(p);
    if (!this.#isOrdinary(rough)) return rough;
    const { points, before, after, factors } = this.#place(rough).block;
    const slot = factors.findIndex((_, k) => after[k + 1] >= p && after[k + 1] > after[k]);
    if (slot < 0) return rough;
    const value = this.inner.quantile(Math.min(1, before[slot] + Math.max(0, p - after[slot]) / factors[slot]));
    return clamp(value, points[slot] + this.variable.step, points[slot + 1]);
  }

  /** The nearest moment to the mean at which rows happen. */
  mean(): number {
    const mean = this.inner.mean();
    if (this.variable.states) return mean;
    const { step } = this.variable;
    const time = snapToGrid(this.variable, mean);
    const open = [step, -step].map((move) => nextOpen(this.slots, time, move)).filter((at) => this.#isOrdinary(at));
    return open.includes(time) ? mean : (open.sort((a, b) => Math.abs(a - mean) - Math.abs(b - mean))[0] ?? mean);
  }

  draw(random: Random): number {
    return this.quantile(random.uniform());
  }
}

export const inSlots = (
  cell: CellDistribution,
  variable: NumberVariable,
  slots: readonly SharedSlots[],
): CellDistribution => slots.reduce((inner, _, k) => new DateCell(inner, variable, slots.slice(0, k + 1)), cell);
