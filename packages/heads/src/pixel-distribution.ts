import type { CellDistribution, NumberVariable, Random } from '@oade/core';
import { clamp, invertCdf, logSumExp } from '@oade/core/internal';
import { logistic, logMass } from './kernels.js';
import type { Components } from './mixture-distribution.js';

/** The evenly spaced values that every cell of an image can take. */
export interface PixelGrid {
  readonly min: number;
  readonly step: number;
  readonly levels: number;
}

const levelOf = ({ min, step }: PixelGrid, value: number): number => Math.round((value - min) / step);

/** A value on the scale where the grid runs from −1 to 1. */
export const toUnit = (grid: PixelGrid, value: number): number => (2 * levelOf(grid, value)) / (grid.levels - 1) - 1;

/** The log-probability that one logistic gives a value. The first and last levels take the tails beyond them. */
export function logLevelMass(grid: PixelGrid, value: number, location: number, scale: number): number {
  const [level, last] = [levelOf(grid, value), grid.levels - 1];
  const [t, half] = [(toUnit(grid, value) - location) / scale, 1 / last / scale];
  if (level === 0 || level === last) return logistic.logCdf(level === 0 ? half + t : half - t);
  return logMass(logistic, t, half);
}

/** A mixture of logistics on the scale of `toUnit`, rounded to the nearest level. */
export class LevelMixture implements CellDistribution {
  readonly #logWeights: number[];

  constructor(
    readonly grid: PixelGrid,
    readonly parts: Components,
  ) {
    const total = logSumExp(parts.logits);
    this.#logWeights = parts.logits.map((logit) => logit - total);
  }

  logProb(value: number): number {
    const { locations, scales } = this.parts;
    return logSumExp(
      this.#logWeights.map((weight, k) => weight + logLevelMass(this.grid, value, locations[k], scales[k])),
    );
  }

  cdf(value: number): number {
    const { min, step, levels } = this.grid;
    const level = Math.floor((value - min) / step + 1e-6);
    if (level < 0 || level >= levels - 1) return Number(level >= 0);
    const edge = (2 * level + 1) / (levels - 1) - 1;
    const { locations, scales } = this.parts;
    return scales.reduce((p, s, k) => p + Math.exp(this.#logWeights[k]) / (1 + Math.exp((locations[k] - edge) / s)), 0);
  }

  quantile(p: number): number {
    const { min, step, levels } = this.grid;
    const variable: NumberVariable = { type: 'number', name: '', min, step, max: min + (levels - 1) * step };
    return invertCdf(this, variable, p);
  }

  mean(): number {
    const { min, step, levels } = this.grid;
    let total = min;
    for (let level = 0; level < levels - 1; level++) total += step * (1 - this.cdf(min + level * step));
    return total;
  }

  draw(random: Random): number {
    const { min, step, levels } = this.grid;
    const k = random.pick(this.#logWeights.map(Math.exp));
    const unit = this.parts.locations[k] + this.parts.scales[k] * logistic.draw(random);
    return min + step * clamp(Math.round(((unit + 1) / 2) * (levels - 1)), 0, levels - 1);
  }
}
