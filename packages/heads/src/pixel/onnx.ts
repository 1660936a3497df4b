import { type PixelGrid, range } from '@oade/core/internal';
import type { Block } from '@oade/onnx';
import { logSigmoid } from '@oade/onnx/internal';
import { Value } from '@oade/tensor/onnx';
import { exportBernoulli } from '../bernoulli/onnx.js';
import { KERNELS, logMass } from '../kernels/onnx.js';
import { LOG_SCALE } from '../kernels/training.js';
import { LEAST_VARIANCE } from './distribution.js';
import { type ExportedPixels, pixelLayout } from './layout.js';

/** Each cell's level on its grid. */
const levelsOf = ({ min, step }: PixelGrid, cells: Value): Value => cells.sub(min).div(step).round();

/** A level on the scale where the grid runs from −1 to 1. */
const unitsOf = ({ levels }: PixelGrid, level: Value): Value =>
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
function channelChain(channels: ReturnType<typeof pixelLayout<Value>>['channels']): [Value[], Value[][]] {
  const locations: Value[] = [];
  const spread = channels.map((): Value[] => []);
  for (const [c, { location: offset, logScale, slopes: rawSlopes }] of channels.entries()) {
    const slopes = rawSlopes.map((slope) => slope.tanh());
    const along = (values: readonly Value[], start: Value): Value =>
      slopes.reduce((total, slope, d) => total.add(slope.mul(values[d])), start);
    locations.push(along(locations, offset));
    for (let d = 0; d < c; d++) spread[c][d] = spread[d][c] = along(spread[d], Value.of([0], []));
    spread[c][c] = along(spread[c], logScale.clip(LOG_SCALE.low, LOG_SCALE.high).mul(2).exp());
  }
  return [locations, spread];
}

function mixtureLogProbs(grid: PixelGrid, channels: number, K: number, parameters: Value, block: Block): Value {
  const { rows, width } = block;
  const layout = pixelLayout(channels, (index) => parameters.slice(K * index, K));
  let { logits } = layout;
  let [centers, spread] = channelChain(layout.channels);
  const byChannel = range(channels).map((c) => {
    const columns = Value.indices(range(width / channels).map((pixel) => pixel * channels + c));
    const [level, shown] = [levelsOf(grid, block.cells.gather(columns)), block.shown.gather(columns)];
    const [before, shared, surprise] = [logits, spread[c], unitsOf(grid, level).sub(centers[c])];
    const variance = shared[c].atLeast(LEAST_VARIANCE);
    logits = logits.add(shown.choose(logLevelMass(grid, level, surprise, variance.sqrt()), 0));
    const gains = shared.map((product) => shown.choose(product.div(variance), 0));
    centers = centers.map((center, other) => center.add(gains[other].mul(surprise)));
    spread = spread.map((line, other) => line.map((product, d) => product.sub(gains[other].mul(shared[d]))));
    return logits.logSumExp().sub(before.logSumExp());
  });
  return Value.concat(byChannel, 1).reshape(width, rows);
}

export const exportedMixture = (grid: PixelGrid, channels: number, K: number): ExportedPixels => ({
  toUnit: (cells) => unitsOf(grid, levelsOf(grid, cells)),
  logProbs: (parameters, block) => mixtureLogProbs(grid, channels, K, parameters, block),
});

export const exportedBits: ExportedPixels = {
  toUnit: (cells) => cells.mul(2).sub(1),
  logProbs: (logits, { cells }) => exportBernoulli([], logits).logProbs(cells),
};
