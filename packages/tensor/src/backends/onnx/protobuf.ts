import { BinaryWriter, WireType } from '@bufbuild/protobuf/wire';
import type { Shape } from '../../shape.js';

export type Attributes = Readonly<Record<string, number | readonly number[]>>;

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

export const DATA_TYPE = { float32: 1, int32: 6, int64: 7 } as const;
const ATTRIBUTE_TYPE = { int: 2, ints: 7 } as const;
const IR_VERSION = 8;
const OPSET = 18;

/** A field number from onnx.proto, with an integer, a string, bytes or a nested message. */
type Field = readonly [number, number | string | Uint8Array | Message];
type Message = readonly Field[];

const repeated = (id: number, values: readonly Field[1][]): Field[] => values.map((value) => [id, value]);

function write(writer: BinaryWriter, message: Message): BinaryWriter {
  for (const [id, value] of message) {
    if (typeof value === 'number') writer.tag(id, WireType.Varint).int32(value);
    else if (typeof value === 'string') writer.tag(id, WireType.LengthDelimited).string(value);
    else if (value instanceof Uint8Array) writer.tag(id, WireType.LengthDelimited).bytes(value);
    else write(writer.tag(id, WireType.LengthDelimited).fork(), value).join();
  }
  return writer;
}

// biome-ignore-start format: one message a line reads best beside onnx.proto
const attributeProto = ([name, value]: [string, Attributes[string]]): Message =>
  typeof value === 'number'
    ? [
        [1, name],
        [20, ATTRIBUTE_TYPE.int],
        [3, value],
      ]
    : [[1, name], [20, ATTRIBUTE_TYPE.ints], ...repeated(8, value)];

const nodeProto = ({ type, inputs, output, attributes }: OnnxNode): Message => [
  ...repeated(1, inputs),
  [2, output],
  [4, type],
  ...repeated(5, Object.entries(attributes).map(attributeProto)),
];

const tensorProto = ({ name, shape, data }: OnnxInitializer): Message => [
  ...repeated(1, shape),
  [2, data instanceof Float32Array ? DATA_TYPE.float32 : DATA_TYPE.int64],
  [8, name],
  [9, new Uint8Array(data.buffer, data.byteOffset, data.byteLength)],
];

const shapeProto = (shape: Shape): Message =>
  repeated(
    1,
    shape.map((length) => [[1, length]]),
  );

const valueInfoProto = ({ name, shape }: OnnxValue): Message => [
  [1, name],
  [
    2,
    [
      [
        1,
        [
          [1, DATA_TYPE.float32],
          [2, shapeProto(shape)],
        ],
      ],
    ],
  ],
];

const graphProto = ({ nodes, initializers, inputs, outputs }: OnnxGraph): Message => [
  ...repeated(1, nodes.map(nodeProto)),
  [2, 'oade'],
  ...repeated(5, initializers.map(tensorProto)),
  ...repeated(11, inputs.map(valueInfoProto)),
  ...repeated(12, outputs.map(valueInfoProto)),
];

/** The bytes of an ONNX model that holds the graph. */
export function encodeModel(graph: OnnxGraph): Uint8Array {
  return write(new BinaryWriter(), [
    [1, IR_VERSION],
    [7, graphProto(graph)],
    [8, [[2, OPSET]]],
  ]).finish();
}
// biome-ignore-end format: the messages end here
