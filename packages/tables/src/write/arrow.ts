import * as arrow from 'apache-arrow';
import type { Table } from '../table/table.js';
import { type TypedColumn, typedColumns } from './typed-columns.js';

function dataOf({ type, values, digits, utc }: TypedColumn): arrow.Data {
  const build = (as: arrow.DataType): arrow.Data => arrow.vectorFromArray(values as unknown[], as).data[0];
  if (type === 'string') return build(new arrow.Utf8());
  if (type === 'double') return build(new arrow.Float64());
  if (type === 'boolean') return build(new arrow.Bool());
  if (type === 'int64') return build(new arrow.Int64());
  // Built as the integers that they are: the library's own builders go through milliseconds in a double.
  if (type === 'date') return build(new arrow.Int32()).clone(new arrow.DateDay());
  const unit = digits === 9 ? arrow.TimeUnit.NANOSECOND : arrow.TimeUnit.MICROSECOND;
  return build(new arrow.Int64()).clone(new arrow.Timestamp(unit, utc ? 'UTC' : null));
}

export function writeArrow(table: Table): Uint8Array {
  const children = typedColumns(table).map(dataOf);
  const fields = children.map((data, j) => new arrow.Field(table.columns[j], data.type, true));
  const data = arrow.makeData({ type: new arrow.Struct(fields), length: table.rowCount, children });
  return arrow.tableToIPC(new arrow.Table(new arrow.RecordBatch(new arrow.Schema(fields), data)), 'file');
}
