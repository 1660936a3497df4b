import { conformanceChecks } from '@oade/core/conformance';
import { describe, test } from 'vitest';
import { nade, orderlessNade } from '../src/index.js';

const quick = { hidden: 24, steps: 400, learningRate: 0.01, batch: 64 };
const table = { ...quick, depth: 1, members: 2, dropout: 0, steps: 1000 };
const paper = {
  ...quick,
  preset: 'paper',
  depth: 2,
  components: 3,
  orders: 3,
  pretrainSteps: 200,
  holdout: 0,
  checkEvery: 0,
  steps: 2000,
  learningRate: 0.02,
  clipNorm: 5,
};

// These take a minute in plain JavaScript. MADE's checks on tfjs always run.
const ON_TFJS = [
  ['orderless, table recipe', orderlessNade, { ...table, members: 1, hidden: 12, components: 2, atoms: 2 }, 'tfjs'],
  ['fixed order', nade, { ...quick, hidden: 12, components: 2, atoms: 2 }, 'tfjs'],
];

describe.each([
  ['orderless, table recipe', orderlessNade, table, 'cpu'],
  ['orderless, table recipe', orderlessNade, table, 'wasm'],
  ['orderless, as in the paper', orderlessNade, paper, 'cpu'],
  ['fixed order', nade, { ...quick, order: 'random' }, 'cpu'],
  ['fixed order', nade, quick, 'wasm'],
  ...(process.env.OADE_TEST_ALL ? ON_TFJS : []),
])('%s', (_, family, options, backend) => {
  const settings = { options, context: { backend, threads: 1 }, blanks: family === orderlessNade, numbers: true };
  for (const { name, run } of conformanceChecks(family, settings)) test(`${name} on ${backend}`, run);
});
