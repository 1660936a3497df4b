import { InputError } from '@oade/core';
import { auroc } from '@oade/eval';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('the AUROC is the share of pairs that are in order, with ties as half', () => {
  const score = fc.oneof(fc.integer({ min: -12, max: 12 }), fc.constantFrom(Infinity, -Infinity));
  const scores = fc.array(score, { minLength: 1 });
  const property = fc.property(scores, scores, (positives, negatives) => {
    const wins = positives.flatMap((p) => negatives.map((n) => (p === n ? 0.5 : Number(p > n))));
    expect(auroc(positives, negatives)).toBeCloseTo(wins.reduce((a, b) => a + b) / wins.length, 12);
  });
  fc.assert(property, { seed: 1 });
});

test('an empty class and a NaN are refused', () => {
  expect(() => auroc([], [1])).toThrow(InputError);
  expect(() => auroc([1], [0, Number.NaN])).toThrow(InputError);
});
