import * as arrow from 'apache-arrow';
import { arrowValues, storedTypeOf } from '../../table/from-arrow.js';
import { partsOf, type Table } from '../../table/table.js';
import { originalSchemaOf } from '../original-schema.js';
import { updatedMetadata } from '../pandas-metadata.js';
import { inType, typedColumn, withWholePeriods } from '../typed-columns.js';
import { dataOf } from './data.js';
import { arrowFieldOf } from './fields.js';

/** NaN and null are both read as blanks. One that is still blank goes back as it came. */
function withOriginalNans(values: readonly unknown[], vectors: readonly arrow.Vector[]): readonly unknown[] {
  const before = vectors.flatMap(arrowValues).flat();
  return values.map((value, row) => (value === null && Number.isNaN(before[row]) ? Number.NaN : value));
}

export function writeArrow(table: Table): Uint8Array {
  const parts = partsOf(table);
  const { columns, metadata, sameRows } = originalSchemaOf(parts);
  const retyped = new Set<string>();
  const built = parts.columns.map((column, j) => {
    const { stored, vectors, levels, field: given } = columns[j] ?? {};
    const known = given ?? (stored && stored.type.kind !== 'other' ? arrowFieldOf(stored) : undefined);
    const wanted = known && storedTypeOf(known.type);
    const { type, values: typed } = typedColumn(parts, withWholePeriods(column, known), wanted);
    const values = sameRows && vectors && type.kind === 'float' ? withOriginalNans(typed, vectors) : typed;
    const name = stored?.name ?? column.name;
    const nullable = (known?.nullable ?? true) || values.includes(null);
    const field = known && type === wanted ? known : arrowFieldOf({ name, type, nullable }, known);
    if (field !== known) retyped.add(name);
    const data = dataOf(field.type, values, levels && inType(type, levels)?.values);
    return { data, field: new arrow.Field(name, data.type, nullable, field.metadata) };
  });
  const fields = built.map(({ field }) => field);
  const names = fields.map(({ name }) => name);
  const schema = new arrow.Schema(fields, updatedMetadata(metadata, { names, retyped, sameRows }));
  const children = built.map(({ data }) => data);
  const data = arrow.makeData({ type: new arrow.Struct(fields), length: table.rowCount, children });
  return arrow.tableToIPC(new arrow.Table(new arrow.RecordBatch(schema, data)), 'file');
}
