// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: tests are not bundled
import * as t from '@oade/tensor';
import * as tf from '@tensorflow/tfjs';

// A case is the shapes of its operands, the operation here, and the same in TensorFlow.js.
const of = (shapes, ours, theirs, options = {}) => ({ shapes, ours, theirs, ...options });

const POSITIVE = { prepare: (x) => Math.abs(x) + 0.5 };
// The gradient is 0, and TensorFlow.js has none.
const FLAT = { flat: true };
// The gradient is not the slope, on purpose.
const OVERRIDDEN = { overridden: true };
const CUBE = [2, 3, 4];

const unary = (name, theirs = tf[name], options = {}) => [[], [2, 5]].map((s) => of([s], t[name], theirs, options));

// biome-ignore format: a table
const BROADCASTS = [[[2, 3], [2, 3]], [[2, 3], [3]], [[2, 1, 3], [4, 1]], [[], [2, 3]], [[1, 1], []], [[2, 3, 1], [3, 1]], [[], [2, 1]]];

const binary = (name, theirs = tf[name], options = {}) => [
  ...BROADCASTS.map((shapes) => of(shapes, t[name], theirs, options)),
  of(
    [[4]],
    (x) => t[name](x, 1),
    (x) => theirs(x, 1),
    options,
  ),
  of(
    [[4]],
    (x) => t[name](1, x),
    (x) => theirs(1, x),
    options,
  ),
  of(
    [[4]],
    (x) => t[name](x, x),
    (x) => theirs(x, x),
    options,
  ),
];

const along = (name, theirs) =>
  [0, 1, -1].map((axis) =>
    of(
      [CUBE],
      (x) => t[name](x, axis),
      (x) => theirs(x, axis),
    ),
  );

const reduction = (name, theirs = tf[name]) => [
  ...along(name, (x, axis) => theirs(x, axis, true)),
  of(
    [[3, 1]],
    (x) => t[name](x, 1),
    (x) => theirs(x, 1, true),
  ),
  ...[CUBE, []].map((shape) => of([shape], t[name], (x) => theirs(tf.reshape(x, [-1])))),
];

const logSumExp = (x, axis) => tf.log(tf.sum(tf.exp(x), axis, true));

function product(leadingA, leadingB, transposeA, transposeB) {
  const shapes = [
    [...leadingA, ...(transposeA ? [3, 2] : [2, 3])],
    [...leadingB, ...(transposeB ? [4, 3] : [3, 4])],
  ];
  const stretch = (b) => tf.add(b, tf.zeros([...leadingA, 1, 1]));
  return of(
    shapes,
    (a, b) => t.matmul(a, b, { transposeA, transposeB }),
    (a, b) => tf.matMul(a, stretch(b), transposeA, transposeB),
  );
}

const lookUp = (shape, indices, layout) =>
  of(
    [shape],
    (x) => t.gather(x, t.constant(indices, layout)),
    (x) => tf.reshape(tf.gather(x, indices), [...layout, ...shape.slice(1)]),
  );

// TensorFlow.js can differentiate a running total only along the last axis.
function cumsum(x, axis, reverse) {
  const last = x.rank - 1;
  const swap = [...x.shape.keys()].with(axis, last).with(last, axis);
  return tf.transpose(tf.cumsum(tf.transpose(x, swap), last, false, reverse), swap);
}

const convolve = (images, kernel) =>
  tf.transpose(
    tf.conv2d(tf.transpose(images, [1, 2, 3, 0]), tf.transpose(kernel, [2, 3, 1, 0]), 1, 'same'),
    [3, 0, 1, 2],
  );

const withSlope = (factor) => tf.customGrad((x) => ({ value: tf.exp(x), gradFunc: (g) => tf.mul(g, factor) }));

