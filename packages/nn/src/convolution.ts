import {
  add,
  constant,
  convolve,
  div,
  matmul,
  mul,
  relu,
  reshape,
  ShapeError,
  sizeOf,
  sqrt,
  square,
  sub,
  sum,
  sumSquares,
  type Tensor,
} from '@oade/tensor';
import { type Initializer, ones, scaledUniform, zeros } from './initializers.js';
import type { DenseOptions } from './layers.js';
import type { Params } from './parameters.js';

export interface ConvolutionOptions extends DenseOptions {
  /** The kernel's side, which is odd. 3 by default. */
  readonly side?: number;
}

/** [C, N, H, W] → [channels, N, H, W]. The weight's initialiser is given the shape [fan-in, channels]. */
export function convolution(
  params: Params,
  name: string,
  x: Tensor,
  channels: number,
  { side = 3, weight = scaledUniform(), bias = zeros }: ConvolutionOptions = {},
): Tensor {
  const fanIn = x.shape[0] * side * side;
  const byOutput: Initializer = (_, random) => {
    const matrix = weight([fanIn, channels], random);
    return matrix.map((_, at) => matrix[(at % fanIn) * channels + Math.floor(at / fanIn)]);
  };
  const y = convolve(x, params(`${name}.weight`, [channels, x.shape[0], side, side], byOutput));
  return bias ? add(y, reshape(params(`${name}.bias`, [channels, 1, 1], bias), [channels, 1, 1, 1])) : y;
}

const EPSILON = 1e-5;

/** Standardises each group of channels within each image, then scales and shifts each channel (Wu and He, 2018). */
export function groupNorm(params: Params, name: string, x: Tensor, groups: number): Tensor {
  const [channels, count] = x.shape;
  if (x.shape.length !== 4 || channels % groups !== 0) {
    throw new ShapeError(`groupNorm: the channels of [${x.shape.join(', ')}] do not form ${groups} equal groups.`);
  }
  // All else is worked out on two sums for each channel, so that the images are only scaled and shifted, once.
  const planes = reshape(x, [groups, channels / groups, count, -1]);
  const moment = (sums: Tensor): Tensor => mul(sum(sums, 1), (groups * count) / sizeOf(x.shape));
  const center = moment(sum(planes, -1));
  const variance = relu(sub(moment(sumSquares(planes, -1)), square(center)));
  const own = (part: string, initializer: Initializer): Tensor =>
    reshape(params(`${name}.${part}`, [channels, 1, 1], initializer), [groups, -1, 1, 1]);
  const scale = div(own('gain', ones), sqrt(add(variance, EPSILON)));
  return reshape(add(mul(planes, scale), sub(own('bias', zeros), mul(center, scale))), x.shape);
}

/** The matrix [2 · width, width / 2] that joins the pixels of two lines to the 2 × 2 squares they lie in. */
function squares(width: number, weight: number): Tensor {
  const half = width / 2;
  const matrix = new Float32Array(2 * width * half);
  for (let pixel = 0; pixel < 2 * width; pixel++) matrix[pixel * half + ((pixel % width) >> 1)] = weight;
  return constant(matrix, [2 * width, half]);
}

/** The mean of each 2 × 2 square: [C, N, H, W] → [C, N, H / 2, W / 2]. */
export function downsample(x: Tensor): Tensor {
  const [C, N, H, W] = x.shape;
  if (H % 2 !== 0 || W % 2 !== 0) throw new ShapeError(`downsample: cannot halve [${x.shape.join(', ')}].`);
  return reshape(matmul(reshape(x, [-1, 2 * W]), squares(W, 0.25)), [C, N, H / 2, W / 2]);
}

/** Each pixel as a 2 × 2 square: [C, N, H, W] → [C, N, 2H, 2W]. */
export function upsample(x: Tensor): Tensor {
  const [C, N, H, W] = x.shape;
  return reshape(matmul(reshape(x, [-1, W]), squares(2 * W, 1), { transposeB: true }), [C, N, 2 * H, 2 * W]);
}
