import { gridOf, type Schema } from './schema.js';

/** The evenly spaced values that every cell of an image can take. */
export interface PixelGrid {
  readonly min: number;
  readonly step: number;
  readonly levels: number;
}

const MAX_LEVELS = 256;
const MAX_CHANNELS = 4;

/** The grid of an image of at most 4 channels, all on the same 2 to 256 levels. */
export function pixelGrid({ image, variables }: Schema): PixelGrid | undefined {
  const [grid, ...others] = variables.map(gridOf);
  const alike = others.every(
    ({ min, step, levels }) => min === grid.min && step === grid.step && levels === grid.levels,
  );
  const fits = image && image.channels <= MAX_CHANNELS && grid.levels >= 2 && grid.levels <= MAX_LEVELS;
  return alike && fits ? grid : undefined;
}
