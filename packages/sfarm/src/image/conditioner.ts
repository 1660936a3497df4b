import type { CellReader, Conditioner, Rows } from '@oade/core';
import { programsOf, type Trained } from '@oade/neural';
import { completedStage } from '@oade/orderings';
import { input } from '@oade/tensor';
import type { SfarmOptions } from '../options.js';
import { declareImages, emptyImages, type ImageLayout, writeImage } from './pixels.js';
import { unet } from './unet.js';

/**
 * `condition` for a U-Net. The network sees whole pixels, and a pixel's head sees its own shown channels. A mask that
 * holds all of some mode's first stage is read in that mode, and any other in the `random` mode.
 */
export function imageConditioner(trained: Trained<SfarmOptions>, layout: ImageLayout): (shown: Rows) => Conditioner {
  const { head, channels, stages, randomMode } = layout;
  const pixels = layout.width * layout.height;
  const programFor = programsOf(trained.backend, (length: number) => ({
    parameters: unet(trained, declareImages(input, layout, length), head),
  }));

  async function run(rows: Rows): Promise<Float32Array> {
    // Graphs have fixed shapes, so a batch is filled up to a power of 2.
    const length = 2 ** Math.ceil(Math.log2(Math.max(1, rows.count)));
    const images = emptyImages(layout, length);
    for (let i = 0; i < rows.count; i++) {
      const shown = writeImage(layout, rows, i, images.cells, i);
      const mode = completedStage(stages, shown);
      images.shown.set(shown, i * pixels);
      images.modes[i] = mode < 0 ? randomMode : mode;
    }
    return (await programFor(length).run(images)).parameters;
  }

  return (start) => {
    const { count, width } = start;
    let values = start.values.slice();
    let isRead = false;
    let parameters: Float32Array | undefined;
    const pixelOf = (cells: Float64Array, row: number, column: number): Float64Array => {
      const first = row * width + column - (column % channels);
      return cells.subarray(first, first + channels);
    };

    function show(column: number, cells: Float64Array): void {
      // A reader keeps the cells that it was made with.
      if (isRead) [values, isRead] = [values.slice(), false];
      for (const [row, value] of cells.entries()) {
        if (Number.isNaN(value)) continue;
        values[row * width + column] = value;
        if (!pixelOf(values, row, column).includes(Number.NaN)) parameters = undefined;
      }
    }

    async function predict(): Promise<CellReader> {
      parameters ??= await run({ count, width, values });
      const [data, cells] = [parameters, values];
      isRead = true;
      return (row, column, temperature = 1) => {
        const ofPixel = { data, start: row * head.size * pixels + Math.floor(column / channels), stride: pixels };
        return head.distribution(ofPixel, pixelOf(cells, row, column), column % channels, temperature);
      };
    }
    return { show, predict };
  };
}
