import { ShapeError } from '../errors.js';
import { showShape } from '../shape.js';
import { node, type Tensor } from '../tensor.js';
import { mul } from './elementwise.js';
import { matmul } from './linear.js';
import { broadcastTo, concat, reshape, slice, transpose } from './shaping.js';
import { constant, toTensor } from './sources.js';

const tabulate = (length: number, holds: (index: number) => boolean): Float32Array =>
  new Float32Array(length).map((_, index) => Number(holds(index)));

/** The kernel that carries a gradient back: turned half a circle, with its inputs and outputs exchanged. */
function adjointKernel(kernel: Tensor): Tensor {
  const taps = kernel.shape[2] * kernel.shape[3];
  const reversal = tabulate(taps * taps, (at) => Math.floor(at / taps) + (at % taps) === taps - 1);
  const turned = taps > 1 ? matmul(reshape(kernel, [-1, taps]), constant(reversal, [taps, taps])) : kernel;
  return transpose(reshape(turned, kernel.shape), [1, 0, 2, 3]);
}

/** [N, C, H, W] → `count` copies [C, N, H·W], each read `stride` places further on, and centred on no shift. */
function shiftedCopies(images: Tensor, count: number, stride: number): Tensor[] {
  const [N, C, H, W] = images.shape;
  const flat = transpose(reshape(images, [N, C, H * W]), [1, 0, 2]);
  if (count === 1) return [flat];
  const reach = (count - 1) / 2;
  const margin = broadcastTo(toTensor(0), [C, N, reach * stride]);
  const padded = concat([margin, flat, margin], 2);
  return Array.from({ length: count }, (_, k) => (k === reach ? flat : slice(padded, 2, k * stride, H * W)));
}

/**
 * Σ g[n, o, y, x] · images[n, c, y + dy, x + dx] for every tap, as one matrix product: the images shifted by each dy,
 * against the gradient shifted by each −dx. As a convolution, whose kernel is a whole image, it is several times slower.
 */
function kernelGradient(images: Tensor, g: Tensor, [O, C, height, width]: readonly number[]): Tensor {
  const [, , H, W] = images.shape;
  const across = shiftedCopies(g, width, 1).map((copy, k) => {
    const shift = k - (width - 1) / 2;
    // What a shift carries past the end of a line must not enter the next.
    const onLine = tabulate(H * W, (at) => (at % W) + shift >= 0 && (at % W) + shift < W);
    return shift === 0 ? copy : mul(copy, constant(onLine));
  });
  const left = reshape(concat(across.toReversed(), 0), [width * O, -1]);
  const right = reshape(concat(shiftedCopies(images, height, W), 0), [height * C, -1]);
  return transpose(reshape(matmul(left, right, { transposeB: true }), [width, O, height, C]), [1, 3, 2, 0]);
}

/**
 * Slides a kernel [outputs, C, height, width] of odd sides over images that are padded with zeros to keep their size:
 * [N, C, H, W] → [N, outputs, H, W].
 */
export function convolve(images: Tensor, kernel: Tensor): Tensor {
  const [outputs, channels, ...sides] = kernel.shape;
  if (
    images.shape.length !== 4 ||
    sides.length !== 2 ||
    channels !== images.shape[1] ||
    sides.some((n) => n % 2 === 0)
  ) {
    throw new ShapeError(
      `convolve: cannot slide ${showShape(kernel.shape)} over ${showShape(images.shape)}. ` +
        'Expected [outputs, C, odd, odd] and [N, C, H, W].',
    );
  }
  return node(
    { name: 'convolve' },
    images.shape.with(1, outputs),
    [images, kernel],
    [
      [images, (g) => convolve(g, adjointKernel(kernel))],
      [kernel, (g) => kernelGradient(images, g, kernel.shape)],
    ],
  );
}
