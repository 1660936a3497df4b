import { ShapeError } from '../errors.js';
import { showShape } from '../shape.js';
import type { Tensor } from '../tensor.js';
import { add, mul } from './elementwise.js';
import { matmul } from './linear.js';
import { broadcastTo, concat, reshape, slice, transpose } from './shaping.js';
import { constant, toTensor } from './sources.js';

const offsetsOf = (side: number): number[] => Array.from({ length: side }, (_, k) => k - (side - 1) / 2);

/**
 * Slides a kernel [outputs, C, height, width] of odd sides over images that are padded with zeros to keep their size:
 * [C, N, H, W] → [outputs, N, H, W]. The channels lead, so that all N images are one matrix.
 *
 * It is one matrix product: of a copy of the images for each line of the kernel, into a part of the result for each
 * of its columns. So is each gradient, which makes a training step faster than with a runtime's own convolution.
 */
export function convolve(images: Tensor, kernel: Tensor): Tensor {
  const [C, N, H, W] = images.shape;
  const [outputs, channels, height, width] = kernel.shape;
  if (images.shape.length !== 4 || kernel.shape.length !== 4 || channels !== C || (height * width) % 2 === 0) {
    throw new ShapeError(
      `convolve: cannot slide ${showShape(kernel.shape)} over ${showShape(images.shape)}. ` +
        'Expected [outputs, C, odd, odd] and [C, N, H, W].',
    );
  }
  const pixels = N * H * W;
  const margin = Math.max(W * (height - 1), width - 1) / 2;
  const zeros = (length: number): Tensor[] => (length > 0 ? [broadcastTo(toTensor(0), [C, length])] : []);

  /** Zeroes the pixels that a move along one axis would carry out of their image or line, and into the next. */
  function staying(flat: Tensor, shape: readonly number[], move: number): Tensor {
    if (move === 0) return flat;
    const [side] = shape;
    const inside = Array.from({ length: side }, (_, at) => Number(at + move >= 0 && at + move < side));
    return mul(flat, reshape(broadcastTo(constant(inside, shape), [N, H, W]), [pixels]));
  }

  // Each copy lies at its own offset between the margins, which shifts it with no further pass over memory.
  const flat = reshape(images, [C, pixels]);
  const copies = offsetsOf(height).flatMap((dy) => [
    ...zeros(margin - dy * W),
    staying(flat, [H, 1], -dy),
    ...zeros(margin + dy * W),
  ]);
  const taps = reshape(transpose(kernel, [0, 3, 1, 2]), [outputs * width, C * height]);
  const parts = reshape(matmul(taps, reshape(concat(copies, 1), [C * height, -1])), [outputs, -1]);
  const aligned = offsetsOf(width).map((dx, k) =>
    staying(slice(parts, 1, k * (pixels + 2 * margin) + margin + dx, pixels), [W], dx),
  );
  return reshape(
    aligned.reduce((total, part) => add(total, part)),
    [outputs, N, H, W],
  );
}
