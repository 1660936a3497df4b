import { range } from '@oade/core/internal';
import type { Scope } from '@oade/neural';
import { type ModelGraph, placesIn } from '@oade/onnx';
import { fromTensors, toTensor, Value } from '@oade/tensor/onnx';
import type { SfarmOptions } from '../options.js';
import { declareImages, FARTHEST, type ImageLayout } from './pixels.js';
import { unet } from './unet.js';

/** The mode of each mask [pixels, rows]: that of the largest first stage which it holds, or else `random`. */
function modesOf({ stages, randomMode }: ImageLayout, shown: Value): Value {
  const sizes = stages.map((stage) => stage.reduce((total, isFirst) => total + isFirst, 0));
  // From the weakest claim to the strongest. Of equal stages, the first wins.
  const claims = range(stages.length)
    .filter((mode) => sizes[mode] > 0)
    .sort((a, b) => sizes[a] - sizes[b] || b - a);
  return claims.reduce(
    (others, mode) =>
      shown
        .mul(Value.of(stages[mode], [stages[mode].length, 1], 'float32'))
        .sum()
        .equal(sizes[mode])
        .choose(mode, others),
    Value.of([randomMode]),
  );
}

/** One pass of the U-Net for each pixel, as `imageConditioner` takes them. */
export async function unetGraph(scope: Scope<SfarmOptions>, layout: ImageLayout): Promise<ModelGraph> {
  const { head, channels } = layout;
  const exported = await head.loadExporter();
  const pixels = layout.width * layout.height;
  return {
    blockRows: 1,
    logProbs(block, order): Value {
      const { rows } = block;
      const byChannel = (cells: Value): Value => cells.reshape(pixels, channels, rows).transpose(1, 0, 2);
      const cells = byChannel(exported.toUnit(block.cells).clip(-FARTHEST, FARTHEST)).transpose(2, 0, 1);
      const whole = byChannel(block.shown.cast('float32')).sum().equal(channels);
      const places = byChannel(Value.concat(Array(rows).fill(placesIn(order, block.width).reshape(-1, 1)), 1)).max();
      const parameters = Value.loop(pixels, [], (pixel) => {
        const shown = whole.and(places.less(places.gather(pixel))).cast('float32');
        const values: Record<string, Value> = { cells, shown: shown.transpose(1, 0), modes: modesOf(layout, shown) };
        const images = declareImages((name, shape) => toTensor(values[name], shape), layout, rows);
        const [all] = fromTensors([unet(scope, images, head)]);
        return [all.reshape(rows, head.size, pixels).transpose(2, 1, 0).gather(pixel)];
      });
      return exported.logProbs(parameters.transpose(1, 0, 2).cast('float64'), block);
    },
  };
}
