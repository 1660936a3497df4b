import type { Box } from './box.js';
import { type Domain, type Interval, nearestPoint } from './domain.js';
import type { Group } from './group.js';
import { everyValue, fewValues, solve, valueNear } from './search.js';
import { type Known, quantityOf, type Settled, settle } from './settle.js';

/** What the rules leave of one group's blanks in one row. It never changes, so rows that are alike share one. */
export class RowState {
  readonly #held: readonly number[];
  #lists?: Map<number, readonly number[] | undefined>;
  #applying?: Map<number, RowState | undefined>;
  /** A drawn value is first tried and then shown. */
  #last?: { slot: number; value: number; next?: RowState };

  constructor(
    readonly group: Group,
    readonly known: Known,
    readonly settled: Settled = settle(group, known),
  ) {
    this.#held = known.bounds.size > 0 ? [...known.bounds.keys()] : [];
  }

  isKnown(slot: number): boolean {
    return !Number.isNaN(this.known.cells[slot]);
  }

  /** Whether the row's other cells say that this one is blank. */
  isInapplicable(slot: number): boolean {
    return this.group.guards[slot].some((guard) => this.settled.box.high[guard] === 0);
  }

  /** The one value that a blank can have, or else NaN. */
  deduced(slot: number): number {
    const { box } = this.settled;
    const applies = this.group.guards[slot].every((guard) => box.low[guard] === 1);
    return applies && box.isSettled(slot) ? box.low[slot] : Number.NaN;
  }

  /** The values between which a blank lies, and their grid. */
  rangeOf(slot: number): Interval & { readonly domain: Domain } {
    const { box } = this.settled;
    return { low: box.low[slot], high: box.high[slot], domain: box.space.domains[slot] };
  }

  /** Every value that a blank can have, unless it is a number with many. */
  valuesOf(slot: number): readonly number[] | undefined {
    this.#lists ??= new Map();
    if (!this.#lists.has(slot)) {
      const { box } = this.settled;
      const keepsToKeys = box.space.watchers[slot].some((watcher) => watcher.kind === 'habit' && box.isActive(watcher));
      const isListed = this.group.members[slot].variable.type === 'category' || (this.group.keys[slot] && keepsToKeys);
      this.#lists.set(slot, (isListed ? everyValue : fewValues)(box, this.#held, slot));
    }
    return this.#lists.get(slot);
  }

  /** A value that a number can have, close to the one that is wanted. */
  nearest(slot: number, wanted: number): number {
    const rounded = nearestPoint(this.rangeOf(slot).domain, wanted);
    if (this.with(slot, rounded)) return rounded;
    const values = this.valuesOf(slot);
    if (!values?.length) return valueNear(this.settled.box, this.#held, slot, wanted);
    return values.reduce((best, value) => (Math.abs(value - wanted) < Math.abs(best - wanted) ? value : best));
  }

  #after(box: Box, known = this.known): RowState | undefined {
    const isPossible = box.propagate() && solve(box, this.#held);
    return isPossible ? new RowState(this.group, known, { ...this.settled, box }) : undefined;
  }

  /** The state in which a cell does apply (1) or does not (0), if it can. */
  #withGuards(slot: number, applies: number): RowState | undefined {
    const box = this.settled.box.copy();
    return this.group.guards[slot].every((guard) => box.narrow(guard, applies, applies)) ? this.#after(box) : undefined;
  }

  applying(slot: number): RowState | undefined {
    if (this.group.guards[slot].every((guard) => this.settled.box.low[guard] === 1)) return this;
    if (this.isInapplicable(slot)) return undefined;
    this.#applying ??= new Map();
    if (!this.#applying.has(slot)) {
      const known = {
        ...this.known,
        bounds: new Map([[slot, { low: -Infinity, high: Infinity }], ...this.known.bounds]),
      };
      this.#applying.set(slot, this.#withGuards(slot, 1) ?? new RowState(this.group, known));
    }
    return this.#applying.get(slot);
  }

  notApplying(slot: number): RowState | undefined {
    return this.#withGuards(slot, 0);
  }

  #knowing(slot: number, value: number): Known {
    return { cells: this.known.cells.with(slot, value), bounds: this.known.bounds };
  }

  /** The state once a blank has a value, unless that breaks a rule or leaves another blank nothing. */
  with(slot: number, value: number): RowState | undefined {
    if (this.#last?.slot !== slot || this.#last.value !== value)
      this.#last = { slot, value, next: this.#try(slot, value) };
    return this.#last.next;
  }

  #try(slot: number, value: number): RowState | undefined {
    const quantity = quantityOf(this.group.members[slot].variable, value);
    // A state frees the other cells of the rules that name it.
    if (Number.isNaN(quantity)) return new RowState(this.group, this.#knowing(slot, value));
    const state = this.applying(slot);
    if (!state?.settled.box.holds(slot, quantity)) return undefined;
    const { box: before } = state.settled;
    if (before.isSettled(slot)) return new RowState(this.group, this.#knowing(slot, value), state.settled);
    const box = before.copy();
    box.set(slot, quantity);
    return state.#after(box, this.#knowing(slot, value));
  }

  /** The state once a blank has a value, whatever that breaks. */
  forced(slot: number, value: number): RowState {
    const next = this.with(slot, value) ?? new RowState(this.group, this.#knowing(slot, value));
    // Or a state that rows share would keep the last row's whole chain alive.
    this.#last = undefined;
    return next;
  }
}
