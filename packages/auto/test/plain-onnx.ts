import { createRequire } from 'node:module';

// What a person with only the file has: onnxruntime, and none of oade's code.
const ort = createRequire(new URL('../../tensor/package.json', import.meta.url))('onnxruntime-node');

/** The fields of a protobuf message that hold bytes, as [number, bytes]. */
function* fieldsOf(bytes) {
  let at = 0;
  const varint = (shift = 0) => (bytes[at] & 127) * 2 ** shift + (bytes[at++] > 127 ? varint(shift + 7) : 0);
  while (at < bytes.length) {
    const [tag, length] = [varint(), varint()];
    if (tag % 8 !== 2) continue;
    yield [tag >> 3, bytes.subarray(at, at + length)];
    at += length;
  }
}

/** onnxruntime-node has no call for this. */
function metadataOf(bytes) {
  const entries = [...fieldsOf(bytes)].filter(([field]) => field === 14);
  return Object.fromEntries(
    entries.map(([, entry]) => [...fieldsOf(entry)].map(([, text]) => Buffer.from(text).toString())),
  );
}

/** A cell as docs/export.md says to code it. */
function encode({ kind, labels, match, unit = '', states = [] }, cell) {
  if (cell === null || cell === undefined) return Number.NaN;
  const state = states.find(({ text }) => text === String(cell));
  if (state) return state.value;
  if (kind === 'number') return Number(String(cell).replace(unit, ''));
  if (kind === 'date') return Date.parse(cell) / 1000;
  if (kind === 'time') return Date.parse(`1970-01-01T${cell}Z`) / 1000;
  const key = { number: Number, folded: (text) => String(text).toLowerCase(), cased: String }[match];
  return labels.map(key).indexOf(key(cell));
}

export async function openOnnx(bytes) {
  const session = await ort.InferenceSession.create(bytes, { intraOpNumThreads: 1 });
  const metadata = metadataOf(bytes);
  const outputs = ({ count, width, values }) =>
    session.run({ cells: new ort.Tensor('float64', Float64Array.from(values), [count, width]) });
  function encodeAll(records) {
    const columns = JSON.parse(metadata.columns);
    const values = records.flatMap((record) => columns.map((column) => encode(column, record[column.name])));
    return { count: records.length, width: columns.length, values };
  }
  const run = async (rows) => (await outputs(rows)).log_prob.data;
  const fill = async (rows) => (await outputs(rows)).filled.data;
  return { metadata, encodeAll, run, fill, score: (records) => run(encodeAll(records)) };
}
