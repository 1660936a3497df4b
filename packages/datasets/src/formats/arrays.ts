import type { Rows } from '@oade/core';
import { type DataFile, damaged } from '../file.js';

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The bytes of an IDX file, the format of MNIST, in which each item must have the given shape. */
export function parseIdx({ path, bytes }: DataFile, shape: readonly number[]): Uint8Array {
  const start = 8 + 4 * shape.length;
  const word = (index: number): number => (bytes.length < start ? -1 : viewOf(bytes).getUint32(4 * index));
  if (word(0) !== 0x801 + shape.length || shape.some((length, axis) => word(2 + axis) !== length)) {
    throw damaged(path, `this is not an IDX file of ${shape.length ? `${shape.join('×')} images` : 'labels'}`);
  }
  const size = shape.reduce((a, b) => a * b, word(1));
  if (bytes.length === start + size) return bytes.subarray(start);
  throw damaged(path, `it has ${bytes.length} bytes, not ${start + size}`);
}

const NPY_TYPES: Record<string, (view: DataView, at: number) => number> = {
  b1: (view, at) => view.getUint8(at),
  u1: (view, at) => view.getUint8(at),
  i1: (view, at) => view.getInt8(at),
  i4: (view, at) => view.getInt32(at, true),
  i8: (view, at) => Number(view.getBigInt64(at, true)),
  f4: (view, at) => view.getFloat32(at, true),
  f8: (view, at) => view.getFloat64(at, true),
};

/** A matrix of zeros and ones in version 1 of NumPy's .npy format. */
export function parseNpyBits({ path, bytes }: DataFile, width: number): Rows {
  const start = 10 + bytes[8] + 256 * bytes[9];
  const header = new TextDecoder().decode(bytes.subarray(1, start));
  const [, type = ''] = /'descr': '[<|](\w\d)'/.exec(header) ?? [];
  const [, count, columns] = /'shape': \((\d+)L?, (\d+)L?\)/.exec(header)?.map(Number) ?? [];
  const [read, size] = [NPY_TYPES[type], Number(type[1])];
  const complete = count > 0 && bytes.length === start + count * width * size;
  if (!header.startsWith('NUMPY') || !read || columns !== width || !complete) {
    throw damaged(path, `this is not a NumPy matrix of ${width} columns`);
  }
  const [down, across] = header.includes("'fortran_order': True") ? [1, count] : [width, 1];
  const view = viewOf(bytes);
  const values = new Float64Array(count * width);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < width; j++) values[i * width + j] = read(view, start + size * (i * down + j * across));
  }
  if (values.some((value) => value !== 0 && value !== 1)) throw damaged(path, 'it holds something other than 0 and 1');
  return { count, width, values };
}
