import type { CellDistribution, NumberVariable } from '@oade/core';
import { ORDINARY, statePoints, stateReader } from '@oade/core/internal';

/** `choice` has the code 0 for the ordinary state, and then one for each other state. */
export function withStates(
  variable: NumberVariable,
  choice: CellDistribution,
  ordinary: CellDistribution,
): CellDistribution {
  const points = statePoints(variable);
  const stateOf = stateReader(variable);
  const chanceOf = (state: number): number => Math.exp(choice.logProb(1 + state));
  return {
    logProb(value) {
      const state = stateOf(value);
      return choice.logProb(1 + state) + (state === ORDINARY ? ordinary.logProb(value) : 0);
    },
    cdf(value) {
      const passed = points.filter((point) => point <= value + 1e-6 * variable.step).length;
      return passed > 0 ? choice.cdf(passed) : chanceOf(ORDINARY) * ordinary.cdf(value);
    },
    quantile: (p) => points[choice.quantile(p) - 1] ?? ordinary.quantile(Math.min(1, p / chanceOf(ORDINARY))),
    mean: () =>
      points.reduce((total, point, state) => total + chanceOf(state) * point, chanceOf(ORDINARY) * ordinary.mean()),
    draw: (random) => points[choice.draw(random) - 1] ?? ordinary.draw(random),
  };
}
