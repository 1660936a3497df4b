import {
  adadelta,
  adagrad,
  adamW,
  constantRate,
  cosineDecay,
  linearDecay,
  nesterov,
  train,
  withWarmup,
  zeros,
} from '@oade/nn';
import { add, mul, openBackend, sum } from '@oade/tensor';
import { describe, expect, test } from 'vitest';
import { bowl, cpu, expectClose, vector } from './helpers.js';

const STEPS = 12;
const targetAt = (step) => [Math.sin(step), 2 * Math.cos(step)];
const sgd = nesterov({ momentum: 0 });

async function descend(options) {
  let step = 0;
  const nextBatch = () => ({ target: Float32Array.from(targetAt(++step)) });
  const plan = { backend: cpu, weights: { w: vector(1, -2) }, loss: bowl, steps: STEPS, learningRate: 0.1, nextBatch };
  return (await train({ ...plan, ...options })).weights;
}

// Each rule as its paper writes it: from the gradient, the state and the step, the direction to descend along.
const RULES = [
  [
    'adamW',
    (options) => adamW({ ...options, beta1: 0.8, beta2: 0.95, epsilon: 0.01 }),
    (g, state, step) => {
      state.m = 0.8 * state.m + 0.2 * g;
      state.v = 0.95 * state.v + 0.05 * g * g;
      return state.m / (1 - 0.8 ** step) / (Math.sqrt(state.v / (1 - 0.95 ** step)) + 0.01);
    },
  ],
  [
    'nesterov',
    nesterov,
    (g, state) => {
      state.m = 0.9 * state.m + g;
      return g + 0.9 * state.m;
    },
  ],
  [
    'adagrad',
    (options) => adagrad({ ...options, epsilon: 0.01 }),
    (g, state) => {
      state.v += g * g;
      return g / (Math.sqrt(state.v) + 0.01);
    },
  ],
  [
    'adadelta',
    (options) => adadelta({ ...options, epsilon: 0.01 }),
    (g, state) => {
      state.v = 0.95 * state.v + 0.05 * g * g;
      const delta = (g * Math.sqrt(state.m + 0.01)) / Math.sqrt(state.v + 0.01);
      state.m = 0.95 * state.m + 0.05 * delta * delta;
      return delta;
    },
  ],
];

describe.each(RULES)('%s matches updates written by hand', (_name, create, direction) => {
  test.each([
    ['cpu', 1, 0],
    ['cpu', 4, 0.3],
    ['wasm', 3, 0.3],
    ['tfjs', 3, 0.3],
  ])('on %s, %i steps a call, with a decay of %f', async (name, stepsPerCall, weightDecay) => {
    const wanted = [1, -2].map((start, j) => {
      const state = { m: 0, v: 0 };
      let w = start;
      for (let step = 1; step <= STEPS; step++) {
        const rate = 0.1 * (1 - (step - 1) / STEPS);
        w -= rate * (weightDecay * w + direction(w - targetAt(step)[j], state, step));
      }
      return w;
    });
    const backend = await openBackend({ backend: name, threads: 1 });
    const { w } = await descend({ backend, optimizer: create({ weightDecay }), schedule: linearDecay, stepsPerCall });
    expectClose(w.data, wanted);
  });

  test('and leaves an unused weight alone', async () => {
    const { idle } = await descend({ optimizer: create({}), weights: { w: vector(1, -2), idle: vector(3) } });
    expect([...idle.data]).toEqual([3]);
  });
});

test.each([
  [constantRate, [1, 1, 1, 1]],
  [linearDecay, [1, 0.9, 0.5, 0]],
  [cosineDecay, [1, 0.97553, 0.5, 0]],
  [withWarmup(linearDecay, 0.2), [0.01, 0.51, 0.5, 0]],
  [withWarmup(linearDecay, 0), [1, 0.9, 0.5, 0]],
])('schedule %#', (schedule, wanted) => {
  expectClose([0, 0.1, 0.5, 1].map(schedule), wanted);
});

/** A slope of 3 for `a` and 4 for `b`. */
const slope = {
  loss: (params) => sum(add(mul(params('a', [1], zeros), 3), mul(params('b', [1], zeros), 4))),
  weights: { a: vector(0), b: vector(0) },
  optimizer: sgd,
  learningRate: 1,
};

test.each([
  [1, [-0.6, -0.8]],
  [10, [-3, -4]],
])('clipping at %i measures one norm over all parameters', async (clipNorm, wanted) => {
  const { a, b } = await descend({ ...slope, steps: 1, clipNorm });
  expectClose([...a.data, ...b.data], wanted);
});

test('clipping leaves a gradient of 0 alone', async () => {
  const loss = (params) => sum(mul(params('a', [1], zeros), 0));
  expectClose((await descend({ ...slope, loss, clipNorm: 1 })).a.data, [0]);
});

test.each([1, 4])(
  'averaging returns a moving mean and leaves training alone, at %i steps a call',
  async (stepsPerCall) => {
    const { a } = await descend({ ...slope, learningRate: 1 / 64, steps: 400, averageOver: 16, stepsPerCall });
    // On a steady slope, a moving mean that is pulled by p once a call lags by (1 − p) / p calls.
    expectClose(a.data, [(-3 / 64) * (400 - (16 - stepsPerCall))]);
  },
);

test('averaging soon forgets the start, however long its window', async () => {
  const nextBatch = () => ({ target: Float32Array.of(5, 5) });
  const { w } = await descend({ optimizer: sgd, learningRate: 0.5, steps: 200, averageOver: 1e6, nextBatch });
  expectClose(w.data, [5, 5], 3);
});

test('small and large parameters, in any order, each get their own gradient and keep their shape', async () => {
  const shapes = { a: [2, 3], large: [70, 70], b: [1], larger: [5000], c: [1, 4] };
  const entries = Object.entries(shapes);
  const weights = Object.fromEntries(entries.map(([name, shape]) => [name, { shape, data: zeros(shape) }]));
  const loss = (params) =>
    entries.map(([name, shape], k) => sum(mul(params(name, shape), k + 1))).reduce((a, b) => add(a, b));
  const found = await descend({
    weights,
    loss,
    optimizer: nesterov({ momentum: 0.5 }),
    learningRate: 1,
    steps: 3,
    stepsPerCall: 1,
  });
  // The three steps are 1.5, 1.75 and 1.875 gradients long.
  for (const [k, [name, shape]] of entries.entries()) {
    expect(found[name]).toEqual({ shape, data: zeros(shape).fill(-5.125 * (k + 1)) });
  }
});
