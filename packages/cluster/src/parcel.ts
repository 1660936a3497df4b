import { InputError } from '@oade/core';
import { validate, wholeNumber } from '@oade/core/internal';
import type { Parcel } from '@oade/core/jobs';
import * as v from 'valibot';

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

/** A line of JSON, then the arrays end to end. */
export function encodeParcel({ data, arrays }: Parcel): Buffer {
  const entries = Object.entries(arrays);
  const listed = entries.map(([name, array]) => [
    name,
    NAMES.find((type) => array instanceof TYPES[type]),
    array.length,
  ]);
  const bodies = entries.map(
    ([, { buffer, byteOffset, byteLength }]) => new Uint8Array(buffer, byteOffset, byteLength),
  );
  return Buffer.concat([Buffer.from(`${JSON.stringify({ data, arrays: listed }, toJson)}\n`), ...bodies]);
}

export function decodeParcel(bytes: Buffer): Parcel {
  let at = bytes.indexOf('\n') + 1;
  let json: unknown;
  try {
    json = JSON.parse(bytes.toString('utf8', 0, at), fromJson);
  } catch {
    throw new InputError('A parcel does not start with JSON.');
  }
  const { data, arrays } = validate('A parcel', HEADER, json);
  const entries = arrays.map(([name, type, length]) => {
    const start = at;
    at += length * TYPES[type].BYTES_PER_ELEMENT;
    if (at > bytes.length) throw new InputError('A parcel is cut short.');
    return [name, new TYPES[type](new Uint8Array(bytes.subarray(start, at)).buffer)];
  });
  return { data, arrays: Object.fromEntries(entries) };
}
