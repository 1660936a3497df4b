import { conformanceChecks } from '@oade/core/conformance';
import { describe, test } from 'vitest';
import { deformer } from '../src/index.js';

const network = { hidden: 16, feedForward: 32, attentionHeads: 2, depth: 2, dropout: 0, orders: 2 };
const options = { ...network, batch: 64, learningRate: 0.01, steps: 500 };

describe.each([
  ['cpu', { blanks: true, numbers: true }],
  ['wasm', {}],
])('on %s', (backend, further) => {
  const settings = { options, context: { backend, threads: 1 }, ...further };
  for (const { name, run } of conformanceChecks(deformer, settings)) test(name, run);
});
