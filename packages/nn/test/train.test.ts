import { InputError, Random, TrainingError } from '@oade/core';
import { adamW, dense, dropout, initialWeights, linearDecay, meanLoss, nesterov, train } from '@oade/nn';
import { input, mean, square, sub, tanh } from '@oade/tensor';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bowl, cpu, expectClose, vector } from './helpers.js';

const TARGET = { target: Float32Array.of(3, -1) };
const POISON = { target: Float32Array.of(Number.NaN, 0) };

// Plain gradient descent on the bowl converges at rates below 2.
const run = (options) =>
  train({
    backend: cpu,
    weights: { w: vector(0, 0) },
    loss: bowl,
    optimizer: nesterov({ momentum: 0 }),
    nextBatch: () => TARGET,
    steps: 100,
    learningRate: 0.01,
    stepsPerCall: 2,
    checkEvery: 10,
    ...options,
  });

const weightsAfter = (steps) => [3, -1].map((target) => target * (1 - 0.99 ** steps));

const scripted = (losses) => async () => losses.shift();

afterEach(() => vi.restoreAllMocks());

test('a network with dropout learns XOR, and the seed decides the result', async () => {
  const batch = { x: Float32Array.of(-1, -1, -1, 1, 1, -1, 1, 1), y: Float32Array.of(0, 1, 1, 0) };
  const drop = dropout(0.1);
  function loss(params, inputs, training) {
    const hidden = tanh(dense(params, 'hidden', inputs('x', [4, 2]), 32));
    return mean(square(sub(dense(params, 'out', training ? drop(hidden) : hidden, 1), inputs('y', [4, 1]))));
  }
  const start = initialWeights((params) => loss(params, input, false), new Random(1));
  const untouched = structuredClone(start);
  const plan = { weights: start, loss, optimizer: adamW(), nextBatch: () => batch, learningRate: 0.03, steps: 400 };
  const [first, again, other] = await Promise.all(
    [1, 1, 2].map((seed) => run({ ...plan, schedule: linearDecay, seed })),
  );
  const score = meanLoss(cpu, loss, start, () => [batch]);
  expect(await score(start)).toBeGreaterThan(0.2);
  expect(await score(first.weights)).toBeLessThan(0.01);
  expect(again.weights).toEqual(first.weights);
  expect(other.weights).not.toEqual(first.weights);
  expect(start).toEqual(untouched);
});

test('meanLoss averages over batches, for the weights that it is given', async () => {
  const score = meanLoss(cpu, bowl, { w: vector(0, 0) }, () => [TARGET, { target: Float32Array.of(1, 1) }]);
  expect([await score({ w: vector(0, 0) }), await score({ w: vector(1, 1) })]).toEqual([3, 2]);
});

test('progress rises to 1, and the history holds one mean loss for each check', async () => {
  const events = [];
  const result = await run({ steps: 20, onProgress: (event) => events.push(event), validate: scripted([5, 4]) });
  expect(result).toMatchObject({ steps: 20, stopped: 'finished', recoveries: 0 });
  expect(events.map(({ step, fraction }) => [step, fraction])).toEqual(
    Array.from({ length: 10 }, (_, k) => [2 * k + 2, (k + 1) / 10]),
  );
  expect(events.filter((event) => event.validationLoss).map(({ step }) => step)).toEqual([10, 20]);
  const firstMean = Array.from({ length: 10 }, (_, k) => 0.5 * 0.99 ** (2 * k)).reduce((a, b) => a + b);
  expect(result.history).toMatchObject([
    { step: 10, loss: expect.closeTo(firstMean, 4), validationLoss: 5 },
    { step: 20, validationLoss: 4 },
  ]);
});

test('a plateau lowers the rate to a tenth, once, and patience then counts anew', async () => {
  const seen = [];
  const validate = async ({ w }) => (seen.push(w.data[0]) < 3 ? 5 - seen.length : 9);
  const { stopped } = await run({ plateau: 2, patience: 3, validate });
  expect(stopped).toBe('patience');
  expectClose(
    seen,
    [1, 2, 3, 4, 5, 6, 7].map((k) => 3 * (1 - 0.99 ** (10 * Math.min(k, 4)) * 0.999 ** (10 * Math.max(0, k - 4)))),
  );
});

test('steps are rounded up to whole calls', async () => {
  const { steps, weights } = await run({ steps: 7, stepsPerCall: 3 });
  expect(steps).toBe(9);
  expectClose(weights.w.data, weightsAfter(9));
});

test('the best validated weights are returned, and patience counts checks in a row', async () => {
  const result = await run({ validate: scripted([5, 6, 3, 3, 4, 1]), patience: 2 });
  expect(result).toMatchObject({ steps: 50, stopped: 'patience' });
  expectClose(result.weights.w.data, weightsAfter(30));
});

