import { parquetWriteBuffer, type SchemaElement } from 'hyparquet-writer';
import type { Table } from '../table/table.js';
import { type TypedColumn, typedColumns } from './typed-columns.js';

function elementOf({ name, type, digits, utc = false }: TypedColumn): SchemaElement {
  const unit = digits === 9 ? 'NANOS' : 'MICROS';
  const types: Record<TypedColumn['type'], Partial<SchemaElement>> = {
    int64: { type: 'INT64' },
    double: { type: 'DOUBLE' },
    boolean: { type: 'BOOLEAN' },
    date: { type: 'INT32', converted_type: 'DATE' },
    timestamp: { type: 'INT64', logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: utc, unit } },
    string: { type: 'BYTE_ARRAY', converted_type: 'UTF8' },
  };
  return { name, repetition_type: 'OPTIONAL', ...types[type] };
}

export function writeParquet(table: Table): Uint8Array {
  const columns = typedColumns(table);
  const schema = [{ name: 'root', num_children: columns.length }, ...columns.map(elementOf)];
  const columnData = columns.map(({ name, values }) => ({ name, data: values as unknown[] }));
  return new Uint8Array(parquetWriteBuffer({ schema, columnData }));
}
