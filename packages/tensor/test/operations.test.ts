import * as t from '@oade/tensor';
import * as tf from '@tensorflow/tfjs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CASES } from './cases.js';
import { BACKENDS, cpu, evaluate, expectClose, spread } from './helpers.js';

const SOURCES = ['constant', 'input', 'randomNormal', 'randomUniform', 'variable'];
const RUNNING = ['BACKEND_NAMES', 'BackendError', 'compile', 'openBackend'];
const NOT_OPERATIONS = ['ShapeError', 'gradients', 'sizeOf', ...RUNNING, ...SOURCES];
const STEP = 0.01;

test('every operation has a case', () => {
  const covered = Object.keys(CASES).filter((name) => CASES[name].length > 0);
  expect(Object.keys(t).sort()).toEqual([...covered, ...NOT_OPERATIONS].sort());
});

/** The operation, and the gradients of its result's weighted sum. */
function build({ shapes, ours, prepare = (x) => x }) {
  const data = spread(shapes).map((values) => values.map(prepare));
  const operands = shapes.map((shape, i) => t.input(`${i}`, shape));
  const result = ours(...operands);
  const [weights] = spread([result.shape], 2);
  const slopes = t.gradients(t.sum(t.mul(result, t.constant(weights, result.shape))), operands);
  return { data, result, weights, slopes };
}

const everyCase = Object.entries(CASES).flatMap(([name, cases]) => cases.map((one, i) => [`${name} ${i + 1}`, one]));

describe.each(everyCase)('%s', (_name, one) => {
  test('matches TensorFlow.js and tf.grad on every back end', async () => {
    const { data, result, weights, slopes } = build(one);
    const operands = data.map((values, i) => tf.tensor(values, one.shapes[i]));
    const value = one.theirs(...operands);
    const wanted = one.flat
      ? operands.map(tf.zerosLike)
      : tf.grads(one.theirs)(operands, tf.tensor(weights, value.shape));
    expect([result, ...slopes].map(({ shape }) => shape)).toEqual([value.shape, ...one.shapes]);
    for (const backend of BACKENDS) {
      const found = await evaluate(backend, [result, ...slopes], { ...data });
      for (const [i, tensor] of [value, ...wanted].entries()) expectClose(found[i], tensor.dataSync());
    }
  });

  if (one.overridden) return;
  test('matches finite differences', async () => {
    const { data, result, weights, slopes } = build(one);
    const program = t.compile(cpu, { result });
    async function nudged(operand, at, by) {
      const values = await program.run({ ...data, [operand]: data[operand].with(at, data[operand][at] + by) });
      return values.result.reduce((total, value, i) => total + value * weights[i], 0);
    }
    for (const [operand, found] of (await evaluate(cpu, slopes, { ...data })).entries()) {
      const wanted = [];
      for (const at of found.keys()) {
        wanted.push(((await nudged(operand, at, STEP)) - (await nudged(operand, at, -STEP))) / (2 * STEP));
      }
      expectClose(found, wanted, 2e-3);
    }
  });
});

test.each([false, true])(
  'a large product with a transposed first factor is right, with transposeB %s',
  async (transposeB) => {
    const shapes = [[256, 3], transposeB ? [257, 256] : [256, 257]];
    const [a, b] = shapes.map((shape) => Float32Array.from({ length: t.sizeOf(shape) }, (_, at) => Math.sin(at * at)));
    const product = t.matmul(t.input('a', shapes[0]), t.input('b', shapes[1]), { transposeA: true, transposeB });
    const wanted = tf.matMul(tf.tensor(a, shapes[0]), tf.tensor(b, shapes[1]), true, transposeB);
    expectClose((await evaluate(cpu, [product], { a, b }))[0], wanted.dataSync(), 1e-4);
  },
);

