export { BACKEND_NAMES, type Backend, type BackendName } from './backends/backend.js';
export { type BackendOptions, openBackend } from './backends/open.js';
export { BackendError, ShapeError } from './errors.js';
export { gradients } from './gradients.js';
export { logSoftmax, logSumExp, rmsNormalize, silu, softmax, softplus } from './ops/composite.js';
export { convolve } from './ops/convolution.js';
export { withEagerGradient } from './ops/eager.js';
export {
  abs,
  add,
  clip,
  div,
  equal,
  exp,
  floor,
  less,
  log,
  maximum,
  minimum,
  mul,
  neg,
  relu,
  sigmoid,
  sqrt,
  square,
  stopGradient,
  sub,
  tanh,
  withGradient,
} from './ops/elementwise.js';
export { gather, type MatmulOptions, matmul } from './ops/linear.js';
export { cumsum, max, mean, sum, sumSquares } from './ops/reductions.js';
export { broadcastTo, concat, reshape, slice, split, transpose } from './ops/shaping.js';
export { constant, input, type Operand, randomNormal, randomUniform, variable } from './ops/sources.js';
export { type CompileOptions, compile, type Program } from './program.js';
export { type Shape, sizeOf } from './shape.js';
export type { Tensor } from './tensor.js';
