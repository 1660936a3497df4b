import type { Random, Rows } from '@oade/core';
import type { Batch } from '@oade/nn';
import { drawStep } from '@oade/orderings';
import { type Canvas, emptyImages, writeImage } from './pixels.js';

/**
 * Each image at one step of a mode's schedule. A pixel's weight is the number of steps times its chance of being
 * next, so the weighted sum of −log p estimates −log p(image) in that mode's order (equations 8 and 10 of the paper).
 */
export function imageBatch(canvas: Canvas, rows: Rows, indices: Int32Array, random: Random, mixed: boolean): Batch {
  const { stages, randomMode } = canvas;
  const pixels = canvas.width * canvas.height;
  const images = emptyImages(canvas, indices.length);
  const weights = new Float32Array(indices.length * pixels);
  // Steps that are evenly spread over a batch make its gradient less noisy. The offset keeps each one uniform.
  const offset = random.uniform();
  for (const [i, row] of indices.entries()) {
    const present = writeImage(canvas, rows, row, images.cells, i);
    const steps = present.reduce((total, one) => total + one, 0);
    const mode = mixed ? random.integer(stages.length) : randomMode;
    const { shown, next } = drawStep(
      stages[mode],
      present,
      Math.floor(((offset + i / indices.length) % 1) * steps),
      random,
    );
    images.modes[i] = mode;
    images.shown.set(shown, i * pixels);
    for (let p = 0; p < pixels; p++) weights[i * pixels + p] = steps * next[p];
  }
  return { ...images, weights };
}
