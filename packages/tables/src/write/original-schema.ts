import { DataType, type Field, type Vector } from 'apache-arrow';
import { openArrow } from '../read/arrow/read-arrow.js';
import { ParquetFile } from '../read/parquet/parquet-file.js';
import { ARROW_KEY } from '../read/parquet/schema.js';
import type { Cells } from '../table/cells.js';
import { arrowValues, storedTypeOf } from '../table/from-arrow.js';
import { hasEveryRow, type TableParts } from '../table/parts.js';
import { storedCells } from '../table/stored-cells.js';
import type { StoredField } from '../table/stored-types.js';
import { sum } from '../tally.js';

/** What a Parquet or Arrow file says of one of its columns. */
export interface OriginalColumn {
  readonly index: number;
  readonly stored: StoredField;
  /** Absent for Parquet that was not written through Arrow. */
  readonly field?: Field;
  /** The values of a dictionary, in their order. They may repeat. */
  readonly levels?: Cells;
  /** Its values, if the file is Arrow. */
  readonly vectors?: readonly Vector[];
}

export interface OriginalSchema {
  /** For each of the table's columns. One that was added has none. */
  readonly columns: readonly (OriginalColumn | undefined)[];
  readonly metadata: ReadonlyMap<string, string>;
  /** Whether the table has every row of the file, in its place. */
  readonly sameRows: boolean;
  readonly parquet?: ParquetFile;
}

type Described = Omit<OriginalSchema, 'sameRows'> & { readonly rowCount: number };

function describeParquet(bytes: Uint8Array, name: string): Described {
  const parquet = new ParquetFile(bytes, name);
  const { fields, arrowSchema, metadata, starts } = parquet;
  const columns = fields.map((stored, index) => {
    const field = arrowSchema?.fields[index];
    return { index, stored, field, levels: DataType.isDictionary(field?.type) ? parquet.levels(index) : undefined };
  });
  const pairs = (metadata.key_value_metadata ?? []).filter(({ key }) => key !== ARROW_KEY);
  return {
    columns,
    metadata: new Map([...(arrowSchema?.metadata ?? []), ...pairs.map(({ key, value = '' }) => [key, value] as const)]),
    rowCount: starts[starts.length - 1],
    parquet,
  };
}

function describeArrow(bytes: Uint8Array, name: string): Described {
  const batches = [...openArrow(bytes, name)];
  const [{ schema }] = batches;
  const columns = schema.fields.map((field, index) => {
    const stored = { name: field.name, nullable: field.nullable, type: storedTypeOf(field.type) };
    const dictionaries = new Set(batches.flatMap(({ data }) => data.children[index].dictionary ?? []));
    const levels = dictionaries.size > 0 ? storedCells(stored.type, [...dictionaries].flatMap(arrowValues)) : undefined;
    return { index, stored, field, levels, vectors: batches.flatMap((batch) => batch.getChildAt(index) ?? []) };
  });
  return { columns, metadata: schema.metadata, rowCount: sum(batches.map(({ numRows }) => numRows)) };
}

/** The schema of the Parquet or Arrow file that a table was read from. For any other table it is empty. */
export function originalSchemaOf(parts: TableParts): OriginalSchema {
  const { file, names = [] } = parts.original ?? {};
  if (!file || file.format === 'xlsx') return { columns: [], metadata: new Map(), sameRows: false };
  const describe = file.format === 'parquet' ? describeParquet : describeArrow;
  const { columns, rowCount, ...rest } = describe(file.bytes, parts.settings.name ?? 'The table');
  const byName = new Map(names.map((name, j) => [name, columns[j]]));
  return {
    ...rest,
    columns: parts.columns.map(({ name }) => byName.get(name)),
    sameRows: hasEveryRow(parts, rowCount),
  };
}
