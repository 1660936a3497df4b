import * as v from 'valibot';
import { InputError } from '../errors.js';
import { validate, wholeNumber } from '../validate.js';
import type { Parcel } from './task.js';

// As bytes, a parcel is a line of JSON, and then its arrays end to end.

const TYPES = { u8: Uint8Array, i32: Int32Array, f32: Float32Array, f64: Float64Array };
const NAMES = Object.keys(TYPES) as (keyof typeof TYPES)[];
const HEADER = v.object({
  data: v.optional(v.unknown()),
  arrays: v.array(v.tuple([v.string(), v.picklist(NAMES), wholeNumber(0, Number.MAX_SAFE_INTEGER)])),
});

// JSON would make null of a diverged loss, and an object of an option that is a typed array.
function toJson(_: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) };
  return ArrayBuffer.isView(value) ? Array.from(value as Uint8Array) : value;
}

const fromJson = (_: string, value: { $number?: unknown } | null): unknown =>
  typeof value?.$number === 'string' ? Number(value.$number) : value;

export const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

export function parcelHeader({ data, arrays }: Parcel): Uint8Array {
  const listed = Object.entries(arrays).map(([name, array]) => [
    name,
    NAMES.find((type) => array instanceof TYPES[type]),
    array.length,
  ]);
  return new TextEncoder().encode(`${JSON.stringify({ data, arrays: listed }, toJson)}\n`);
}

/** The parcel that a header describes, with arrays of zeros to be filled. They may take at most so many bytes. */
export function blankParcel(header: Uint8Array, mostBytes = Infinity): Parcel {
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder().decode(header), fromJson);
  } catch {
    throw new InputError('A parcel does not start with JSON.');
  }
  const { data, arrays } = validate('A parcel', HEADER, json);
  const bytes = arrays.reduce((total, [, type, length]) => total + length * TYPES[type].BYTES_PER_ELEMENT, 0);
  if (bytes > mostBytes) throw new InputError('A parcel is cut short.');
  return { data, arrays: Object.fromEntries(arrays.map(([name, type, length]) => [name, new TYPES[type](length)])) };
}
