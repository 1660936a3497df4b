// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: tests are not bundled
import * as t from '@oade/tensor';
import { expect, test } from 'vitest';
import { cpu, evaluate } from './helpers.js';

const of = (...shape) => t.input('x', shape);
const updating = (next) => t.compile(cpu, {}, { updates: [[t.variable(new Float32Array(6), [2, 3]), next]] });

test.each([
  ...['add', 'sub', 'mul', 'div', 'maximum', 'minimum', 'less', 'equal'].map((name) => [
    name,
    () => t[name](of(2, 3), of(4, 3)),
    ['[2, 3]', '[4, 3]'],
  ]),
  ['matmul', () => t.matmul(of(2, 3), of(4, 5)), ['[2, 3]', '[4, 5]']],
  ['matmul', () => t.matmul(of(2, 3), of(3, 5), { transposeA: true }), ['[2, 3] transposed', '[3, 5]']],
  ['matmul', () => t.matmul(of(2, 2, 3), of(4, 3, 5)), ['[2, 2, 3]', '[4, 3, 5]']],
  ['matmul', () => t.matmul(of(3), of(3, 5)), ['[3]', '[3, 5]']],
  ['reshape', () => t.reshape(of(2, 3), [4, 2]), ['[2, 3]', '[4, 2]']],
  ['reshape', () => t.reshape(of(2, 3), [4, -1]), ['[2, 3]', '[4, -1]']],
  ['reshape', () => t.reshape(of(2, 3), [-1, -1]), ['[2, 3]', '[-1, -1]']],
  ['transpose', () => t.transpose(of(2, 3), [0, 0]), ['[2, 3]', '[0, 0]']],
  ['slice', () => t.slice(of(2, 3), 1, 2, 2), ['[2, 3]', '[2, 2]']],
  ['slice', () => t.slice(of(2, 3), 1, 0, 0), ['[2, 0]']],
  ['split', () => t.split(of(2, 3), 1, [1, 1]), ['[2, 3]', '[1, 1]']],
  ['concat', () => t.concat([of(2, 3), of(4, 5)], 0), ['[2, 3]', '[4, 5]']],
  ['concat', () => t.concat([of(2, 3), of(2)], 1), ['[2, 3]', '[2]']],
  ['concat', () => t.concat([], 0), ['nothing']],
  ['broadcastTo', () => t.broadcastTo(of(2, 3), [3]), ['[2, 3]', '[3]']],
  ['gather', () => t.gather(of(), of(2)), ['[]', '[2]']],
  ['sum', () => t.sum(of(2, 3), 2), ['[2, 3]', 'axis 2']],
  ['cumsum', () => t.cumsum(of(2, 3), -3), ['[2, 3]', 'axis -3']],
  ['constant', () => t.constant([1, 2, 3], [2, 2]), ['[3]', '[2, 2]']],
  ['variable', () => t.variable(new Float32Array(3), [2, 2]), ['[3]', '[2, 2]']],
  ['input', () => of(2, 1.5), ['[2, 1.5]']],
  ['randomNormal', () => t.randomNormal([0]), ['[0]']],
  ['gradients', () => t.gradients(of(2, 3), []), ['[]', '[2, 3]']],
  ['compile', () => updating(of(3, 2)), ['[2, 3]', '[3, 2]']],
])('a shape error in %s is raised as the graph is built, and names the shapes', (name, build, words) => {
  expect(build).toThrow(t.ShapeError);
  for (const word of [name, ...words]) expect(build).toThrow(word);
});

test('a custom gradient of the wrong shape is refused', () => {
  const x = of(2, 3);
  const wrong = t.sum(t.withGradient(x, x, (g) => t.sum(g, 0)));
  expect(() => t.gradients(wrong, [x])).toThrow(/withGradient.*\[1, 3\].*\[2, 3\]/);
});

test('a source that the scalar does not use has a gradient of 0, and nothing flows through a source', async () => {
  const [x, unused] = [t.constant([1, 2]), t.constant([5, 5, 5])];
  const doubled = t.mul(x, 2);
  const slopes = await evaluate(cpu, t.gradients(t.sum(t.mul(doubled, x)), [x, doubled, unused]));
  expect(slopes.map((slope) => [...slope])).toEqual([
    [2, 4],
    [1, 2],
    [0, 0, 0],
  ]);
});

test('a graph far deeper than the call stack can be differentiated', () => {
  const x = of(2);
  let y = x;
  for (let i = 0; i < 30_000; i++) y = t.neg(y);
  expect(t.gradients(t.sum(y), [x])[0].shape).toEqual([2]);
});
