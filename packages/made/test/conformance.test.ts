import { conformanceChecks } from '@oade/core/conformance';
import { describe, test } from 'vitest';
import { made } from '../src/index.js';

const quick = { hidden: 32, steps: 400, learningRate: 0.01, batch: 64, dropout: 0 };

describe.each([
  ['one mask', quick, 'cpu'],
  ['one mask', quick, 'wasm'],
  ['one mask', { ...quick, hidden: 16, components: 2, atoms: 2 }, 'tfjs'],
  ['two layers and three masks', { ...quick, depth: 2, masks: 3, conditioning: true, steps: 1000 }, 'cpu'],
])('%s', (_, options, backend) => {
  const settings = { options, context: { backend, threads: 1 }, numbers: true };
  for (const { name, run } of conformanceChecks(made, settings)) test(`${name} on ${backend}`, run);
});