// biome-ignore format: a table
export const CASES = {
  abs: unary('abs'),
  exp: unary('exp'),
  floor: unary('floor'),
  log: unary('log', tf.log, POSITIVE),
  neg: unary('neg'),
  relu: unary('relu'),
  sigmoid: unary('sigmoid'),
  silu: unary('silu', (x) => tf.mul(x, tf.sigmoid(x))),
  softplus: unary('softplus'),
  sqrt: unary('sqrt', tf.sqrt, POSITIVE),
  square: unary('square'),
  tanh: unary('tanh'),
  clip: [[-1, 1], [0, Infinity], [-Infinity, 1]].map(([low, high]) =>
    of([[12]], (x) => t.clip(x, low, high), (x) => tf.clipByValue(x, low, high))),
  stopGradient: unary('stopGradient', tf.clone, { ...FLAT, ...OVERRIDDEN }),
  withGradient: [of([[4]], (x) => t.withGradient(t.exp(x), x, (g) => t.mul(g, 3)), withSlope(3), OVERRIDDEN)],
  withEagerGradient: [of([[2, 3], [3]], (a, b) => t.withEagerGradient((x, y) => t.sum(t.tanh(t.mul(x, y))), [a, t.exp(b)]),
    (a, b) => tf.sum(tf.tanh(tf.mul(a, tf.exp(b)))))],

  add: binary('add'),
  sub: binary('sub'),
  mul: binary('mul'),
  div: binary('div', tf.div, POSITIVE),
  maximum: binary('maximum', (a, b) => tf.add(b, tf.relu(tf.sub(a, b)))),
  minimum: binary('minimum', (a, b) => tf.sub(a, tf.relu(tf.sub(a, b)))),
  less: binary('less', tf.less, FLAT),
  equal: binary('equal', tf.equal, FLAT),

  // Long rows are summed as a matrix product.
  sum: [...reduction('sum'), ...[0, 1].map((axis) => of([[1, 3, 16]], (x) => t.sum(x, axis), (x) => tf.sum(x, axis, true))),
    of([[2, 2, 16], [16]], t.mul, tf.mul)],
  mean: reduction('mean'),
  max: reduction('max'),
  sumSquares: reduction('sumSquares', (x, ...rest) => tf.sum(tf.square(x), ...rest)),
  cumsum: [false, true].flatMap((reverse) => [[[3, 4], 0], [CUBE, 1], [CUBE, 2]].map(([shape, axis]) =>
    of([shape], (x) => t.cumsum(x, axis - shape.length, reverse), (x) => cumsum(x, axis, reverse)))),
  logSumExp: along('logSumExp', logSumExp),
  logSoftmax: along('logSoftmax', (x, axis) => tf.sub(x, logSumExp(x, axis))),
  softmax: along('softmax', (x, axis) => tf.exp(tf.sub(x, logSumExp(x, axis)))),
  rmsNormalize: [1e-5, 0.5].map((epsilon) => of([CUBE], (x) => t.rmsNormalize(x, epsilon),
    (x) => tf.div(x, tf.sqrt(tf.add(tf.mean(tf.square(x), -1, true), epsilon))))),

  // The last kernel is larger than its image.
  convolve: [[[2, 2, 3, 4], [3, 2, 3, 3]], [[3, 2, 2, 2], [2, 3, 1, 1]], [[1, 1, 4, 3], [2, 1, 1, 3]],
    [[1, 2, 2, 1], [1, 1, 3, 5]]].map((shapes) => of(shapes, t.convolve, convolve)),
  matmul: [
    ...[[], [2], [2, 1]].flatMap((leading) =>
      [false, true].flatMap((a) => [false, true].map((b) => product(leading, leading, a, b)))),
    product([2], [], false, false),
    product([2], [], false, true),
    of([[3, 3]], (x) => t.matmul(x, x), (x) => tf.matMul(x, x)),
  ],
  gather: [lookUp([4, 3], [2, 0, 2, 2], [2, 2]), lookUp([4], [3, 3, 1], [3]), lookUp(CUBE, [1], [])],

  reshape: [[6, -1], [24]].map((shape) => of([CUBE], (x) => t.reshape(x, shape), (x) => tf.reshape(x, shape))),
  transpose: [[CUBE, undefined], [CUBE, [1, 2, 0]], [[2, 1, 3], [1, 0, 2]]].map(([shape, axes]) =>
    of([shape], (x) => t.transpose(x, axes), (x) => tf.transpose(x, axes))),
  broadcastTo: [[], [3, 1], CUBE].map((shape) =>
    of([shape], (x) => t.broadcastTo(x, CUBE), (x) => tf.add(x, tf.zeros(CUBE)))),
  slice: [
    of([CUBE], (x) => t.slice(x, -1, 1, 2), (x) => tf.slice(x, [0, 0, 1], [2, 3, 2])),
    // Slices that overlap, and slices along different axes.
    of([[6]], (x) => t.mul(t.slice(x, 0, 0, 3), t.slice(x, 0, 2, 3)), (x) => tf.mul(x.slice(0, 3), x.slice(2, 3))),
    of([[3, 3]], (x) => t.mul(t.slice(x, 0, 1, 1), t.add(x, t.slice(x, 1, 2, 1))),
      (x) => tf.mul(x.slice([1, 0], [1, 3]), tf.add(x, x.slice([0, 2], [3, 1])))),
  ],
  split: [[0, 2], [2, 1, 0]].map((picks) => of([CUBE],
    (x) => t.concat(picks.map((k) => t.split(x, 2, [1, 2, 1])[k]), 2),
    (x) => tf.concat(picks.map((k) => tf.split(x, [1, 2, 1], 2)[k]), 2))),
  concat: [
    of([[2, 1], [2, 3]], (a, b) => t.concat([a, b, a], -1), (a, b) => tf.concat([a, b, a], 1)),
    of([[1, 3], [2, 3]], (a, b) => t.concat([a, b], 0), (a, b) => tf.concat([a, b], 0)),
  ],
};
