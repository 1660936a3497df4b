import { Random } from '@oade/core';
import { pixelGrid, range } from '@oade/core/internal';
import { compile, constant, gradients, openBackend, sum } from '@oade/tensor';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pixelHead } from '../src/index.js';

const backend = await openBackend({ threads: 1 });
const total = (values) => [...values].reduce((a, b) => a + b, 0);
const gridOf = (levels) => ({ min: 0, step: 1, levels });
const everyPixel = (channels, levels) =>
  range(levels ** channels).map((k) => range(channels).map((c) => Math.floor(k / levels ** c) % levels));

function parametersOf(head, seed, spread = 1) {
  const random = new Random(seed);
  return { data: Float32Array.from(head.initialBias, (bias) => bias + spread * random.normal()), start: 0, stride: 1 };
}

/** The chain rule through the channels, in the given order. */
function chainRule(head, parameters, pixel, order = [...pixel.keys()], temperature = 1) {
  const seen = pixel.map(() => Number.NaN);
  return total(
    order.map((channel) => {
      const logProb = head.distribution(parameters, seen, channel, temperature).logProb(pixel[channel]);
      seen[channel] = pixel[channel];
      return logProb;
    }),
  );
}

/** What training makes of the pixels, and its gradient. */
async function scored(head, { data }, pixels) {
  const count = pixels.length;
  const parameters = constant(
    [...data].flatMap((value) => Array(count).fill(value)),
    [1, head.size, 1, count],
  );
  const cells = constant(
    pixels[0].flatMap((_, c) => pixels.map((pixel) => head.toUnit(pixel[c]))),
    [1, pixels[0].length, 1, count],
  );
  const logProbs = head.score(parameters, cells);
  return compile(backend, { logProbs, slopes: gradients(sum(logProbs), [parameters])[0] }).run();
}

test.each([
  ['bits', 1, 2, 1],
  ['grey', 1, 256, 1],
  ['a grey mixture', 1, 256, 3],
  ['RGB', 3, 8, 3],
  ['RGBA', 4, 3, 2],
])('%s: the pixels sum to 1, and training scores them as queries do', async (_, channels, levels, components) => {
  const head = pixelHead(gridOf(levels), channels, components);
  const [parameters, pixels] = [parametersOf(head, channels), everyPixel(channels, levels)];
  const { logProbs } = await scored(head, parameters, pixels);
  expect(total(logProbs.map(Math.exp))).toBeCloseTo(1, 4);
  expect([...logProbs]).toEqual(pixels.map((pixel) => expect.closeTo(chainRule(head, parameters, pixel), 3)));
});

test('RGB sums to 1 in any order of the channels, at any temperature', () => {
  const head = pixelHead(gridOf(4), 3, 2);
  const order = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
  const property = fc.property(fc.nat(), order, fc.constantFrom(0.05, 0.7, 1, 3), (seed, channels, temperature) => {
    const parameters = parametersOf(head, seed, 3);
    const logProbs = everyPixel(3, 4).map((pixel) => chainRule(head, parameters, pixel, channels, temperature));
    expect(total(logProbs.map(Math.exp))).toBeCloseTo(1, 6);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a channel given a later one is close to what the joint distribution implies', () => {
  const head = pixelHead(gridOf(64), 2, 1);
  const parameters = { data: [0, -0.1, -2.5, 0.1, -3, 1.5], start: 0, stride: 1 };
  const joint = range(64).map((red) => Math.exp(chainRule(head, parameters, [red, 42])));
  const implied = total(joint.map((p, red) => p * red)) / total(joint);
  const meanGiven = (green) => head.distribution(parameters, [Number.NaN, green], 0, 1).mean();
  expect(Math.abs(meanGiven(Number.NaN) - implied)).toBeGreaterThan(7);
  expect(Math.abs(meanGiven(42) - implied)).toBeLessThan(1);
});

test('cdf, quantile, mean and draws agree with the probabilities', () => {
  const head = pixelHead({ min: 2, step: 0.5, levels: 6 }, 3, 2);
  const green = head.distribution(parametersOf(head, 7, 0.5), [3, Number.NaN, Number.NaN], 1, 1);
  const values = range(6).map((level) => 2 + level / 2);
  const chances = values.map((value) => Math.exp(green.logProb(value)));
  const random = new Random(1);
  const draws = range(10_000).map(() => green.draw(random));
  expect(green.mean()).toBeCloseTo(total(values.map((value, k) => value * chances[k])), 9);
  for (const [k, value] of values.entries()) {
    expect(green.cdf(value)).toBeCloseTo(total(chances.slice(0, k + 1)), 9);
    expect(green.quantile(green.cdf(value) - chances[k] / 2)).toBe(value);
    expect(Math.abs(draws.filter((draw) => draw === value).length / 10_000 - chances[k])).toBeLessThan(0.02);
  }
});

test('wild parameters leave the score and its gradient finite', async () => {
  const head = pixelHead(gridOf(256), 3, 4);
  const { logProbs, slopes } = await scored(head, parametersOf(head, 3, 50), [
    [0, 255, 128],
    [255, 0, 1],
  ]);
  expect([...logProbs, ...slopes].every(Number.isFinite)).toBe(true);
});

test('only an image whose cells share a short grid has a pixel grid', () => {
  const byte = { type: 'number', name: 'x', min: 0, max: 255, step: 1 };
  const image = { width: 2, height: 1, channels: 1 };
  expect(pixelGrid({ image, variables: [byte, byte] })).toEqual(gridOf(256));
  expect(pixelGrid({ variables: [byte, byte] })).toBeUndefined();
  expect(pixelGrid({ image, variables: [byte, { ...byte, max: 9 }] })).toBeUndefined();
  for (const change of [{ step: 0 }, { max: 256 }, { max: 0 }]) {
    expect(pixelGrid({ image, variables: Array(2).fill({ ...byte, ...change }) })).toBeUndefined();
  }
});
