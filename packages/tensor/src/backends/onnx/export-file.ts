import { BinaryWriter, WireType } from '@bufbuild/protobuf/wire';
import { type Ending, type FileConstant, type FileGraph, type FileNode, layOut, type Port } from './export-layout.js';
import { TYPES } from './export-value.js';
import type { Attributes } from './protobuf.js';

export type { Port };

export interface OnnxFile {
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
  readonly description: string;
  readonly metadata: Readonly<Record<string, string>>;
}

const IR_VERSION = 8;
const OPSET = 18;
const ATTRIBUTE_TYPE = { int: 2, graph: 5, ints: 7 } as const;

/** Fields by their numbers in onnx.proto. A list is a repeated field. */
interface Message {
  readonly [field: number]: Content | readonly Content[] | undefined;
}
type Content = number | string | Uint8Array | Message;

function encode(message: Message, writer = new BinaryWriter()): BinaryWriter {
  for (const [key, contents] of Object.entries(message)) {
    for (const content of [contents ?? []].flat() as Content[]) {
      writer.tag(Number(key), typeof content === 'number' ? WireType.Varint : WireType.LengthDelimited);
      if (typeof content === 'number') writer.int32(content);
      else if (typeof content === 'string') writer.string(content);
      else if (content instanceof Uint8Array) writer.bytes(content);
      else encode(content, writer.fork()).join();
    }
  }
  return writer;
}

const attribute = ([name, value]: [string, Attributes[string]]): Message =>
  typeof value === 'number'
    ? { 1: name, 3: value, 20: ATTRIBUTE_TYPE.int }
    : { 1: name, 8: value, 20: ATTRIBUTE_TYPE.ints };

function node({ name, inputs, outputs, attributes, body }: FileNode): Message {
  const graphs = body ? [{ 1: 'body', 6: graph(body, `${outputs[0]}_body`), 20: ATTRIBUTE_TYPE.graph }] : [];
  return { 1: inputs, 2: outputs, 4: name, 5: [...Object.entries(attributes).map(attribute), ...graphs] };
}

function tensor({ name, type, shape, data }: FileConstant): Message {
  return { 1: shape, 2: TYPES[type], 8: name, 9: new Uint8Array(data.buffer, data.byteOffset, data.byteLength) };
}

function valueInfo({ name, type, shape, description }: Ending): Message {
  const lengths = shape?.map((length): Message => (typeof length === 'number' ? { 1: length } : { 2: length }));
  return { 1: name, 2: { 1: { 1: TYPES[type], 2: lengths && { 1: lengths } } }, 3: description };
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

/** The bytes of an ONNX file. Throws a `RangeError` if they would pass the format's limit of 2 GB. */
export function encodeFile({ inputs, outputs, description, metadata }: OnnxFile): Uint8Array {
  const main = layOut(inputs, outputs);
  if (main.constants.reduce((total, { data }) => total + data.byteLength, 0) > 2e9) {
    throw new RangeError('An ONNX file holds at most 2 GB, and this model needs more.');
  }
  return encode({
    1: IR_VERSION,
    2: 'oade',
    6: description,
    7: graph(main, 'oade'),
    8: { 2: OPSET },
    14: Object.entries(metadata).map(([key, value]) => ({ 1: key, 2: value })),
  }).finish();
}
