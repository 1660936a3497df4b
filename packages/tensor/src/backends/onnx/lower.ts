import { type Shape, sizeOf } from '../../shape.js';
import { isFeed, type Primitive, sortGraph, type Tensor } from '../../tensor.js';
import type { Graph } from '../backend.js';
import { type Attributes, DATA_TYPE, type OnnxGraph, type OnnxInitializer, type OnnxNode } from './protobuf.js';

// biome-ignore format: a table
const ONNX_TYPES = {
  neg: 'Neg', abs: 'Abs', sign: 'Sign', floor: 'Floor', exp: 'Exp', log: 'Log', sqrt: 'Sqrt', tanh: 'Tanh',
  sigmoid: 'Sigmoid', relu: 'Relu', add: 'Add', sub: 'Sub', mul: 'Mul', div: 'Div', maximum: 'Max', minimum: 'Min',
  less: 'Less', equal: 'Equal', sumSquares: 'ReduceSumSquare', max: 'ReduceMax', softmax: 'Softmax',
} as const;

/** Collects ONNX nodes. Each method returns the name of the value that it made. */
class Builder {
  readonly nodes: OnnxNode[] = [];
  readonly initializers: OnnxInitializer[] = [];
  readonly #known = new Map<unknown, string>();

  /** Repeated work is emitted once. */
  emit(type: string, inputs: readonly string[], attributes: Attributes = {}): string {
    return this.#once(`${type}(${inputs})${JSON.stringify(attributes)}`, (output) =>
      this.nodes.push({ type, inputs, output, attributes }),
    );
  }

  floats(data: Float32Array, shape: Shape): string {
    const key = data.length <= 64 ? `floats ${shape} ${new Int32Array(data.slice().buffer)}` : data;
    return this.#once(key, (name) => this.initializers.push({ name, shape, data }));
  }

  integers(values: readonly number[], shape: Shape = [values.length]): string {
    return this.#once(`integers ${shape} ${values}`, (name) =>
      this.initializers.push({ name, shape, data: BigInt64Array.from(values, BigInt) }),
    );
  }

  #once(key: unknown, create: (name: string) => void): string {
    let name = this.#known.get(key);
    if (name === undefined) {
      name = `v${this.#known.size}`;
      this.#known.set(key, name);
      create(name);
    }
    return name;
  }
}

function transposeEach(onnx: Builder, rank: number, args: string[], wanted: [boolean, boolean]): string[] {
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
  const ones = onnx.emit('Expand', [onnx.floats(Float32Array.of(1), []), onnx.integers([1, terms])]);
  const matrix = onnx.emit('Reshape', [arg, onnx.integers([terms, sizeOf(to)])]);
  return onnx.emit('Reshape', [onnx.emit('Gemm', [ones, matrix]), onnx.integers(to)]);
}

function lowerPrimitive(onnx: Builder, op: Primitive, { shape, inputs }: Tensor, args: string[]): string {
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
      return onnx.emit('Clip', [...args, ...[op.low, op.high].map((bound) => onnx.floats(Float32Array.of(bound), []))]);
    case 'matmul':
      return lowerMatmul(onnx, shape.length, args, [op.transposeA, op.transposeB]);
    case 'reshape':
      return onnx.emit('Reshape', [...args, onnx.integers(shape)]);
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

// WebGPU has no Sign.
function lowerSign(onnx: Builder, x: string): string {
  const zero = onnx.floats(Float32Array.of(0), []);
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

function lowerForWebGpu(onnx: Builder, op: Primitive, tensor: Tensor, args: string[]): string {
  if (op.name === 'sign') return lowerSign(onnx, args[0]);
  if (op.name === 'matmul' && isStackOfSmall(tensor)) {
    return lowerSmallProducts(onnx, tensor.shape.length, args, [op.transposeA, !op.transposeB]);
  }
  return lowerPrimitive(onnx, op, tensor, args);
}

const DIALECTS = { standard: lowerPrimitive, webgpu: lowerForWebGpu };
type Dialect = keyof typeof DIALECTS;

/** Translates a graph into standard ONNX operators. The `webgpu` dialect keeps to those that WebGPU has. */
export function lowerToOnnx({ feeds, outputs }: Graph, dialect: Dialect = 'standard'): OnnxGraph {
  const onnx = new Builder();
  const inputs = feeds.map(({ shape }, i) => ({ name: `in${i}`, shape }));
  const names = new Map(feeds.map((feed, i) => [feed, inputs[i].name]));
  const nameOf = (tensor: Tensor): string => names.get(tensor) as string;
  for (const tensor of sortGraph(outputs)) {
    if (!isFeed(tensor.op)) names.set(tensor, DIALECTS[dialect](onnx, tensor.op, tensor, tensor.inputs.map(nameOf)));
  }
  // An Identity costs a copy, so it is only for a result that is a feed, a constant or a repeat of another.
  const unclaimed = new Set(onnx.nodes.map(({ output }) => output));
  const results = outputs.map((tensor, i) => {
    if (unclaimed.delete(nameOf(tensor))) return { name: nameOf(tensor), shape: tensor.shape };
    onnx.nodes.push({ type: 'Identity', inputs: [nameOf(tensor)], output: `out${i}`, attributes: {} });
    return { name: `out${i}`, shape: tensor.shape };
  });
  return { nodes: onnx.nodes, initializers: onnx.initializers, inputs, outputs: results };
}
