import { InputError } from '@oade/auto';
import { readImage } from '@oade/auto/images';
import type { ImageDrawFlags } from '../flags.js';
import { drawImages } from '../images/draw.js';
import { loadModel } from '../query.js';
import { Messages } from '../terminal/messages.js';

interface InpaintFlags extends ImageDrawFlags {
  readonly mask: string;
  readonly model: string;
  readonly count: number;
}

export async function run(path: string, flags: InpaintFlags): Promise<void> {
  const messages = new Messages(flags);
  const [image, mask] = [await readImage(path), await readImage(flags.mask)];
  const model = await loadModel(flags.model, flags, messages);
  if (model.kind === 'table')
    throw new InputError(`${flags.model} is a model of a table. To fill its blanks, use oade impute.`);
  await drawImages(flags, [path, flags.mask, flags.model], messages, (options) =>
    model.inpaint(image, mask, { ...options, count: flags.count }),
  );
}
