import { InputError } from '@oade/auto';
import { type DrawOptions, encodePng, type ImageAnswer, imageGrid, writePng } from '@oade/auto/images';
import { Approximation } from '../approximation.js';
import type { ImageDrawFlags } from '../flags.js';
import { checkDestination, fileOf } from '../output.js';
import { exitingCleanly } from '../signals.js';
import type { Messages } from '../terminal/messages.js';
import { print } from '../terminal/print.js';
import { plural } from '../terminal/text.js';

/** Checks where the PNG will go, and that it spares the files to `keep`; then draws images, and writes their grid. */
export async function drawImages(
  flags: ImageDrawFlags,
  keep: readonly (string | undefined)[],
  messages: Messages,
  draw: (options: DrawOptions) => Promise<ImageAnswer>,
): Promise<void> {
  const { seed, temperature, particles, steps, scale } = flags;
  const file = fileOf(flags);
  if (file === undefined ? process.stdout.isTTY : /\.(?!png$)[^./\\]*$/i.test(file)) {
    throw new InputError('Images are written as PNG. Name a file, as in -o images.png.');
  }
  if (file !== undefined) await checkDestination(file, keep);

  messages.status('Drawing…');
  const answer = await draw({ seed, temperature, particles, steps, onProgress: messages.bar('Drawing') });
  for (const note of answer.notes) messages.note(note);
  const grid = imageGrid(answer.images, { scale });
  if (file === undefined) await print(encodePng(grid));
  else {
    await exitingCleanly(() => writePng(grid, file));
    messages.say(`Wrote ${plural(answer.images.length, 'image')} to ${file}.`);
  }
  new Approximation('image').add(answer).report(messages);
}
