import { expect, test } from 'vitest';
import { binarySchema } from '../../packages/core/dist/index.js';
import * as deformer from '../../packages/deformer/dist/options.js';
import { resolve as lbarn } from '../../packages/lbarn/dist/options.js';
import * as made from '../../packages/made/dist/options.js';
import * as nade from '../../packages/nade/dist/fixed/options.js';
import * as orderless from '../../packages/nade/dist/orderless/options.js';
import * as sfarm from '../../packages/sfarm/dist/options.js';

const EFFORTS = ['fast', 'normal', 'best'];
const NUMBERS = { variables: ['a', 'b', 'c'].map((name) => ({ type: 'number', name, min: 0, max: 9, step: 1 })) };
const neural =
  ({ defaults }) =>
  (schema, rows, given, effort) => ({ ...defaults({ schema, rows, given, effort }), ...given });
const trees = (schema, rows, given, effort) => {
  const options = lbarn(schema, rows, { effort }, { rounds: given.steps, preset: given.preset });
  return { steps: options.rounds };
};

test.each([
  ['nade', neural(nade), 'paper'],
  ['orderless-nade', neural(orderless), 'paper'],
  ['made', neural(made), 'paper'],
  ['deformer', neural(deformer), 'paper-power'],
  ['sfarm', neural(sfarm), 'paper-table'],
  ['lbarn', trees, 'paper'],
])('more effort gives %s more work, unless the user or a paper has set it', (_, resolve, preset) => {
  for (const schema of [NUMBERS, binarySchema(20)]) {
    for (const rows of [20, 500, 5000, 1e6]) {
      const [fast, normal, best] = EFFORTS.map((effort) => resolve(schema, rows, {}, effort)).map(
        ({ steps, members = 1 }) => steps * members,
      );
      expect(fast).toBeLessThan(normal);
      expect(normal).toBeLessThan(best);
      for (const effort of EFFORTS) {
        expect(resolve(schema, rows, { steps: 7 }, effort).steps).toBe(7);
        expect(resolve(schema, rows, { preset }, effort)).toEqual(resolve(schema, rows, { preset }, 'normal'));
      }
    }
  }
});