test.each([
  { steps: 0 },
  { steps: Number.NaN },
  { stepsPerCall: 0 },
  { learningRate: -1 },
  { learningRate: Number.NaN },
])('%o is refused', async (options) => {
  await expect(run(options)).rejects.toThrow(InputError);
  await expect(run(options)).rejects.toThrow(Object.keys(options)[0]);
});

describe('an AbortSignal', () => {
  test('that is already aborted rejects', async () => {
    await expect(run({ signal: AbortSignal.abort(new Error('No need.')) })).rejects.toThrow('No need.');
  });

  test('ends training with the weights so far', async () => {
    const controller = new AbortController();
    const result = await run({
      signal: controller.signal,
      onProgress: ({ step }) => step === 12 && controller.abort(),
    });
    expect(result).toMatchObject({ stopped: 'aborted', steps: 14 });
    expectClose(result.weights.w.data, weightsAfter(14));
  });

  test('from a timer gets through', async () => {
    const result = await run({ signal: AbortSignal.timeout(1), steps: 1e6, checkEvery: 1e6 });
    expect(result.stopped).toBe('aborted');
  });
});

describe('a time budget', () => {
  /** A clock on which each batch takes one second. */
  function slowBatches() {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => now);
    return () => {
      now += 1000;
      return TARGET;
    };
  }

  test('ends training, with the schedule squeezed to fit', async () => {
    const schedule = vi.fn(linearDecay);
    const result = await run({ nextBatch: slowBatches(), steps: 10_000, seconds: 40, schedule });
    expect(result).toMatchObject({ stopped: 'time', steps: 40 });
    expect(schedule.mock.lastCall[0]).toBeGreaterThan(0.9);
    expect(result.history.at(-1).fraction).toBe(1);
  });

  test('that is generous changes nothing', async () => {
    const free = await run({ steps: 20, schedule: linearDecay });
    const timed = await run({ steps: 20, schedule: linearDecay, nextBatch: slowBatches(), seconds: 100 });
    expect(timed.weights).toEqual(free.weights);
  });
});

describe('divergence', () => {
  const poisonedAt = (...calls) => {
    let call = 0;
    return () => (calls.includes(++call) ? POISON : TARGET);
  };

  test.each([1, 4, 8])('at too high a rate is recovered from, at %i steps a call', async (stepsPerCall) => {
    const events = [];
    const result = await run({ learningRate: 16, stepsPerCall, onProgress: (event) => events.push(event) });
    expect(result).toMatchObject({ stopped: 'finished', recoveries: 2 });
    expectClose(result.weights.w.data, [3, -1]);
    expect(events.every(({ loss }) => Number.isFinite(loss))).toBe(true);
  });

  test('that stays finite is caught, even within the first call', async () => {
    // Adam moves each weight by about the rate, so the loss leaps once and then stays about level.
    const result = await run({ optimizer: adamW(), learningRate: 1e4, stepsPerCall: 4, steps: 8 });
    expect(result.recoveries).toBeGreaterThan(0);
    expect(Math.hypot(...result.weights.w.data)).toBeLessThan(1000);
  });

  test.each([
    ['once', [35], 20],
    ['twice in a row', [35, 37], 20],
    ['before the first check', [3], 0],
    ['on the last step', [100], 80],
  ])('%s goes back to a checkpoint, and leaves a history with no gap', async (_name, calls, backTo) => {
    const result = await run({ nextBatch: poisonedAt(...calls) });
    expect(result).toMatchObject({ steps: 100, recoveries: calls.length });
    expect(result.history.map(({ step }) => step)).toEqual([10, 20, 30, 40, 50, 60, 70, 80, 90, 100]);
    const left = 0.99 ** backTo * (1 - 0.01 / 4 ** calls.length) ** (100 - backTo);
    expectClose(result.weights.w.data, [3 * (1 - left), left - 1]);
  });

  test('in the validation loss is recovered from', async () => {
    const result = await run({ steps: 20, validate: scripted([Number.NaN, 2, 1]) });
    expect(result).toMatchObject({ recoveries: 1, history: [{ validationLoss: 2 }, { validationLoss: 1 }] });
  });

  test.each([
    ['the loss', { nextBatch: () => POISON }],
    ['the validation loss', { validate: async () => Infinity }],
    ['the weights alone, on the last step', { steps: 1, learningRate: 1e45 }],
  ])('that persists in %s is reported, and no weights are returned', async (_name, options) => {
    await expect(run(options)).rejects.toThrow(TrainingError);
  });
});

test('an error in a callback rejects, and the compiled graph is released', async () => {
  const release = vi.fn(async () => {});
  const backend = { name: 'cpu', prepare: (graph) => ({ ...cpu.prepare(graph), release }) };
  await expect(run({ backend, validate: () => Promise.reject(new Error('No rows.')) })).rejects.toThrow('No rows.');
  expect(release).toHaveBeenCalledOnce();
});
