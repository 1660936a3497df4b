import { layOut, type Port } from './export-layout.js';
import { encodeGraph } from './protobuf.js';

export type { Port };

export interface OnnxFile {
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
  readonly description: string;
  readonly metadata: Readonly<Record<string, string>>;
}

/** The bytes of an ONNX file. Throws a `RangeError` if they would pass the format's limit of 2 GB. */
export function encodeFile({ inputs, outputs, description, metadata }: OnnxFile): Uint8Array {
  const main = layOut(inputs, outputs);
  if (main.constants.reduce((total, { data }) => total + data.byteLength, 0) > 2e9) {
    throw new RangeError('An ONNX file holds at most 2 GB, and this model needs more.');
  }
  return encodeGraph(main, description, metadata);
}
