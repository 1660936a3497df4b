import { conformanceChecks } from '@oade/core/conformance';
import { describe, test } from 'vitest';
import { forest } from '../src/index.js';

describe.each([
  ['with chains', { trees: 4, rounds: 40 }],
  ['without chains', { trees: 4, rounds: 40, chains: 0 }],
])('the forest %s', (_, options) => {
  const settings = { options, context: { threads: 1 }, blanks: true, numbers: true };
  for (const { name, run } of conformanceChecks(forest, settings)) test(name, run);
});
