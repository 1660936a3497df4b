import { conformanceChecks } from '@oade/core/conformance';
import { describe, expect, test } from 'vitest';
import { bernoulliMixture, fvsbn, independent } from '../src/index.js';

describe('bernoulliMixture', () => {
  for (const { name, run } of conformanceChecks(bernoulliMixture, { options: { components: 16 }, blanks: true })) {
    test(name, run);
  }
});

describe('fvsbn', () => {
  const settings = { options: { steps: 600, order: [0, 1, 2, 3] }, context: { threads: 1 } };
  for (const { name, run } of conformanceChecks(fvsbn, settings)) test(name, run);
  const mixed = conformanceChecks(fvsbn, { ...settings, options: { steps: 600, order: 'random' }, numbers: true });
  for (const { name, run } of mixed.filter((check) => /numbers|hidden|save/.test(check.name))) {
    test(`in a random order, ${name}`, run);
  }
});

describe('independent', () => {
  for (const { name, run } of conformanceChecks(independent)) {
    if (name.includes('recovered')) test('cannot learn a chain', () => expect(run()).rejects.toThrow(/KL divergence/));
    else test(name, run);
  }
});
