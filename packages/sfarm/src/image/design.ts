import { InputError, type Schema } from '@oade/core';
import { clamp } from '@oade/core/internal';
import { pixelGrid, pixelHead } from '@oade/heads/internal';
import { bindWeights } from '@oade/nn';
import { firstStage } from '@oade/orderings';
import { input, mul, sum, type Tensor } from '@oade/tensor';
import type { Design } from '../design.js';
import type { SfarmOptions } from '../options.js';
import { imageBatch } from './batches.js';
import { imageConditioner } from './conditioner.js';
import { type Canvas, declareImages } from './pixels.js';
import { type MaskedImages, unet } from './unet.js';

const MAX_BATCH_ROWS = 1024;
// Larger batches fall out of the cache, and are no faster.
const MAX_LAYER_CELLS = 1 << 19;

export function canvasOf(schema: Schema, { modes, components, levels }: SfarmOptions): Canvas {
  const [{ image }, grid] = [schema, pixelGrid(schema)];
  if (!image || !grid) {
    throw new InputError('A U-Net needs images of at most 4 channels, whose cells all have the same 2 to 256 levels.');
  }
  if (2 ** (levels - 1) > Math.max(image.width, image.height)) {
    throw new InputError(`An image of ${image.width} × ${image.height} is too small for a U-Net of ${levels} levels.`);
  }
  return {
    ...image,
    head: pixelHead(grid, image.channels, components),
    stages: modes.map((mode) => firstStage(mode, image)),
    randomMode: modes.indexOf('random'),
  };
}

export function imageDesign(schema: Schema, options: SfarmOptions): Design {
  const canvas = canvasOf(schema, options);
  const { head, width, height, channels } = canvas;
  return {
    cellsPerStep: channels,
    loss: (_, drop) => (params, inputs, training) => {
      const images = declareImages(inputs, canvas, options.batch);
      const logProbs = head.score(unet(params, images, head, options, training ? drop : undefined), images.cells);
      return mul(sum(mul(logProbs, inputs('weights', logProbs.shape))), -1 / options.batch);
    },
    batch: (rows, indices, random, training) => imageBatch(canvas, rows, indices, random, training),
    read(backend, weights): ReturnType<Design['read']> {
      const params = bindWeights(weights);
      const network = (images: MaskedImages): Tensor => unet(params, images, head, options);
      network(declareImages(input, canvas, 1));
      const fitting = MAX_LAYER_CELLS / (width * height * Math.max(options.hidden, head.size));
      return {
        batchRows: clamp(2 ** Math.floor(Math.log2(fitting)), 1, MAX_BATCH_ROWS),
        condition: imageConditioner(backend, network, canvas),
      };
    },
  };
}
