import { add, exp, input, reshape, sum } from '@oade/tensor';
import { peakSize } from '@oade/tensor/internal';
import { expect, test } from 'vitest';

test('peakSize holds a result until its last use, and a reshape takes no room', () => {
  const x = input('x', [100]);
  const chain = (from) => exp(reshape(exp(exp(from)), [100]));
  expect(peakSize([sum(chain(x))])).toBe(200);
  expect(peakSize([add(chain(x), x)])).toBe(300);
});
