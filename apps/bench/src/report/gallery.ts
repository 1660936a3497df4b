import { join } from 'node:path';
import { InputError } from '@oade/core';
import { cachedModel } from '../likelihood/families.js';
import type { Result } from '../likelihood/results.js';
import type { Runner } from '../likelihood/run.js';
import { readIfPresent, writeWhole } from '../store.js';
import { IMAGE_SHAPES, type Picture, picturesOf } from './pictures.js';

/** The pictures of an experiment's chosen model, or why there are none. They are drawn once, and kept by the model. */
export async function galleryOf(
  { experiment, choices }: Result,
  runner: Omit<Runner, 'log'>,
  mayDraw: boolean,
): Promise<Picture[] | string> {
  const shape = IMAGE_SHAPES[experiment.dataset];
  if (!shape || !choices) return [];
  const [{ cell }] = choices;
  const path = join(runner.store.modelFolder, `${cell.model}.pictures.json`);
  const kept = await readIfPresent(path);
  if (kept) return JSON.parse(kept.toString());
  if (!mayDraw) return 'No pictures yet: run this experiment, or --report.';
  try {
    const model = await cachedModel(cell, runner);
    if (!model) return 'No pictures: the model is not on this machine. Run the experiment with --fresh.';
    const pictures = await picturesOf(model, await runner.load(cell.dataset, cell.fold), shape);
    await writeWhole(path, JSON.stringify(pictures));
    return pictures;
  } catch (error) {
    if (error instanceof InputError) return `No pictures: ${error.message}`;
    throw error;
  }
}
