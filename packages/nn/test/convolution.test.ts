import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { convolution, downsample, fixed, groupNorm, initialWeights, upsample } from '@oade/nn';
import { constant, gradients, mul, ShapeError, sizeOf, sum, variable } from '@oade/tensor';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate, expectClose } from './helpers.js';

function normals(shape, seed) {
  const random = new Random(seed);
  return Float32Array.from({ length: sizeOf(shape) }, () => random.normal());
}
const fresh = (_name, shape, initializer) => variable(initializer(shape, new Random(0)), shape);
const total = (values) => values.reduce((a, b) => a + b, 0);

test('a convolution is the sum over its taps, and no image reaches into another', async () => {
  const [size, side] = [fc.integer({ min: 1, max: 4 }), fc.constantFrom(1, 3, 5)];
  const property = fc.asyncProperty(fc.tuple(size, size, size, size), side, async ([C, N, H, W], k) => {
    // A line for each channel and tap, and a column for each of two outputs.
    const [data, matrix, bias] = [normals([C, N, H, W], 1), normals([C * k * k, 2], 2), [0.5, -1]];
    const pixel = (c, n, y, x) => (y >= 0 && y < H && x >= 0 && x < W ? data[((c * N + n) * H + y) * W + x] : 0);
    const wanted = range(2 * N * H * W).map((at) => {
      const [output, n, y, x] = [at / (N * H * W), (at / (H * W)) % N, (at / W) % H, at % W].map(Math.floor);
      const terms = range(C * k * k).map((tap) => {
        const [c, dy, dx] = [tap / (k * k), (tap / k) % k, tap % k].map(Math.floor);
        return matrix[2 * tap + output] * pixel(c, n, y + dy - (k - 1) / 2, x + dx - (k - 1) / 2);
      });
      return bias[output] + total(terms);
    });
    const options = { side: k, weight: fixed(matrix), bias: fixed(bias) };
    expectClose(await evaluate(convolution(fresh, 'layer', constant(data, [C, N, H, W]), 2, options)), wanted);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test('a kernel starts within ±1 / √fan-in', () => {
  const images = constant(Array(4).fill(0), [4, 1, 1, 1]);
  const { data } = initialWeights((params) => convolution(params, 'a', images, 32), new Random(0))['a.weight'];
  expect(Math.max(...data.map(Math.abs))).toBeCloseTo(1 / 6, 2);
});

const SHAPE = [4, 2, 1, 3];
const OWN = { 'norm.gain': [1, 2, -1, 0.5], 'norm.bias': [0, 1, 2, 3] };
const given = (name, shape) => constant(OWN[name], shape);

function normalized(data) {
  const keyOf = (at) => `group ${Math.floor(at / 12)}, image ${Math.floor(at / 3) % 2}`;
  return data.map((value, at) => {
    const group = data.filter((_, other) => keyOf(other) === keyOf(at));
    const mean = total(group) / group.length;
    const variance = total(group.map((other) => (other - mean) ** 2)) / group.length;
    const channel = Math.floor(at / 6);
    return (OWN['norm.gain'][channel] * (value - mean)) / Math.sqrt(variance + 1e-5) + OWN['norm.bias'][channel];
  });
}

test('group normalisation and its gradient follow the definition', async () => {
  const [data, weights] = [[...normals(SHAPE, 1)].map((value) => 3 + 2 * value), normals(SHAPE, 2)];
  const x = constant(data, SHAPE);
  const y = groupNorm(given, 'norm', x, 2);
  expectClose(await evaluate(y), normalized(data));

  const weighted = (at, by) => total(normalized(data.with(at, data[at] + by)).map((value, i) => value * weights[i]));
  const [slope] = gradients(sum(mul(y, constant(weights, SHAPE))), [x]);
  expectClose(
    await evaluate(slope),
    data.map((_, at) => (weighted(at, 1e-5) - weighted(at, -1e-5)) / 2e-5),
  );
});

test('a group with no variance stays finite', async () => {
  const flat = constant(Array(24).fill(123.456), SHAPE);
  expect((await evaluate(groupNorm(given, 'norm', flat, 2))).every(Number.isFinite)).toBe(true);
});

test('downsampling averages squares, and upsampling repeats pixels', async () => {
  expectClose(await evaluate(downsample(constant(range(16), [1, 2, 2, 4]))), [2.5, 4.5, 10.5, 12.5]);
  const repeated = [1, 1, 2, 2, 1, 1, 2, 2, 3, 3, 4, 4, 3, 3, 4, 4];
  expectClose(await evaluate(upsample(constant([1, 2, 3, 4], [1, 1, 2, 2]))), repeated);
});

test('shapes that do not fit are refused', () => {
  const x = constant(range(24), SHAPE);
  expect(() => convolution(fresh, 'layer', x, 2, { side: 2 })).toThrow(ShapeError);
  expect(() => groupNorm(fresh, 'norm', x, 3)).toThrow(ShapeError);
  expect(() => downsample(x)).toThrow(ShapeError);
});
