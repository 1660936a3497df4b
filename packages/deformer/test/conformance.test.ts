import { conformanceChecks } from '@oade/core/conformance';
import { describe, test } from 'vitest';
import { deformer } from '../src/index.js';

const quick = { hidden: 16, feedForward: 32, attentionHeads: 2, steps: 500, learningRate: 0.01, batch: 64 };
const table = { ...quick, dropout: 0, orders: 2 };
const paper = { ...quick, preset: 'paper-power', components: 3, dropout: 0.02, depth: 1, schedule: 'linear' };

describe.each([
  ['table recipe', table, 'cpu'],
  ['table recipe', { ...table, depth: 1, orders: 1 }, 'wasm'],
  ['as in the paper', { ...paper, steps: 1000, checkEvery: 0 }, 'cpu'],
])('%s', (_, options, backend) => {
  const settings = { options, context: { backend, threads: 1 }, blanks: true, numbers: true };
  for (const { name, run } of conformanceChecks(deformer, settings)) test(`${name} on ${backend}`, run);
});
