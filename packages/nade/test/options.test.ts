import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolverOf } from '../../neural/test/parts.js';
import * as fixedOptions from '../src/fixed/options.js';
import * as orderlessOptions from '../src/orderless/options.js';

const [fixed, orderless] = [fixedOptions, orderlessOptions].map(resolverOf);

const schemaOf = (width, levels) => ({ variables: Array(width).fill({ type: 'category', name: 'x', levels }) });

test('the defaults are valid options for a table of any shape', () => {
  const size = (digits) => fc.double({ min: 0, max: digits, noNaN: true }).map((power) => Math.round(10 ** power));
  const property = fc.property(size(8), size(4.7), fc.constantFrom(2, 3), (rows, width, levels) => {
    for (const resolve of [fixed, orderless]) expect(resolve(schemaOf(width, levels), rows).steps).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: 1 });
});

test("a user's option beats a preset, which beats the defaults for bits", () => {
  expect(orderless(schemaOf(100, 2), 5000)).toMatchObject({ network: 'plain', optimizer: 'adamw' });
  expect(orderless(schemaOf(100, 3), 5000)).toMatchObject({ network: 'residual' });
  const paper = orderless(schemaOf(100, 2), 500, { preset: 'paper', depth: 3 });
  expect(paper).toMatchObject({ optimizer: 'nesterov', activation: 'relu', weightDecay: 0, depth: 3 });
});
