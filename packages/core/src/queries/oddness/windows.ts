import type { CellDistribution } from '../../distribution.js';
import { mapLeaves } from '../../ensemble.js';
import type { CellReader, Model } from '../../model.js';
import { gridOf, type Variable } from '../../schema.js';
import { ORDINARY, ordinaryPart, stateReader } from '../../states.js';

// A finely written number is improbable even when it is ordinary. The probability of a window around it is not.

/** No cell counts for more nats than this, so that sums stay finite. */
export const MOST_SURPRISE = 700;
/** A smaller difference of two values of a cdf is mostly rounding. */
const LEAST_MASS = 1e-12;

/** A window's ends, which lie between the points of a grid. It never holds both a state and an ordinary value. */
export function windowEnds(variable: Variable, value: number, reach: number): [low: number, high: number] {
  const { step } = gridOf(variable);
  if (variable.type === 'category' || stateReader(variable)(value) !== ORDINARY)
    return [value - step / 2, value + step / 2];
  const half = step > 0 ? (Math.floor(reach / step) + 0.5) * step : reach;
  return [value - half, Math.min(value + half, variable.states ? ordinaryPart(variable).max + step / 2 : Infinity)];
}

function logMass(variable: Variable, cell: CellDistribution, value: number, reach: number): number {
  if (variable.type === 'category' || stateReader(variable)(value) !== ORDINARY) return cell.logProb(value);
  const [low, high] = windowEnds(variable, value, reach);
  const mass = cell.cdf(high) - cell.cdf(low);
  if (mass > LEAST_MASS) return Math.log(Math.min(1, mass));
  // Far out, or past the column's range, the value's own probability still tells far from farther.
  return cell.logProb(value) + (variable.step > 0 ? 0 : Math.log(2 * reach));
}

/** −log P(the cell is within `reach` of the value). A category or a state must be the value itself. */
export function windowSurprise(variable: Variable, cell: CellDistribution, value: number, reach: number): number {
  return Math.min(MOST_SURPRISE, -logMass(variable, cell, value, reach));
}

/** The model with each cell scored by its window. It is no longer a distribution: only `logProb` may read it. */
export function withWindows(model: Model, reaches: ArrayLike<number>): Model {
  const { schema } = model;
  const windowed =
    (read: CellReader): CellReader =>
    (row, column, temperature) => {
      const cell = read(row, column, temperature);
      return {
        logProb: (value) => -windowSurprise(schema.variables[column], cell, value, reaches[column]),
        cdf: (value) => cell.cdf(value),
        quantile: (p) => cell.quantile(p),
        mean: () => cell.mean(),
        draw: (random) => cell.draw(random),
      };
    };
  return mapLeaves(model, (leaf) => ({
    logProbs: undefined,
    condition(shown) {
      const conditioner = leaf.condition(shown);
      return {
        predict: async (columns) => windowed(await conditioner.predict(columns)),
        show: (column, values) => conditioner.show(column, values),
      };
    },
  }));
}
