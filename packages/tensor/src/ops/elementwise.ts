import { ShapeError } from '../errors.js';
import { broadcastShapes, sameShape, showShape } from '../shape.js';
import { type BinaryName, node, type Pullback, type Tensor, type UnaryName } from '../tensor.js';
import { sumTo } from './shaping.js';
import { type Operand, toTensor } from './sources.js';

/** From the gradient g of the result y, the gradient of one operand. */
type Derivative = (g: Tensor, y: Tensor) => Tensor;

function unary(name: UnaryName, x: Tensor, derivative?: Derivative): Tensor {
  return node({ name }, x.shape, [x], derivative ? [[x, derivative]] : []);
}

function binary(name: BinaryName, a: Operand, b: Operand, ...derivatives: Derivative[]): Tensor {
  const inputs = [toTensor(a), toTensor(b)];
  const pullbacks = derivatives.map((pull, i): Pullback => [inputs[i], (g, y) => sumTo(pull(g, y), inputs[i].shape)]);
  return node({ name }, broadcastShapes(name, inputs[0].shape, inputs[1].shape), inputs, pullbacks);
}

const unchanged: Derivative = (g) => g;

export const add = (a: Operand, b: Operand): Tensor => binary('add', a, b, unchanged, unchanged);

export function sub(a: Operand, b: Operand): Tensor {
  const subtrahend = toTensor(b);
  // Summed first, so that only the smaller tensor is negated.
  return binary('sub', a, subtrahend, unchanged, (g) => neg(sumTo(g, subtrahend.shape)));
}

export function mul(a: Operand, b: Operand): Tensor {
  return binary(
    'mul',
    a,
    b,
    (g) => mul(g, b),
    (g) => mul(g, a),
  );
}

export function div(a: Operand, b: Operand): Tensor {
  return binary(
    'div',
    a,
    b,
    (g) => div(g, b),
    (g, y) => neg(mul(div(g, b), y)),
  );
}

/** 1 where a < b, and 0 elsewhere. */
export const less = (a: Operand, b: Operand): Tensor => binary('less', a, b);

/** 1 where a = b, and 0 elsewhere. */
export const equal = (a: Operand, b: Operand): Tensor => binary('equal', a, b);

// On a tie, the whole gradient goes to the first operand.
function extreme(name: 'maximum' | 'minimum', a: Operand, b: Operand): Tensor {
  return binary(
    name,
    a,
    b,
    (g, y) => mul(g, equal(y, a)),
    (g, y) => mul(g, sub(1, equal(y, a))),
  );
}

export const maximum = (a: Operand, b: Operand): Tensor => extreme('maximum', a, b);
export const minimum = (a: Operand, b: Operand): Tensor => extreme('minimum', a, b);

export const neg = (x: Tensor): Tensor => unary('neg', x, neg);
export const sign = (x: Tensor): Tensor => unary('sign', x);
export const floor = (x: Tensor): Tensor => unary('floor', x);
export const abs = (x: Tensor): Tensor => unary('abs', x, (g) => mul(g, sign(x)));
export const exp = (x: Tensor): Tensor => unary('exp', x, mul);
export const log = (x: Tensor): Tensor => unary('log', x, (g) => div(g, x));
export const sqrt = (x: Tensor): Tensor => unary('sqrt', x, (g, y) => div(g, add(y, y)));
export const tanh = (x: Tensor): Tensor => unary('tanh', x, (g, y) => mul(g, sub(1, mul(y, y))));
export const sigmoid = (x: Tensor): Tensor => unary('sigmoid', x, (g, y) => mul(g, mul(y, sub(1, y))));
export const relu = (x: Tensor): Tensor => unary('relu', x, (g, y) => mul(g, less(0, y)));
export const square = (x: Tensor): Tensor => withGradient(mul(x, x), x, (g) => mul(g, add(x, x)));

/** Holds values between two bounds. The gradient is 0 outside them. */
export function clip(x: Tensor, low: number, high: number): Tensor {
  return node({ name: 'clip', low, high }, x.shape, [x], [[x, (g, y) => mul(g, equal(y, x))]]);
}

/** The same value, which differentiation treats as a constant. */
export function stopGradient(x: Tensor): Tensor {
  return node({ name: 'identity' }, x.shape, [x]);
}

/** A function of `x` whose gradient is given by a formula, where that is cheaper or stabler than the chain rule. */
export function withGradient(value: Tensor, x: Tensor, derivative: (gradient: Tensor) => Tensor): Tensor {
  const pull = (g: Tensor): Tensor => {
    const result = derivative(g);
    if (sameShape(result.shape, x.shape)) return result;
    throw new ShapeError(`withGradient: a gradient of ${showShape(result.shape)} does not fit ${showShape(x.shape)}.`);
  };
  return node({ name: 'identity' }, value.shape, [value], [[x, pull]]);
}
