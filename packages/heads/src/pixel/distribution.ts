import type { CellDistribution, NumberVariable, Random } from '@oade/core';
import { clamp, invertCdf, logSumExp, meanGiven, type PixelGrid, sweep } from '@oade/core/internal';
import type { Strided } from '../head.js';
import { logistic, logMass } from '../kernels/host.js';
import { LOG_SCALE } from '../kernels/training.js';
import type { Components } from '../mixture/distribution.js';
import { pixelLayout } from './layout.js';

// Rounding can take a variance that conditioning has all but used up to 0 or below.
export const LEAST_VARIANCE = 1e-18;

const levelOf = ({ min, step }: PixelGrid, value: number): number => Math.round((value - min) / step);

/** A value on the scale where the grid runs from −1 to 1. */
export const toUnit = (grid: PixelGrid, value: number): number => (2 * levelOf(grid, value)) / (grid.levels - 1) - 1;

/** The log-probability that one logistic gives a value. The first and last levels take the tails beyond them. */
function logLevelMass(grid: PixelGrid, value: number, location: number, scale: number): number {
  const [level, last] = [levelOf(grid, value), grid.levels - 1];
  const [t, half] = [(toUnit(grid, value) - location) / scale, 1 / last / scale];
  if (level === 0 || level === last) return logistic.logCdf(level === 0 ? half + t : half - t);
  return logMass(logistic, t, half);
}

/** A mixture of logistics on the scale of `toUnit`, rounded to the nearest level. */
class LevelMixture implements CellDistribution {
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

/** One component's channels: their locations, and the products of their scales, which combine as covariances do. */
function channelChain(
  channels: ReturnType<typeof pixelLayout<number>>['channels'],
  temperature: number,
): Float64Array[] {
  const size = channels.length;
  const centers = new Float64Array(size);
  const spread = new Float64Array(size * size);
  for (const [c, { location, logScale, slopes }] of channels.entries()) {
    const along = (values: Float64Array, start = 0): number =>
      slopes.reduce((total, slope, d) => total + Math.tanh(slope) * values[start + d], 0);
    const scale = temperature * Math.exp(clamp(logScale, LOG_SCALE.low, LOG_SCALE.high));
    centers[c] = location + along(centers);
    for (let d = 0; d < c; d++) spread[c * size + d] = spread[d * size + c] = along(spread, d * size);
    spread[c * size + c] = scale ** 2 + along(spread, c * size);
  }
  return [centers, spread];
}

/** One channel of a mixture of K components, given the pixel's other cells that are not NaN. */
export function channelDistribution(
  grid: PixelGrid,
  K: number,
  { data, start, stride }: Strided,
  cells: ArrayLike<number>,
  channel: number,
  temperature: number,
): CellDistribution {
  const size = cells.length;
  const parts = { logits: [] as number[], locations: [] as number[], scales: [] as number[] };
  for (let k = 0; k < K; k++) {
    const component = pixelLayout(size, (index) => data[start + (index * K + k) * stride]);
    let [centers, spread] = channelChain(component.channels, temperature);
    const varianceOf = (c: number): number => Math.max(spread[c * size + c], LEAST_VARIANCE);
    let logit = component.logits / temperature;
    for (let seen = 0; seen < size; seen++) {
      if (seen === channel || Number.isNaN(cells[seen])) continue;
      logit += logLevelMass(grid, cells[seen], centers[seen], Math.sqrt(varianceOf(seen)));
      spread[seen * size + seen] = varianceOf(seen);
      centers = meanGiven(centers, sweep(spread, size, seen), seen, toUnit(grid, cells[seen]));
    }
    parts.logits.push(logit);
    parts.locations.push(centers[channel]);
    parts.scales.push(Math.sqrt(varianceOf(channel)));
  }
  return new LevelMixture(grid, parts);
}
