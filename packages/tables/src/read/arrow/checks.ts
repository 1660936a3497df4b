import { InputError } from '@oade/core';
import { quote } from '@oade/core/internal';
import { type Data, DataType } from 'apache-arrow';
import { checkLimit } from '../../limits.js';
import { decodeText } from '../../table/cells.js';
import { sum } from '../../tally.js';
import { startsWith } from '../bytes.js';
import { type CheckedOptions, checkCells, checkUncompressed } from '../options.js';

// The library trusts every count in a file, so one wrong byte can make it loop for ever or fill the memory.

/** A table of the FlatBuffers format. Reading past its bytes throws. Slots are numbered as in Arrow's .fbs files. */
class FlatTable {
  constructor(
    readonly view: DataView,
    readonly at: number,
  ) {}

  static root(file: Uint8Array, start: number, length: number): FlatTable {
    const view = new DataView(file.buffer, file.byteOffset + start, length);
    return new FlatTable(view, view.getUint32(0, true));
  }

  byte(slot: number): number {
    const at = this.#position(slot);
    return at && this.view.getUint8(at);
  }

  long(slot: number): number {
    const at = this.#position(slot);
    return at && Number(this.view.getBigInt64(at, true));
  }

  text(slot: number): string {
    const bytes = Uint8Array.from(this.items(slot, 1), (at) => this.view.getUint8(at));
    return decodeText(bytes, 0, bytes.length);
  }

  table(slot: number): FlatTable | undefined {
    const at = this.#position(slot);
    return at ? new FlatTable(this.view, this.#follow(at)) : undefined;
  }

  /** The positions of a vector's items. */
  items(slot: number, size: number): number[] {
    const at = this.#position(slot);
    const start = at && this.#follow(at);
    const length = at && this.view.getUint32(start, true);
    if (start + 4 + length * size > this.view.byteLength) throw new Error('a list is longer than its message');
    return Array.from({ length }, (_, i) => start + 4 + i * size);
  }

  tables(slot: number): FlatTable[] {
    return this.items(slot, 4).map((at) => new FlatTable(this.view, this.#follow(at)));
  }

  #follow(at: number): number {
    return at + this.view.getUint32(at, true);
  }

  #position(slot: number): number {
    const index = this.at - this.view.getInt32(this.at, true);
    const offset = 4 + 2 * slot < this.view.getInt16(index, true) ? this.view.getInt16(index + 4 + 2 * slot, true) : 0;
    return offset && this.at + offset;
  }
}

const [SCHEMA, DICTIONARY_BATCH, RECORD_BATCH] = [1, 2, 3];

/** The types that the library cannot read, by their numbers in Schema.fbs, and what can stand for each. */
const UNREADABLE = new Map([
  [14, ['a union', 'Give each of its types a column']],
  [22, ['run-end encoding', 'Decode it, as pyarrow.compute.run_end_decode does']],
  [25, ['a list view', 'Store it as a list']],
  [26, ['a large list view', 'Store it as a list']],
]);

function checkSchema(schema: FlatTable | undefined, name: string): void {
  if (!schema) throw new Error('the schema is missing');
  if (schema.byte(0) === 1) {
    throw new InputError(`${name}: big-endian Arrow cannot be read. Read it with pyarrow and write it again.`);
  }
  schema.tables(2);
  const fields = schema.tables(1).map((field) => ({ field, column: field }));
  for (const { field, column } of fields) {
    const [type, advice] = UNREADABLE.get(field.byte(2)) ?? [];
    if (type)
      throw new InputError(`${name}: column ${quote(column.text(0))} uses ${type}, which cannot be read. ${advice}.`);
    field.tables(6);
    for (const child of field.tables(5)) fields.push({ field: child, column });
    if (fields.length > schema.view.byteLength / 4) throw new Error('the schema contains itself');
  }
}

export type Reading = Pick<CheckedOptions, 'name' | 'mostCells'>;

/** Checks the message at a position, and gives that of the next, or undefined at the end of the stream. */
function checkMessage(file: Uint8Array, position: number, reading: Reading, expected?: number): number | undefined {
  const { name } = reading;
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const start = position + (view.getInt32(position, true) === -1 ? 8 : 4);
  const length = view.getInt32(start - 4, true);
  if (length === 0) return undefined;
  const message = FlatTable.root(file, start, length);
  const [type, header, bodyLength] = [message.byte(1), message.table(2), message.long(3)];
  if (bodyLength < 0 || start + length + bodyLength > file.length) throw new Error('a batch is cut short');
  if (type !== (expected ?? type)) throw new Error('a batch is out of place');
  message.tables(4);
  if (type === SCHEMA) checkSchema(header, name);
  const batch = type === DICTIONARY_BATCH ? header?.table(1) : type === RECORD_BATCH ? header : undefined;
  if (batch) {
    const lengths = batch.items(1, 16).map((at) => Number(batch.view.getBigUint64(at, true)));
    for (const count of [batch.long(0), ...lengths]) checkLimit('tableBytes', 8 * count, name);
    checkCells(reading, Math.max(batch.long(0), sum(lengths)));
    if (batch.table(3)) checkUncompressed(reading);
    const buffers = batch.items(2, 16).length;
    if (batch.items(4, 8).some((at) => batch.view.getBigUint64(at, true) > buffers))
      throw new Error('a batch lacks buffers');
  }
  return start + length + bodyLength;
}

/** Checks the counts in the descriptions of a file or a stream. */
export function checkMessages(file: Uint8Array, reading: Reading): void {
  if (!startsWith(file, 'ARROW1')) {
    for (let at: number | undefined = 0; at !== undefined && at < file.length; ) at = checkMessage(file, at, reading);
    return;
  }
  if (!startsWith(file.subarray(-6), 'ARROW1')) throw new Error('its end is missing');
  const length = new DataView(file.buffer, file.byteOffset).getInt32(file.length - 10, true);
  const footer = FlatTable.root(file, file.length - 10 - length, length);
  checkSchema(footer.table(1), reading.name);
  footer.tables(4);
  for (const [slot, type] of [
    [2, DICTIONARY_BATCH],
    [3, RECORD_BATCH],
  ]) {
    for (const block of footer.items(slot, 24)) {
      const position = Number(footer.view.getBigInt64(block, true));
      if (checkMessage(file, position, reading, type) === undefined) throw new Error('a batch is missing');
    }
  }
}

/** Checks that a column's buffers hold as many values as it claims. */
export function checkData(data: Data): void {
  const { type, length, values, valueOffsets, children, dictionary } = data;
  if (valueOffsets && length > 0) {
    let sound = Number(valueOffsets[0]) >= 0 && Number(valueOffsets[length]) <= (children[0] ?? values).length;
    for (let i = 0; sound && i < length; i++) sound = valueOffsets[i] <= valueOffsets[i + 1];
    if (!sound) throw new Error('a column has impossible offsets');
  } else if (
    DataType.isFixedSizeList(type)
      ? !(children[0].length >= length * type.listSize)
      : values && values.length < (DataType.isBool(type) ? length / 8 : length)
  ) {
    throw new Error('a column is cut short');
  }
  for (const part of [...children, ...(dictionary?.data ?? [])]) checkData(part);
}
