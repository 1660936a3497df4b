import { type Shape, sizeOf } from '../../../shape.js';
import type { Primitive, Tensor } from '../../../tensor.js';
import type { Builder } from '../builder.js';
import { DATA_TYPE } from '../protobuf.js';

// biome-ignore format: a table
const ONNX_TYPES = {
  neg: 'Neg', abs: 'Abs', sign: 'Sign', floor: 'Floor', exp: 'Exp', log: 'Log', sqrt: 'Sqrt', tanh: 'Tanh',
  sigmoid: 'Sigmoid', relu: 'Relu', add: 'Add', sub: 'Sub', mul: 'Mul', div: 'Div', maximum: 'Max', minimum: 'Min',
  less: 'Less', equal: 'Equal', sumSquares: 'ReduceSumSquare', max: 'ReduceMax', softmax: 'Softmax',
} as const;

export function transposeEach(onnx: Builder, rank: number, args: string[], wanted: [boolean, boolean]): string[] {
  const perm = [...Array(rank - 2).keys(), rank - 1, rank - 2];
  return args.map((arg, i) => (wanted[i] ? onnx.emit('Transpose', [arg], { perm }) : arg));
}

function lowerMatmul(onnx: Builder, rank: number, args: string[], transposed: [boolean, boolean]): string {
  if (rank === 2 && transposed.includes(true)) {
    return onnx.emit('Gemm', args, { transA: Number(transposed[0]), transB: Number(transposed[1]) });
  }
  // onnxruntime folds these transposes into the product.
  return onnx.emit('MatMul', transposeEach(onnx, rank, args, transposed));
}

const SHORTEST_ROW = 16;

// onnxruntime sums over leading axes about five times as fast when that is a product with a row of ones.
function lowerSum(onnx: Builder, axes: readonly number[], from: Shape, to: Shape, arg: string): string {
  const leading = to.slice(0, Math.max(...axes)).every((length) => length === 1);
  if (!leading || sizeOf(to) < SHORTEST_ROW) return onnx.emit('ReduceSum', [arg, onnx.integers(axes)]);
  const terms = sizeOf(from) / sizeOf(to);
  const ones = onnx.emit('Expand', [onnx.scalar(1), onnx.integers([1, terms])]);
  const matrix = onnx.reshape(arg, [terms, sizeOf(to)]);
  return onnx.reshape(onnx.emit('Gemm', [ones, matrix]), to);
}

export function lowerPrimitive(onnx: Builder, op: Primitive, { shape, inputs }: Tensor, args: string[]): string {
  switch (op.name) {
    case 'constant':
      return onnx.floats(op.data, shape);
    case 'identity':
      return args[0];
    case 'less':
    case 'equal':
      return onnx.emit('Cast', [onnx.emit(ONNX_TYPES[op.name], args)], { to: DATA_TYPE.float32 });
    case 'sum':
      return lowerSum(onnx, op.axes, inputs[0].shape, shape, args[0]);
    case 'sumSquares':
    case 'max':
      return onnx.emit(ONNX_TYPES[op.name], [...args, onnx.integers(op.axes)]);
    case 'clip':
      return onnx.emit('Clip', [...args, ...[op.low, op.high].map((bound) => onnx.scalar(bound))]);
    case 'matmul':
      return lowerMatmul(onnx, shape.length, args, [op.transposeA, op.transposeB]);
    case 'reshape':
      return onnx.reshape(args[0], shape);
    case 'broadcast':
      return onnx.emit('Expand', [...args, onnx.integers(shape)]);
    case 'transpose':
      return onnx.emit('Transpose', args, { perm: op.permutation });
    case 'slice':
      return onnx.emit('Slice', [
        ...args,
        ...[op.start, op.start + shape[op.axis], op.axis].map((n) => onnx.integers([n])),
      ]);
    case 'concat':
      return onnx.emit('Concat', args, { axis: op.axis });
    case 'gather':
      return onnx.emit('Gather', [args[0], onnx.emit('Cast', [args[1]], { to: DATA_TYPE.int32 })]);
    case 'cumsum':
      return onnx.emit('CumSum', [...args, onnx.integers([op.axis], [])], { reverse: Number(op.reverse) });
    default:
      return onnx.emit(ONNX_TYPES[op.name], args);
  }
}
