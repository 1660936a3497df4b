import { type PixelGrid, range } from '@oade/core/internal';
import { less } from '@oade/tensor';
import { bernoulliHead } from '../bernoulli/head.js';
import { channelDistribution, toUnit } from './distribution.js';
import { blocksBefore, type PixelHead, pixelLayout } from './layout.js';
import { scorePixels } from './training.js';

const FIRST_LOG_SCALE = -1.5;

const bitHead: PixelHead = {
  size: 1,
  initialBias: [0],
  toUnit: (value) => 2 * value - 1,
  score: (logits, cells) => bernoulliHead.score(logits, less(0, cells), undefined).logProb,
  distribution: (parameters, _cells, _channel, temperature) => bernoulliHead.distribution(parameters, temperature),
  loadExporter: async () => (await import('./onnx.js')).exportedBits,
};

/**
 * A mixture of discretised logistics, in which each channel's location is linear in the channels before it (Salimans
 * et al., 2017). A channel given just those before it is exact. Given any others, each component is conditioned as a
 * Gaussian of the same shape would be, which is a distribution still, and saves a sum over 256² values.
 */
function mixtureHead(grid: PixelGrid, channels: number, K: number): PixelHead {
  const blocks = range(blocksBefore(channels)).map(() => Array<number>(K).fill(0));
  for (const { location, logScale } of pixelLayout(channels, (index) => blocks[index]).channels) {
    for (let k = 0; k < K; k++) location[k] = (2 * k + 1) / K - 1;
    logScale.fill(FIRST_LOG_SCALE);
  }
  return {
    size: K * blocks.length,
    initialBias: blocks.flat(),
    toUnit: (value) => toUnit(grid, value),
    score: (parameters, cells) => scorePixels(grid, K, parameters, cells),
    distribution: (...cell) => channelDistribution(grid, K, ...cell),
    loadExporter: async () => (await import('./onnx.js')).exportedMixture(grid, channels, K),
  };
}

/** A Bernoulli for an image of bits, and otherwise a mixture of `components` discretised logistics. */
export function pixelHead(grid: PixelGrid, channels: number, components: number): PixelHead {
  const isBit = channels === 1 && grid.levels === 2 && grid.min === 0 && grid.step === 1;
  return isBit ? bitHead : mixtureHead(grid, channels, components);
}
