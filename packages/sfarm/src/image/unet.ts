import type { PixelHead } from '@oade/heads';
import type { Scope } from '@oade/neural';
import { convolution, dense, downsample, fixed, groupNorm, scaledUniform, upsample, zeros } from '@oade/nn';
import {
  add,
  broadcastTo,
  concat,
  constant,
  gather,
  mul,
  reshape,
  silu,
  slice,
  sum,
  type Tensor,
  transpose,
} from '@oade/tensor';
import type { SfarmOptions } from '../options.js';
import { stepFeatures } from '../step-features.js';
import type { MaskedImages } from './pixels.js';

const EMBEDDING = 32;
const GROUP_COUNTS = [8, 4, 2, 1];
const SMALLEST_GROUP = 4;

/** The layers take images as [channels, N, H, W]. */
const swapLeading = (images: Tensor): Tensor => transpose(images, [1, 0, 2, 3]);

/** Adds zeros below and to the right, up to a multiple of `unit`. */
function padded(images: Tensor, unit: number): Tensor {
  return [2, 3].reduce((x, axis) => {
    const lacking = (unit - (x.shape[axis] % unit)) % unit;
    return lacking ? concat([x, broadcastTo(constant([0]), x.shape.with(axis, lacking))], axis) : x;
  }, images);
}

/** SFARM's network for images: the shown pixels in, and every pixel's parameters out, [N, head.size, H, W]. */
export function unet(scope: Scope<SfarmOptions>, { cells, shown, modes }: MaskedImages, head: PixelHead): Tensor {
  const { params, drop, settings: options } = scope;
  const { hidden, depth, levels } = options;
  const [N, , H, W] = cells.shape;
  const perChannel = (x: Tensor): Tensor => reshape(transpose(x), [-1, N, 1, 1]);

  const steps = reshape(sum(reshape(shown, [N, -1]), 1), [N]);
  const modeCount = options.modes.length + (options.customModes?.length ?? 0);
  const ofMode = gather(params('mode', [modeCount, EMBEDDING], scaledUniform(0.3)), modes);
  const embedding = silu(add(dense(params, 'step', stepFeatures(steps, H * W), EMBEDDING), ofMode));

  function activate(name: string, x: Tensor): Tensor {
    const groups = GROUP_COUNTS.find((count) => x.shape[0] % count === 0 && x.shape[0] >= count * SMALLEST_GROUP);
    return silu(groupNorm(params, name, x, groups ?? 1));
  }

  function block(name: string, x: Tensor): Tensor {
    const channels = x.shape[0];
    let h = convolution(params, `${name}.in`, activate(`${name}.norm1`, x), channels, { bias: false });
    h = activate(`${name}.norm2`, add(h, perChannel(dense(params, `${name}.step`, embedding, channels))));
    if (scope.training && options.dropout > 0) h = mul(h, perChannel(drop(broadcastTo(constant([1]), [N, channels]))));
    return add(x, convolution(params, `${name}.out`, h, channels, { weight: scaledUniform(0.3), bias: false }));
  }

  /** Blocks, then the coarser levels with half the side and twice the channels, then as many blocks again. */
  function descend(level: number, x: Tensor): Tensor {
    const channels = x.shape[0];
    let h = x;
    for (let k = 0; k < depth; k++) h = block(`down${level}.${k}`, h);
    if (level + 1 < levels) {
      const coarse = descend(level + 1, convolution(params, `widen${level}`, downsample(h), 2 * channels, { side: 1 }));
      h = add(h, upsample(convolution(params, `narrow${level}`, coarse, channels, { side: 1 })));
    }
    for (let k = 0; k < depth; k++) h = block(`up${level}.${k}`, h);
    return h;
  }

  const features = padded(swapLeading(concat([mul(cells, shown), shown], 1)), 2 ** (levels - 1));
  // A bias for each place, since a convolution cannot tell where in an empty image it is.
  const places = params('places', [hidden, ...features.shape.slice(2)], zeros);
  const first = add(
    convolution(params, 'first', features, hidden, { bias: false }),
    swapLeading(reshape(places, [1, ...places.shape])),
  );
  const last = slice(slice(activate('last.norm', descend(0, first)), 2, 0, H), 3, 0, W);
  return swapLeading(
    convolution(params, 'last', last, head.size, { side: 1, weight: zeros, bias: fixed(head.initialBias) }),
  );
}
