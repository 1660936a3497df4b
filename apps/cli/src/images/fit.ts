import { type FitImagesOptions, fitImages, type ImageModel } from '@oade/auto/images';
import type { FittingFlags, ImageReadFlags } from '../flags.js';
import type { Messages } from '../terminal/messages.js';
import { fitSettings } from '../training.js';
import { refuseFlags } from '../unused-flags.js';

export function trainOnImages(
  source: string,
  flags: FittingFlags & ImageReadFlags,
  messages: Messages,
  more: FitImagesOptions,
): Promise<ImageModel> {
  refuseFlags(flags, ['valid', 'kind', 'ignore', 'rule'], 'images');
  const { size, grey, binarize, dataDir } = flags;
  return fitImages(source, {
    ...fitSettings(flags, messages),
    size,
    channels: grey ? 1 : undefined,
    binarize,
    dataDir,
    ...more,
    onLoad: ({ stage, file, loaded }) =>
      messages.status(stage === 'read' ? 'Reading…' : `Downloading ${file}… ${Math.round(loaded / 1e6)} MB`),
  });
}
