import { BinaryWriter, WireType } from '@bufbuild/protobuf/wire';
import type { Shape } from '../../shape.js';

/** A number is a whole one. A real number is an array that holds only it. */
export type Attributes = Readonly<Record<string, number | string | readonly number[] | Float32Array>>;

export interface OnnxNode {
  readonly type: string;
  readonly inputs: readonly string[];
  readonly output: string;
  readonly attributes: Attributes;
}

export interface OnnxValue {
  readonly name: string;
  readonly shape: Shape;
}

export interface OnnxInitializer extends OnnxValue {
  readonly data: Float32Array | BigInt64Array;
}

export interface OnnxGraph {
  readonly nodes: readonly OnnxNode[];
  readonly initializers: readonly OnnxInitializer[];
  readonly inputs: readonly OnnxValue[];
  readonly outputs: readonly OnnxValue[];
}

export const DATA_TYPE = { float32: 1, uint8: 2, int16: 5, int32: 6, int64: 7, bool: 9, float64: 11 } as const;
export type DataType = keyof typeof DATA_TYPE;

export type Data = Float64Array | Float32Array | BigInt64Array | Int32Array | Int16Array | Uint8Array;

/** An input or output of a graph. A length that is a word is any that a run gives it. */
export interface Ending {
  readonly name: string;
  readonly type: DataType;
  readonly shape?: readonly (number | string)[];
  readonly description?: string;
}

export interface FileNode {
  readonly name: string;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly attributes: Attributes;
  readonly body?: FileGraph;
}

export interface FileConstant {
  readonly name: string;
  readonly type: DataType;
  readonly shape: Shape;
  readonly data: Data;
}

export interface FileGraph {
  readonly nodes: readonly FileNode[];
  readonly constants: readonly FileConstant[];
  readonly inputs: readonly Ending[];
  readonly outputs: readonly Ending[];
}

const IR_VERSION = 8;
const OPSET = 18;
const ATTRIBUTE_TYPE = { float: 1, int: 2, string: 3, graph: 5, ints: 7 } as const;

/** Fields by their numbers in onnx.proto. A list is a repeated field. */
interface Message {
  readonly [field: number]: Content | readonly Content[] | undefined;
}
type Content = number | string | Uint8Array | Float32Array | Message;

function encode(message: Message, writer = new BinaryWriter()): BinaryWriter {
  for (const [key, contents] of Object.entries(message)) {
    for (const content of [contents ?? []].flat() as Content[]) {
      if (content instanceof Float32Array) {
        writer.tag(Number(key), WireType.Bit32).float(content[0]);
        continue;
      }
      writer.tag(Number(key), typeof content === 'number' ? WireType.Varint : WireType.LengthDelimited);
      if (typeof content === 'number') writer.int32(content);
      else if (typeof content === 'string') writer.string(content);
      else if (content instanceof Uint8Array) writer.bytes(content);
      else encode(content, writer.fork()).join();
    }
  }
  return writer;
}

function attribute([name, value]: [string, Attributes[string]]): Message {
  if (typeof value === 'number') return { 1: name, 3: value, 20: ATTRIBUTE_TYPE.int };
  if (typeof value === 'string') return { 1: name, 4: value, 20: ATTRIBUTE_TYPE.string };
  if (value instanceof Float32Array) return { 1: name, 2: value, 20: ATTRIBUTE_TYPE.float };
  return { 1: name, 8: value, 20: ATTRIBUTE_TYPE.ints };
}

function node({ name, inputs, outputs, attributes, body }: FileNode): Message {
  const graphs = body ? [{ 1: 'body', 6: graph(body, `${outputs[0]}_body`), 20: ATTRIBUTE_TYPE.graph }] : [];
  return { 1: inputs, 2: outputs, 4: name, 5: [...Object.entries(attributes).map(attribute), ...graphs] };
}

function tensor({ name, type, shape, data }: FileConstant): Message {
  return { 1: shape, 2: DATA_TYPE[type], 8: name, 9: new Uint8Array(data.buffer, data.byteOffset, data.byteLength) };
}

function valueInfo({ name, type, shape, description }: Ending): Message {
  const lengths = shape?.map((length): Message => (typeof length === 'number' ? { 1: length } : { 2: length }));
  return { 1: name, 2: { 1: { 1: DATA_TYPE[type], 2: lengths && { 1: lengths } } }, 3: description };
}

function graph({ nodes, constants, inputs, outputs }: FileGraph, name: string): Message {
  return {
    1: nodes.map(node),
    2: name,
    5: constants.map(tensor),
    11: inputs.map(valueInfo),
    12: outputs.map(valueInfo),
  };
}

/** The bytes of an ONNX model that holds the graph. */
export function encodeGraph(
  main: FileGraph,
  description?: string,
  metadata: Readonly<Record<string, string>> = {},
): Uint8Array {
  return encode({
    1: IR_VERSION,
    2: 'oade',
    6: description,
    7: graph(main, 'oade'),
    8: { 2: OPSET },
    14: Object.entries(metadata).map(([key, value]) => ({ 1: key, 2: value })),
  }).finish();
}

/** The same for a graph of tensors. */
export function encodeModel({ nodes, initializers, inputs, outputs }: OnnxGraph): Uint8Array {
  const ending = (value: OnnxValue): Ending => ({ ...value, type: 'float32' });
  return encodeGraph({
    nodes: nodes.map(({ type, output, ...rest }) => ({ ...rest, name: type, outputs: [output] })),
    constants: initializers.map((own) => ({ ...own, type: own.data instanceof Float32Array ? 'float32' : 'int64' })),
    inputs: inputs.map(ending),
    outputs: outputs.map(ending),
  });
}
