import type { CellDistribution, NumberVariable, Random } from '@oade/core';
import { byState, mixture, pointMass, statePoints } from '@oade/core/internal';
import { columnsOf } from '../expression.js';
import { indexFrom } from '../solver/constraints.js';
import { errorOf, nearestPoint } from '../solver/domain.js';
import type { RowState } from '../solver/row-state.js';
import { listed, truncated } from './distributions.js';

/** Most draws obey as they are, which costs far less than working out all that would. */
const TRIES = 12;

/** A key such as a postcode has the probability of all the numbers that are nearest to it. */
function logShareOfKey(cell: CellDistribution, keys: readonly number[], value: number): number {
  const k = indexFrom(keys, value);
  const upTo = (next: number): number =>
    next === keys.length ? 1 : next && cell.cdf((keys[next - 1] + keys[next]) / 2);
  return Math.log(Math.max(0, upTo(k + 1) - upTo(k)));
}

/** The ordinary values that the rules allow, with the model's odds among them. */
function allowed(cell: CellDistribution, state: RowState, slot: number): CellDistribution {
  const { domain, ...interval } = state.rangeOf(slot);
  const values = interval.low === interval.high ? [interval.low] : state.valuesOf(slot);
  if (!values?.length) return truncated(cell, interval, state.group.spaces[0].domains[slot], domain);
  const { members, keys } = state.group;
  const { variable } = members[slot];
  if (variable.type === 'category' && values.length === variable.levels) return cell;
  const logWeightOf = (value: number): number =>
    keys[slot] ? logShareOfKey(cell, keys[slot], value) : cell.logProb(value);
  return listed(values, values.length === 1 ? [0] : values.map(logWeightOf), domain);
}

/**
 * A marker stays as likely as it was. So does a censored value, if the rules leave its end of the range open. Where they
 * leave no ordinary value in the range, it takes their place.
 */
function withStates(cell: CellDistribution, state: RowState, slot: number): CellDistribution {
  const variable = state.group.members[slot].variable as NumberVariable;
  const { states: places = [] } = variable;
  const [{ low, high }, usual] = [state.rangeOf(slot), state.group.spaces[0].domains[slot]];
  const isOpen = { below: low <= usual.low, above: high >= usual.high, apart: true };
  const chances = byState(variable, cell).chances.map((chance, k) => (isOpen[places[k]] ? chance : 0));
  const ofStates = chances.reduce((a, b) => a + b);
  const points = statePoints(variable).map(pointMass);
  const isShutOut =
    high < usual.low || state.settled.broken.some((k) => columnsOf(state.group.rules[k]).includes(variable.name));
  if (isShutOut && places.some((place, k) => place !== 'apart' && chances[k] > 0)) {
    return mixture(
      variable,
      points,
      chances.map((chance) => chance / ofStates),
    );
  }
  return mixture(variable, [allowed(cell, state, slot), ...points], [Math.max(0, 1 - ofStates), ...chances]);
}

/** The model's own chance of a value that the rules allow. It is 1 if they ask for one that its grid lacks. */
export function chanceOfObeying(cell: CellDistribution, state: RowState, slot: number): number {
  const { low, high } = state.rangeOf(slot);
  const grid = state.group.spaces[0].domains[slot];
  const values = low === high ? [low] : state.valuesOf(slot);
  if (state.settled.tier > 0) {
    const isOnGrid = (value: number): boolean => Math.abs(nearestPoint(grid, value) - value) <= errorOf(grid, value);
    if (low < grid.low || high > grid.high || !(values ?? [low, high]).every(isOnGrid)) return 1;
  }
  if (!values) return cell.cdf(high) - cell.cdf(low - grid.step / 2);
  return grid.step > 0 ? values.reduce((total, value) => total + Math.exp(cell.logProb(value)), 0) : 0;
}

/** A blank's distribution, held to the values that break no rule and leave every other blank one. */
export class Restricted implements CellDistribution {
  #whole?: CellDistribution;

  /** `read` gives the model's own distribution. It is not called for a cell that is settled. */
  constructor(
    readonly read: () => CellDistribution,
    readonly state: RowState,
    readonly slot: number,
  ) {}

  get #hasStates(): boolean {
    return 'states' in this.state.group.members[this.slot].variable;
  }

  get #exact(): CellDistribution {
    if (this.#whole) return this.#whole;
    const { state, slot } = this;
    const deduced = state.deduced(slot);
    if (!Number.isNaN(deduced) && !this.#hasStates) this.#whole = listed([deduced], [0], state.rangeOf(slot).domain);
    else this.#whole = (this.#hasStates ? withStates : allowed)(this.read(), state, slot);
    return this.#whole;
  }

  get only(): number | undefined {
    return this.#exact.only;
  }

  logProb(value: number): number {
    return this.#exact.logProb(value);
  }

  cdf(value: number): number {
    return this.#exact.cdf(value);
  }

  quantile(p: number): number {
    return this.#exact.quantile(p);
  }

  mean(): number {
    return this.#exact.mean();
  }

  draw(random: Random): number {
    const { state, slot } = this;
    const deduced = state.deduced(slot);
    if (!Number.isNaN(deduced) && !this.#hasStates) return deduced;
    if (!this.#hasStates && !state.group.keys[slot]) {
      const cell = this.read();
      for (let k = 0; k < TRIES; k++) {
        const value = cell.draw(random);
        if (state.with(slot, value)) return value;
      }
    }
    const value = this.#exact.draw(random);
    return state.with(slot, value) ? value : state.nearest(slot, value);
  }
}
