import { sizeOf } from '../../../shape.js';
import type { Primitive, Tensor } from '../../../tensor.js';
import type { Builder } from '../builder.js';
import { DATA_TYPE } from '../protobuf.js';
import { lowerPrimitive, transposeEach } from './standard.js';

// WebGPU has no Sign.
function lowerSign(onnx: Builder, x: string): string {
  const zero = onnx.scalar(0);
  const below = (...args: string[]): string => onnx.emit('Cast', [onnx.emit('Less', args)], { to: DATA_TYPE.float32 });
  return onnx.emit('Sub', [below(zero, x), below(x, zero)]);
}

const SMALL_MATRIX = 16;
// For more results than this, WebGPU gives each short sum one thread, and not a whole workgroup.
const MANY_SUMS = 1024;

const isStackOfSmall = ({ shape, inputs }: Tensor): boolean =>
  sizeOf(shape) > MANY_SUMS && inputs.every((x) => Math.max(...x.shape.slice(-2)) <= SMALL_MATRIX);

// WebGPU's MatMul works out a whole 32 × 32 tile for each matrix, however small, as in attention over a few columns.
function lowerSmallProducts(onnx: Builder, rank: number, args: string[], depthFirst: [boolean, boolean]): string {
  // [..., m, 1, k] and [..., 1, n, k].
  const factors = transposeEach(onnx, rank, args, depthFirst).map((arg, i) =>
    onnx.emit('Unsqueeze', [arg, onnx.integers([rank - 1 - i])]),
  );
  return onnx.emit('ReduceSum', [onnx.emit('Mul', factors), onnx.integers([rank])], { keepdims: 0 });
}

export function lowerForWebGpu(onnx: Builder, op: Primitive, tensor: Tensor, args: string[]): string {
  if (op.name === 'sign') return lowerSign(onnx, args[0]);
  if (op.name === 'matmul' && isStackOfSmall(tensor)) {
    return lowerSmallProducts(onnx, tensor.shape.length, args, [op.transposeA, !op.transposeB]);
  }
  return lowerPrimitive(onnx, op, tensor, args);
}
