import { conformanceChecks } from '@oade/core/conformance';
import { describe, test } from 'vitest';
import { sfarm } from '../src/index.js';

/** The family, told that the suite's four columns are an image. */
const onImage = (image) => ({ ...sfarm, fit: (schema, ...rest) => sfarm.fit({ ...schema, image }, ...rest) });

const quick = { holdout: 0, dropout: 0, batch: 64, learningRate: 0.02, orders: 2 };
const mlp = { ...quick, hidden: 24, depth: 2, components: 2, atoms: 2, steps: 800 };
const unet = { ...quick, hidden: 8, steps: 500, clipNorm: 0 };

describe.each([
  ['an MLP on cpu', sfarm, 'cpu', { options: mlp, blanks: true, numbers: true }],
  ['an MLP on wasm', sfarm, 'wasm', { options: mlp }],
  ['a U-Net', onImage({ width: 2, height: 2, channels: 1 }), 'cpu', { options: unet, blanks: true, categories: false }],
])('%s', (_, family, backend, settings) => {
  const context = { backend, threads: 1 };
  for (const { name, run } of conformanceChecks(family, { ...settings, context })) test(name, run);
});
