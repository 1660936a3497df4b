// Where onnxruntime's CPU kernel for the obvious operator is slow, another way to the same numbers.
import { type Shape, sizeOf } from '../../../shape.js';
import type { Primitive, Tensor } from '../../../tensor.js';
import type { Builder } from '../builder.js';
import { lowerPrimitive } from './standard.js';

const isZero = ({ op }: Tensor): boolean => op.name === 'constant' && op.data.length === 1 && op.data[0] === 0;

// min(1, αy) is 0 < y in one pass, where Less and Cast take two.
const lowerReluMask = (onnx: Builder, y: string): string =>
  onnx.emit('HardSigmoid', [y], { alpha: Float32Array.of(3e38), beta: Float32Array.of(0) });

// Against a last axis of length 1, an operand of lower rank is otherwise applied an element at a time.
function withEqualRanks(onnx: Builder, { shape, inputs }: Tensor, args: string[]): string[] {
  const padded = (own: Shape): Shape => [...Array(shape.length - own.length).fill(1), ...own];
  return inputs.map((x, i) => (x.shape.length < shape.length ? onnx.reshape(args[i], padded(x.shape)) : args[i]));
}

// A large product repacks a transposed first factor many times over, which costs more than transposing it once.
const isWorthTransposing = ({ shape, inputs: [a] }: Tensor): boolean =>
  shape.length === 2 && shape[1] >= 256 && a.shape[0] >= 256;

export function lowerForCpu(onnx: Builder, op: Primitive, tensor: Tensor, args: string[]): string {
  const { shape, inputs } = tensor;
  if (op.name === 'less' && isZero(inputs[0]) && inputs[1].op.name === 'relu') return lowerReluMask(onnx, args[1]);
  if (op.name === 'matmul' && op.transposeA && isWorthTransposing(tensor)) {
    return onnx.emit('Gemm', [onnx.emit('Transpose', [args[0]]), args[1]], { transB: Number(op.transposeB) });
  }
  const isNarrow = ['add', 'sub', 'mul', 'div'].includes(op.name) && shape.at(-1) === 1 && sizeOf(shape) > 1;
  return lowerPrimitive(onnx, op, tensor, isNarrow ? withEqualRanks(onnx, tensor, args) : args);
}
