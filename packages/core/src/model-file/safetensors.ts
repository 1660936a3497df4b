import * as v from 'valibot';
import { InputError } from '../errors.js';
import { validate, wholeNumber } from '../validate.js';
import { allFinite, type Weights } from '../weights.js';

const LENGTH_BYTES = 8;
const COUNT = wholeNumber(0, Number.MAX_SAFE_INTEGER);
const ENTRY = v.object({ dtype: v.literal('F32'), shape: v.array(COUNT), data_offsets: v.tuple([COUNT, COUNT]) });

/** The safetensors layout: the header's length, a JSON header, then the arrays end to end. */
export function encodeWeights(weights: Weights): Uint8Array {
  let end = 0;
  const entries = Object.entries(weights).map(([name, { shape, data }]) => {
    if (!allFinite(data)) throw new Error(`The parameter "${name}" is not finite, so the model was not saved.`);
    end += data.byteLength;
    return [name, { dtype: 'F32', shape, data_offsets: [end - data.byteLength, end] }];
  });
  const json = new TextEncoder().encode(JSON.stringify(Object.fromEntries(entries)));
  let at = LENGTH_BYTES + Math.ceil(json.length / 8) * 8;
  const bytes = new Uint8Array(at + end).fill(0x20, LENGTH_BYTES, at);
  new DataView(bytes.buffer).setBigUint64(0, BigInt(at - LENGTH_BYTES), true);
  bytes.set(json, LENGTH_BYTES);
  for (const { data } of Object.values(weights)) {
    bytes.set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), at);
    at += data.byteLength;
  }
  return bytes;
}

export function parseJson(what: string, bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new InputError(`${what} is not JSON.`);
  }
}

export function decodeWeights(bytes: Uint8Array): Weights {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = bytes.length < LENGTH_BYTES ? Infinity : LENGTH_BYTES + Number(view.getBigUint64(0, true));
  if (start > bytes.length) throw new InputError('The weights are cut short.');
  const what = 'The header of the weights';
  const { __metadata__, ...header } = validate(
    what,
    v.looseObject({}),
    parseJson(what, bytes.subarray(LENGTH_BYTES, start)),
  );
  let unclaimed = bytes.length - start;
  const entries = Object.entries(validate(what, v.record(v.string(), ENTRY), header)).map(([name, entry]) => {
    const [from, to] = entry.data_offsets;
    unclaimed -= to - from;
    if (start + to > bytes.length || unclaimed < 0 || to - from !== entry.shape.reduce((size, n) => size * n, 4)) {
      throw new InputError(`The bytes of the parameter "${name}" do not fit its shape [${entry.shape.join(', ')}].`);
    }
    const data = new Float32Array(new Uint8Array(bytes.subarray(start + from, start + to)).buffer);
    if (!allFinite(data)) throw new InputError(`The parameter "${name}" is not finite.`);
    return [name, { shape: entry.shape, data }];
  });
  return Object.fromEntries(entries);
}
