import { range } from '@oade/core/internal';
import { Value } from '@oade/tensor/internal/onnx';
import { LOG_SCALE } from '../mixture-graph.js';
import { NARROWEST } from '../pixel.js';
import type { PixelGrid } from '../pixel-distribution.js';
import { KERNELS, logMass, logSigmoid } from './kernels.js';
import { bitLogProbs } from './likelihoods.js';
import type { Block } from './portable.js';

/** Each cell's level on its grid. */
export const levelsOf = ({ min, step }: PixelGrid, cells: Value): Value => cells.sub(min).div(step).round();

/** A level on the scale where the grid runs from −1 to 1. */
export const unitsOf = ({ levels }: PixelGrid, level: Value): Value =>
  level
    .mul(2)
    .div(levels - 1)
    .sub(1);

/** The first and last levels take the tails beyond them. */
function logLevelMass(grid: PixelGrid, level: Value, surprise: Value, scale: Value): Value {
  const [t, half] = [surprise.div(scale), Value.of([1 / (grid.levels - 1)], []).div(scale)];
  const inner = level.equal(grid.levels - 1).choose(logSigmoid(half.sub(t)), logMass(KERNELS.logistic, t, half));
  return level.equal(0).choose(logSigmoid(half.add(t)), inner);
}

/** The channels' locations in each component, and the products of their scales, as a pixel's head chains them. */
function channelChain(next: () => Value, channels: number): [Value[], Value[][]] {
  const locations: Value[] = [];
  const spread = range(channels).map((): Value[] => []);
  for (let c = 0; c < channels; c++) {
    const [offset, logScale, slopes] = [next(), next(), range(c).map(() => next().tanh())];
    const along = (values: readonly Value[], start: Value): Value =>
      slopes.reduce((total, slope, d) => total.add(slope.mul(values[d])), start);
    locations.push(along(locations, offset));
    for (let d = 0; d < c; d++) spread[c][d] = spread[d][c] = along(spread[d], Value.of([0], []));
    spread[c][c] = along(spread[c], logScale.clip(LOG_SCALE.low, LOG_SCALE.high).mul(2).exp());
  }
  return [locations, spread];
}

/**
 * Each cell's log-probability, [columns, rows], given the shown channels before it in its own pixel. The parameters
 * are those of a `PixelHead` of this size: [size, pixels, rows].
 */
export function pixelLogProbs(grid: PixelGrid, channels: number, size: number, parameters: Value, block: Block): Value {
  const { rows, width } = block;
  const all = parameters.cast('float64');
  if (size === 1) return bitLogProbs(all.sum(), block.cells);
  const components = size / (1 + (channels * (channels + 3)) / 2);
  let taken = 0;
  const next = (): Value => all.slice(components * taken++, components);
  let logits = next();
  let [centers, spread] = channelChain(next, channels);
  const byChannel = range(channels).map((c) => {
    const columns = Value.indices(range(width / channels).map((pixel) => pixel * channels + c));
    const [level, shown] = [levelsOf(grid, block.cells.gather(columns)), block.shown.gather(columns)];
    const [before, shared, surprise] = [logits, spread[c], unitsOf(grid, level).sub(centers[c])];
    const variance = shared[c].atLeast(NARROWEST ** 2);
    logits = logits.add(shown.choose(logLevelMass(grid, level, surprise, variance.sqrt()), 0));
    const gains = shared.map((product) => shown.choose(product.div(variance), 0));
    centers = centers.map((center, other) => center.add(gains[other].mul(surprise)));
    spread = spread.map((line, other) => line.map((product, d) => product.sub(gains[other].mul(shared[d]))));
    return logits.logSumExp().sub(before.logSumExp());
  });
  return Value.concat(byChannel, 1).reshape(width, rows);
}
