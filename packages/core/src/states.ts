import type { CellDistribution } from './distribution.js';
import { clamp, range } from './math.js';
import { gridOf, type NumberVariable, type StatePlace, type Variable } from './schema.js';

// A state is a point of its column's grid, so every query and every family can carry it. What must never mix it with the
// ordinary values, such as a mean or a window, goes through these functions.

/** The ordinary state, where a state's index is expected. */
export const ORDINARY = -1;

export const stateCount = (variable: Variable): number =>
  variable.type === 'number' ? (variable.states?.length ?? 0) : 0;

/** The column without its states. */
export function ordinaryPart(variable: NumberVariable): NumberVariable {
  const { states, ...rest } = variable;
  return states ? { ...rest, max: variable.max - states.length * variable.step } : variable;
}

/** The point of the grid that stands for each state. */
export function statePoints(variable: Variable): number[] {
  const { min, step, levels } = gridOf(variable);
  const count = stateCount(variable);
  return range(count).map((state) => min + (levels - count + state) * step);
}

/** Tells which state a value stands for. A blank counts as ordinary. */
export function stateReader(variable: Variable): (value: number) => number {
  const { min, step, levels } = gridOf(variable);
  const count = stateCount(variable);
  if (count === 0) return () => ORDINARY;
  return (value) => {
    const state = Math.round((value - min) / step) - (levels - count);
    return state >= 0 && state < count ? state : ORDINARY;
  };
}

/** The cells with a blank in place of each state. */
export function ordinaryCells(variable: Variable, cells: Float64Array): Float64Array {
  if (stateCount(variable) === 0) return cells;
  const stateOf = stateReader(variable);
  return cells.map((value) => (stateOf(value) === ORDINARY ? value : Number.NaN));
}

/** A cell's distribution, taken apart into its states and its ordinary values. */
export interface ByState {
  readonly chances: readonly number[];
  readonly ordinaryChance: number;
  /** The likeliest state, which may be the ordinary one. */
  readonly likeliest: number;
  /** These two are given that the cell is ordinary. */
  mean(): number;
  quantile(p: number): number;
}

export function byState(variable: NumberVariable, cell: CellDistribution): ByState {
  const points = statePoints(variable);
  const chances = points.map((point) => Math.exp(cell.logProb(point)));
  const ordinaryChance = Math.max(Number.MIN_VALUE, 1 - chances.reduce((a, b) => a + b, 0));
  const { min, max } = ordinaryPart(variable);
  const best = Math.max(...chances);
  function mean(): number {
    if (points.length === 0) return cell.mean();
    const ofStates = points.reduce((total, point, state) => total + chances[state] * (point - min), 0);
    return clamp(min + (cell.mean() - min - ofStates) / ordinaryChance, min, max);
  }
  return {
    chances,
    ordinaryChance,
    likeliest: best > ordinaryChance ? chances.indexOf(best) : ORDINARY,
    mean,
    quantile: (p) => (points.length === 0 ? cell.quantile(p) : Math.min(max, cell.quantile(p * ordinaryChance))),
  };
}

/**
 * The central interval around a guess, widened to hold it: a skewed cell's mean can lie past its quantiles. An end may be
 * a state that lies below or above the ordinary values. A state that stands apart is in no interval but its own.
 */
export function intervalAround(
  variable: NumberVariable,
  cell: CellDistribution,
  guess: number,
  coverage: number,
): [low: number, high: number] {
  const { states: places = [] } = variable;
  const stateOf = stateReader(variable);
  if (places[stateOf(guess)] === 'apart') return [guess, guess];
  const { chances, ordinaryChance, quantile } = byState(variable, cell);
  const points = statePoints(variable);
  const placed = (place: StatePlace): number[] => range(places.length).filter((state) => places[state] === place);
  const rising = [...placed('below'), ORDINARY, ...placed('above')];
  const chanceOf = (state: number): number => chances[state] ?? ordinaryChance;
  const total = rising.reduce((sum, state) => sum + chanceOf(state), 0);

  function valueAt(p: number): number {
    let [left, k] = [p * total, 0];
    for (; k < rising.length - 1 && left > chanceOf(rising[k]); k++) left -= chanceOf(rising[k]);
    return points[rising[k]] ?? quantile(Math.min(1, left / ordinaryChance));
  }
  const compare = (a: number, b: number): number => rising.indexOf(stateOf(a)) - rising.indexOf(stateOf(b)) || a - b;
  const [low, high] = [valueAt((1 - coverage) / 2), valueAt((1 + coverage) / 2)];
  return [compare(guess, low) < 0 ? guess : low, compare(guess, high) > 0 ? guess : high];
}
