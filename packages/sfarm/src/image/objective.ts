import type { Random, Rows } from '@oade/core';
import { type Blueprint, type Objective, usualValidationDraws } from '@oade/neural';
import type { Batch } from '@oade/nn';
import { drawStep } from '@oade/orderings';
import { mul, neg, type Tensor } from '@oade/tensor';
import type { SfarmOptions } from '../options.js';
import { declareImages, emptyImages, type ImageLayout, imageLayout, writeImage } from './pixels.js';
import { unet } from './unet.js';

/**
 * Each image at one step of a mode's schedule. A pixel's weight is the number of steps times its chance of being
 * next, so the weighted sum of −log p estimates −log p(image) in that mode's order (equations 8 and 10 of the paper).
 */
export function imageBatch(
  layout: ImageLayout,
  rows: Rows,
  indices: Int32Array,
  random: Random,
  mixed: boolean,
): Batch {
  const { stages, labels, randomMode } = layout;
  const pixels = layout.width * layout.height;
  const images = emptyImages(layout, indices.length);
  const weights = new Float32Array(indices.length * pixels);
  // Steps that are evenly spread over a batch make its gradient less noisy. The offset keeps each one uniform.
  const offset = random.uniform();
  for (const [i, row] of indices.entries()) {
    const present = writeImage(layout, rows, row, images.cells, i);
    const steps = present.reduce((total, one) => total + one, 0);
    const mode = mixed ? random.integer(stages.length) : randomMode;
    const { shown, next } = drawStep(
      stages[mode],
      present,
      Math.floor(((offset + i / indices.length) % 1) * steps),
      random,
    );
    images.modes[i] = labels[mode];
    images.shown.set(shown, i * pixels);
    for (let p = 0; p < pixels; p++) weights[i * pixels + p] = steps * next[p];
  }
  return { ...images, weights };
}

// Past this many residual blocks in one graph, compiling costs more than the calls that it saves.
const MAX_UNROLLED_BLOCKS = 24;

/** The paper's Algorithm 1. Validation keeps to the `random` mode. */
export function imageObjective(blueprint: Blueprint<SfarmOptions>): Objective<SfarmOptions> {
  const layout = imageLayout(blueprint);
  const { depth, levels } = blueprint.settings;
  return {
    costs(scope, declare, size): Tensor {
      const images = declareImages(declare, layout, size);
      const logProbs = layout.head.score(unet(scope, images, layout.head), images.cells);
      return mul(neg(logProbs), declare('weights', logProbs.shape));
    },
    batch: (rows, indices, random, step) => imageBatch(layout, rows, indices, random, step !== undefined),
    // One image holds as many cells as hundreds of a table's rows.
    validationDraws: (count, affordable) => usualValidationDraws(count, affordable, 1),
    maxStepsPerCall: Math.max(1, Math.floor(MAX_UNROLLED_BLOCKS / (2 * depth * levels))),
  };
}
