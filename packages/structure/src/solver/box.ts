import { type Domain, errorOf, type Interval, pointAbove, pointBelow } from './domain.js';

/** What a rule demands of some unknowns, which go by their slots. */
export interface Constraint {
  /** The index of its rule. */
  readonly rule: number;
  /** A habit is kept to where it can be, and breaks no rule: the gaps and the keys that were seen. */
  readonly kind: 'equality' | 'inequality' | 'habit';
  readonly slots: readonly number[];
  /** It holds only where all of these slots are 1, which says that its columns apply. */
  readonly guards: readonly number[];
  /** The slot that can be worked out from any values of the others, if there is one. */
  readonly result?: number;
  /** Whether narrowing alone may miss that it cannot hold, even while its result is open. */
  readonly isKnotty?: boolean;
  /** Narrows its slots to what the others allow. False if nothing is left. */
  revise(box: Box): boolean;
}

/** The unknowns of a group of columns, and what ties them. */
export interface Space {
  readonly domains: readonly Domain[];
  readonly constraints: readonly Constraint[];
  /** For each slot, the constraints to revise when it narrows. */
  readonly watchers: readonly (readonly Constraint[])[];
}

export function spaceOf(domains: readonly Domain[], constraints: readonly Constraint[]): Space {
  const watchers = domains.map((): Constraint[] => []);
  for (const constraint of constraints) {
    for (const slot of [...constraint.slots, ...constraint.guards]) watchers[slot].push(constraint);
  }
  return { domains, constraints, watchers };
}

/** Two rules can narrow each other by one step at a time, for as long as their ranges are. */
const REVISIONS_EACH = 50;

/** An interval for each slot, which holds every value that it may still take. NaN is a cell that is no quantity. */
export class Box {
  readonly #narrowed: number[] = [];

  constructor(
    readonly space: Space,
    readonly waived: ReadonlySet<Constraint>,
    readonly low = space.domains.map((domain) => domain.low),
    readonly high = space.domains.map((domain) => domain.high),
  ) {}

  copy(): Box {
    return new Box(this.space, this.waived, this.low.slice(), this.high.slice());
  }

  at(slot: number): Interval {
    return { low: this.low[slot], high: this.high[slot] };
  }

  isSettled(slot: number): boolean {
    return this.low[slot] === this.high[slot];
  }

  /** How many values a slot has left. */
  count(slot: number): number {
    if (this.isSettled(slot)) return 1;
    return Math.round((this.high[slot] - this.low[slot]) / this.space.domains[slot].step) + 1;
  }

  holds(slot: number, value: number): boolean {
    const error = errorOf(this.space.domains[slot], value);
    return value >= this.low[slot] - error && value <= this.high[slot] + error;
  }

  /** Gives a slot a value, which may lie off its domain. */
  set(slot: number, value: number): void {
    this.low[slot] = value;
    this.high[slot] = value;
    this.#narrowed.push(slot);
  }

  /** False if no value is left. */
  narrow(slot: number, from: number, to: number): boolean {
    const { low, high } = this;
    if (!(from > low[slot] || to < high[slot])) return true;
    if (this.isSettled(slot)) return this.holds(slot, Math.max(from, Math.min(to, low[slot])));
    const domain = this.space.domains[slot];
    const least = from > low[slot] ? pointAbove(domain, from) : low[slot];
    const most = to < high[slot] ? pointBelow(domain, to) : high[slot];
    if (least > most) return false;
    if (least === low[slot] && most === high[slot]) return true;
    // A formula's slack is all the width that is left of a continuous value.
    const isPoint = domain.step === 0 && most - least < 1e-7 * Math.max(-least, most, domain.unit);
    low[slot] = isPoint ? (least + most) / 2 : least;
    high[slot] = isPoint ? low[slot] : most;
    this.#narrowed.push(slot);
    return true;
  }

  isActive(constraint: Constraint): boolean {
    for (const guard of constraint.guards) if (this.low[guard] !== 1) return false;
    for (const slot of constraint.slots) if (Number.isNaN(this.low[slot])) return false;
    return !this.waived.has(constraint);
  }

  /** Revises the constraints on what has narrowed, until nothing does. False if the rules cannot all hold. */
  propagate(first: readonly Constraint[] = []): boolean {
    const queue = [...first];
    const most = REVISIONS_EACH * this.space.constraints.length;
    for (let next = 0; next < most; next++) {
      for (let slot = this.#narrowed.pop(); slot !== undefined; slot = this.#narrowed.pop()) {
        for (const watcher of this.space.watchers[slot]) if (!queue.includes(watcher, next)) queue.push(watcher);
      }
      if (next === queue.length) break;
      if (this.isActive(queue[next]) && !queue[next].revise(this)) return false;
    }
    return true;
  }

  /** A copy with one slot held to an interval, and all that follows from it. */
  within(slot: number, low: number, high: number): Box | undefined {
    const box = this.copy();
    return box.narrow(slot, low, high) && box.propagate() ? box : undefined;
  }
}
