import { expect, test } from 'vitest';
import { binarySchema } from '../../packages/core/dist/index.js';
import { resolve as deformer } from '../../packages/deformer/dist/options.js';
import { resolve as lbarn } from '../../packages/lbarn/dist/options.js';
import { resolve as made } from '../../packages/made/dist/options.js';
import { resolve as nade } from '../../packages/nade/dist/fixed/options.js';
import { resolve as orderless } from '../../packages/nade/dist/orderless/options.js';
import { resolve as sfarm } from '../../packages/sfarm/dist/options.js';

const EFFORTS = ['fast', 'normal', 'best'];
const NUMBERS = { variables: ['a', 'b', 'c'].map((name) => ({ type: 'number', name, min: 0, max: 9, step: 1 })) };
const trees = (schema, rows, given, effort) => {
  const options = lbarn(schema, rows, { effort }, { rounds: given.steps, preset: given.preset });
  return { steps: options.rounds };
};

test.each([
  ['nade', nade, 'paper'],
  ['orderless-nade', orderless, 'paper'],
  ['made', made, 'paper'],
  ['deformer', deformer, 'paper-power'],
  ['sfarm', sfarm, 'paper-table'],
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