// onnxruntime fuses neighbouring operations, so each being right alone is not enough.
test('the back ends agree on random graphs and their gradients', async () => {
  const moves = [
    ...[t.neg, t.tanh, t.sigmoid, t.relu, t.silu, t.softplus, t.transpose, t.rmsNormalize].map((op) => (a) => op(a)),
    ...[t.add, t.sub, t.mul, t.matmul],
    (a, b) => t.matmul(a, b, { transposeA: true }),
    (a, b) => t.matmul(a, b, { transposeB: true }),
    (a, b) => t.reshape(t.matmul(t.reshape(a, [1, 3, 3]), t.reshape(b, [1, 3, 3]), { transposeA: true }), [3, 3]),
    (a, b) => t.mul(a, t.div(1, t.add(t.square(b), 1))),
    (a, b) => t.add(a, t.mean(b, 0)),
    (a, b) => t.slice(t.concat([a, b], 1), 1, 2, 3),
    (a) => t.mul(a, 0.5),
    (a) => t.div(a, 3),
    (a) => t.div(2, t.add(t.abs(a), 1)),
    (a) => t.add(t.mul(a, 1), 0),
    (a) => t.sub(0, a),
    (a) => t.clip(a, -0.71, 0.83),
    (a) => t.logSoftmax(a, 1),
  ];
  const shapes = [
    [3, 3],
    [3, 3],
  ];
  const steps = fc.array(fc.tuple(fc.nat(moves.length - 1), fc.nat(20)), { minLength: 3, maxLength: 7 });
  const property = fc.asyncProperty(steps, async (chosen) => {
    const sources = shapes.map((shape, i) => t.input(`${i}`, shape));
    const made = [...sources];
    for (const [move, other] of chosen) made.push(moves[move](made.at(-1), made[other % made.length]));
    const outputs = [made.at(-1), ...t.gradients(t.sumSquares(made.at(-1)), sources)];
    const [wanted, ...others] = await Promise.all(BACKENDS.map((on) => evaluate(on, outputs, { ...spread(shapes) })));
    for (const found of others) for (const i of outputs.keys()) expectClose(found[i], wanted[i], 2e-3);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

describe.each(BACKENDS)('on $name', (backend) => {
  async function withSlope(op, values) {
    const x = t.input('x', [values.length]);
    return evaluate(backend, [op(x), ...t.gradients(t.sum(op(x)), [x])], { x: Float32Array.from(values) });
  }

  test.each([
    ['softplus', t.softplus, [0, 0, 100, 1e30], [0, 0, 1, 1]],
    ['silu', t.silu, [0, 0, 100, 1e30], [0, 0, 1, 1]],
    ['sigmoid', t.sigmoid, [0, 0, 1, 1], [0, 0, 0, 0]],
    ['tanh', t.tanh, [-1, -1, 1, 1], [0, 0, 0, 0]],
    ['softmax', (x) => t.softmax(x, 0), [0, 0, 0, 1], [0, 0, 0, 0]],
    ['logSumExp', (x) => t.logSumExp(x, 0), [1e30], [0, 0, 0, 1]],
  ])('%s holds far into the tails', async (_name, op, values, slopes) => {
    const found = await withSlope(op, [-1e30, -100, 100, 1e30]);
    expectClose(found[0], values, 1e-4);
    expectClose(found[1], slopes, 1e-4);
  });

  test('the slope of relu is exactly 0 or 1, at any size', async () => {
    expect([...(await withSlope(t.relu, [-1e30, -1e-30, 0, 1e-30, 0.5, 1e30]))[1]]).toEqual([0, 0, 0, 1, 1, 1]);
  });

  test('logSumExp ignores terms of −∞', async () => {
    const [value, slope] = await withSlope((x) => t.logSumExp(x, 0), [-Infinity, 2, 2]);
    expectClose([...value, ...slope], [2 + Math.LN2, 0, 0.5, 0.5]);
  });

  test('ties share the gradient of max, and go to the first operand of maximum', async () => {
    expectClose((await withSlope(t.max, [3, 1, 3]))[1], [0.5, 0, 0.5]);
    expectClose((await withSlope((x) => t.maximum(x, 1), [1]))[1], [1]);
    expectClose((await withSlope((x) => t.maximum(1, x), [1]))[1], [0]);
  });

  test('a gradient can be differentiated again', async () => {
    const slopeOfCube = (x) => t.gradients(t.sum(t.mul(t.square(x), x)), [x])[0];
    expectClose((await withSlope(slopeOfCube, [1, -2]))[1], [6, -12]);
  });
});
