import { blankRows, type ImageShape, Random, type Schema, type Variable } from '@oade/core';
import { range } from '@oade/core/internal';
import { type SfarmOptions, sfarm } from '@oade/sfarm';
import type { PeerSuite, Trial } from '../../peers/trial.js';
import { counted } from '../../table.js';

// Two steps, as the last layer starts at 0 and passes no gradient back in the first.
const SHORT = { batch: 1, steps: 2, holdout: 0 };
const ROWS = 8;

const BIT = { type: 'category', levels: 2 } as const;
const BYTE = { type: 'number', min: 0, max: 255, step: 1 } as const;
const REAL = { ...BYTE, step: 0 } as const;

/** The rows are random, as only their shape matters here. */
function presetTrial(
  preset: SfarmOptions['preset'],
  cell: typeof BIT | typeof BYTE | typeof REAL,
  shape: ImageShape | number,
): Trial {
  const image = typeof shape === 'number' ? undefined : shape;
  const sides = image ? [image.width, image.height, image.channels] : [Number(shape)];
  return {
    name: preset,
    spec: { preset, cell, shape, ...SHORT },
    async run({ threads }) {
      const width = sides.reduce((a, b) => a * b);
      const schema: Schema = { image, variables: range(width).map((j): Variable => ({ ...cell, name: `x${j + 1}` })) };
      const [rows, random] = [blankRows(ROWS, width), new Random(0)];
      rows.values.set(rows.values.map(() => random.integer(cell === BIT ? 2 : 256)));
      const { model, training } = await sfarm.fit(schema, rows, { preset, ...SHORT }, { threads });
      const { weights } = model.state();
      const parameters = Object.values(weights).reduce((total, { data }) => total + data.length, 0);
      // This bias starts at 0, and a gradient reaches it only through the later layers.
      const trained = Number(weights[image ? 'places' : 'first.bias'].data.some((bias) => bias !== 0));
      return { figures: { parameters, steps: training.steps, recoveries: training.recoveries, trained } };
    },
    columns: ({ figures: { parameters, steps, recoveries, trained } }) => [
      sides.join(' × '),
      counted(parameters),
      String(steps),
      String(recoveries),
      trained ? 'yes' : 'no',
    ],
  };
}

const square = (side: number, channels: number): ImageShape => ({ width: side, height: side, channels });

export const SFARM_PRESETS: PeerSuite = {
  name: 'sfarm-presets',
  head: ['Preset', 'Row', 'Parameters', 'Steps', 'Divergences', 'First layer moved'],
  trials: [
    presetTrial('paper-table', REAL, 9),
    presetTrial('paper-mnist', BIT, square(28, 1)),
    presetTrial('paper-fashion-mnist', BYTE, square(28, 1)),
    presetTrial('paper-cifar10', BYTE, square(32, 3)),
    presetTrial('paper-celeba', BYTE, square(64, 3)),
    presetTrial('paper-imagenet', BYTE, square(64, 3)),
  ],
};
