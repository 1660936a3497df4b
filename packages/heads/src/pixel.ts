import type { CellDistribution, Schema, Variable } from '@oade/core';
import { clamp, range } from '@oade/core/internal';
import { add, exp, less, logSumExp, mul, neg, split, sub, type Tensor, tanh } from '@oade/tensor';
import { bernoulliHead } from './bernoulli.js';
import { PARAMETERS, type Strided } from './head.js';
import { boundLogScale, LOG_SCALE, logisticFactors } from './mixture-graph.js';
import { LevelMixture, logLevelMass, type PixelGrid, toUnit } from './pixel-distribution.js';

/** The likelihood of a whole pixel, whose channels may depend on one another. */
export interface PixelHead {
  /** How many parameters a network supplies for each pixel. */
  readonly size: number;
  readonly initialBias: readonly number[];
  /** A cell's value as a network takes it, from −1 to 1. */
  toUnit(value: number): number;
  /** Each pixel's log-probability: [N, size, H, W] and its cells from `toUnit`, [N, channels, H, W] → [N, 1, H, W]. */
  score(parameters: Tensor, cells: Tensor): Tensor;
  /** One channel, given the pixel's other cells that are not NaN. */
  distribution(parameters: Strided, cells: ArrayLike<number>, channel: number, temperature: number): CellDistribution;
}

const MAX_LEVELS = 256;
const MAX_CHANNELS = 4;

function gridOf(variable: Variable): PixelGrid {
  if (variable.type === 'category') return { min: 0, step: 1, levels: variable.levels };
  const { min, max, step } = variable;
  return { min, step, levels: step > 0 ? Math.round((max - min) / step) + 1 : Infinity };
}

/** The grid of an image that a pixel head can describe: at most 4 channels, all on the same 2 to 256 levels. */
export function pixelGrid({ image, variables }: Schema): PixelGrid | undefined {
  const [grid, ...others] = variables.map(gridOf);
  const alike = others.every(
    ({ min, step, levels }) => min === grid.min && step === grid.step && levels === grid.levels,
  );
  const fits = image && image.channels <= MAX_CHANNELS && grid.levels >= 2 && grid.levels <= MAX_LEVELS;
  return alike && fits ? grid : undefined;
}

const bitHead: PixelHead = {
  size: 1,
  initialBias: [0],
  toUnit: (value) => 2 * value - 1,
  score: (logits, cells) => bernoulliHead.score(logits, less(0, cells), undefined).logProb,
  distribution: (parameters, _cells, _channel, temperature) => bernoulliHead.distribution(parameters, temperature),
};

/**
 * The parameters come in blocks of one for each component: the logits, then for each channel its location, its
 * log-scale and its slope on each earlier channel.
 */
const firstBlockOf = (channel: number): number => 1 + (channel * (channel + 3)) / 2;

function scoreMixture({ levels }: PixelGrid, K: number, parameters: Tensor, cells: Tensor): Tensor {
  const values = split(cells, PARAMETERS, Array(cells.shape[1]).fill(1));
  const blocks = split(parameters, PARAMETERS, Array(firstBlockOf(values.length)).fill(K));
  const halfLevel = 1 / (levels - 1);
  let terms = blocks[0];
  for (const [channel, value] of values.entries()) {
    const [offset, logScale, ...slopes] = blocks.slice(firstBlockOf(channel), firstBlockOf(channel + 1));
    const location = slopes.reduce((total, slope, earlier) => add(total, mul(tanh(slope), values[earlier])), offset);
    const precision = exp(neg(boundLogScale(logScale)));
    const { upper, lower, width } = logisticFactors(mul(sub(value, location), precision), mul(precision, halfLevel));
    // The last level has no upper edge, and the first no lower.
    const [hasUpper, hasLower] = [less(value, 1 - halfLevel), less(halfLevel - 1, value)];
    terms = add(terms, sub(mul(width, mul(hasUpper, hasLower)), add(mul(upper, hasUpper), mul(lower, hasLower))));
  }
  return sub(logSumExp(terms, PARAMETERS), logSumExp(blocks[0], PARAMETERS));
}

/** One component's channels: their locations, and the products of their scales, which combine as covariances do. */
function channelChain(block: (index: number) => number, channels: number, temperature: number): [number[], number[][]] {
  const locations: number[] = [];
  const spread = range(channels).map(() => range(channels).fill(0));
  for (let c = 0; c < channels; c++) {
    const first = firstBlockOf(c);
    const slopes = range(c).map((earlier) => Math.tanh(block(first + 2 + earlier)));
    const along = (values: readonly number[]): number =>
      slopes.reduce((total, slope, d) => total + slope * values[d], 0);
    const scale = temperature * Math.exp(clamp(block(first + 1), LOG_SCALE.low, LOG_SCALE.high));
    locations.push(block(first) + along(locations));
    for (let d = 0; d < c; d++) spread[c][d] = spread[d][c] = along(spread[d]);
    spread[c][c] = scale ** 2 + along(spread[c]);
  }
  return [locations, spread];
}

// Rounding can take a variance that conditioning has all but used up to 0 or below.
export const NARROWEST = 1e-9;

/**
 * A mixture of discretised logistics, in which each channel's location is linear in the channels before it (Salimans
 * et al., 2017). A channel given just those before it is exact. Given any others, each component is conditioned as a
 * Gaussian of the same shape would be, which is a distribution still, and saves a sum over 256² values.
 */
function mixtureHead(grid: PixelGrid, channels: number, K: number): PixelHead {
  const locations = range(K).map((k) => (2 * k + 1) / K - 1);
  const block = (value: number): number[] => locations.map(() => value);
  const ofChannel = (c: number): number[] => [...locations, ...block(-1.5), ...range(c).flatMap(() => block(0))];
  return {
    size: K * firstBlockOf(channels),
    initialBias: [...block(0), ...range(channels).flatMap(ofChannel)],
    toUnit: (value) => toUnit(grid, value),
    score: (parameters, cells) => scoreMixture(grid, K, parameters, cells),
    distribution({ data, start, stride }, cells, channel, temperature): CellDistribution {
      const parts = { logits: [] as number[], locations: [] as number[], scales: [] as number[] };
      for (let k = 0; k < K; k++) {
        const own = (index: number): number => data[start + (index * K + k) * stride];
        let [centers, spread] = channelChain(own, channels, temperature);
        const scaleOf = (c: number): number => Math.sqrt(Math.max(spread[c][c], NARROWEST ** 2));
        let logit = own(0) / temperature;
        for (let seen = 0; seen < channels; seen++) {
          if (seen === channel || Number.isNaN(cells[seen])) continue;
          logit += logLevelMass(grid, cells[seen], centers[seen], scaleOf(seen));
          const [shared, surprise] = [spread[seen], toUnit(grid, cells[seen]) - centers[seen]];
          const gains = shared.map((product) => product / scaleOf(seen) ** 2);
          centers = centers.map((center, c) => center + gains[c] * surprise);
          spread = spread.map((line, c) => line.map((product, d) => product - gains[c] * shared[d]));
        }
        parts.logits.push(logit);
        parts.locations.push(centers[channel]);
        parts.scales.push(scaleOf(channel));
      }
      return new LevelMixture(grid, parts);
    },
  };
}

/** A Bernoulli for an image of bits, and otherwise a mixture of `components` discretised logistics. */
export function pixelHead(grid: PixelGrid, channels: number, components: number): PixelHead {
  const isBit = channels === 1 && grid.levels === 2 && grid.min === 0 && grid.step === 1;
  return isBit ? bitHead : mixtureHead(grid, channels, components);
}
