import { conformanceChecks } from '@oade/core/conformance';
import { describe, test } from 'vitest';
import { lbarn } from '../src/index.js';

const graph = { scorer: 'graph', rounds: 12, leaves: 4, shrinkage: 0.3, bins: 6 };

describe.each([
  ['the defaults', {}, undefined],
  ["the paper's settings", { preset: 'paper', rounds: 60, shrinkage: 0.1, leaves: 4, selection: 'forward' }, undefined],
  ['a single tree in entropy order', { learner: 'single-tree', order: 'decreasing-entropy' }, undefined],
  ['the graph on cpu', graph, 'cpu'],
  ['the graph on wasm', graph, 'wasm'],
  ['the graph on tfjs', { ...graph, rounds: 2, bins: 3 }, 'tfjs'],
])('%s', (_, options, backend) => {
  const settings = { options, context: { backend, threads: 1 }, numbers: true, blanks: true };
  for (const { name, run } of conformanceChecks(lbarn, settings)) test(name, run);
});
