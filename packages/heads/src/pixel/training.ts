import type { PixelGrid } from '@oade/core/internal';
import { add, exp, less, logSumExp, mul, neg, slice, split, sub, type Tensor, tanh } from '@oade/tensor';
import { PARAMETERS } from '../head.js';
import { boundLogScale, logisticFactors } from '../kernels/training.js';
import { pixelLayout } from './layout.js';

export function scorePixels({ levels }: PixelGrid, K: number, parameters: Tensor, cells: Tensor): Tensor {
  const values = split(cells, PARAMETERS, Array(cells.shape[1]).fill(1));
  const { logits, channels } = pixelLayout(values.length, (index) => slice(parameters, PARAMETERS, index * K, K));
  const halfLevel = 1 / (levels - 1);
  let terms = logits;
  for (const [channel, value] of values.entries()) {
    const { location: offset, logScale, slopes } = channels[channel];
    const location = slopes.reduce((total, slope, earlier) => add(total, mul(tanh(slope), values[earlier])), offset);
    const precision = exp(neg(boundLogScale(logScale)));
    const { upper, lower, width } = logisticFactors(mul(sub(value, location), precision), mul(precision, halfLevel));
    // The last level has no upper edge, and the first no lower.
    const [hasUpper, hasLower] = [less(value, 1 - halfLevel), less(halfLevel - 1, value)];
    terms = add(terms, sub(mul(width, mul(hasUpper, hasLower)), add(mul(upper, hasUpper), mul(lower, hasLower))));
  }
  return sub(logSumExp(terms, PARAMETERS), logSumExp(logits, PARAMETERS));
}
