// Trains the model of the demo's digits page: node tools/train-digits.mjs [--data-dir FOLDER] [--steps N] [--out FILE]
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { fitImages } from '../packages/auto/dist/images/index.js';

const { values } = parseArgs({
  options: {
    'data-dir': { type: 'string' },
    steps: { type: 'string', default: '9000' },
    out: { type: 'string', default: fileURLToPath(new URL('../apps/demo/src/digits/digits.oade', import.meta.url)) },
  },
});

const model = await fitImages('binarized-mnist', {
  dataDir: values['data-dir'],
  family: 'orderless-nade',
  threads: 1,
  seed: 1,
  options: {
    preset: 'paper',
    // The widest two layers that fit in 3 MB. The first is a running sum, so a pixel costs only the second.
    depth: 2,
    hidden: 280,
    orders: 1,
    optimizer: 'adamw',
    learningRate: 0.005,
    weightDecay: 0.03,
    warmup: 200,
    averageOver: 200,
    batch: 200,
    checkEvery: 1500,
    steps: Number(values.steps),
  },
  onProgress({ step, validationLoss }) {
    if (validationLoss !== undefined) console.log(`Step ${step}: validation loss ${validationLoss.toFixed(2)}`);
  },
});
await model.save(values.out);
console.log(`Saved ${values.out}: ${(model.toBytes().length / 1e6).toFixed(2)} MB.`);
