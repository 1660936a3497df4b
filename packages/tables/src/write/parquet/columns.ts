import type { ColumnChunk, SchemaElement } from 'hyparquet';
import type { ByteWriter } from 'hyparquet-writer';
import type { ParquetFile } from '../../read/parquet/parquet-file.js';
import { elementsIn } from '../../read/parquet/schema.js';
import type { Cells } from '../../table/cells.js';
import type { Column, TableParts } from '../../table/parts.js';
import type { StoredField } from '../../table/stored-types.js';
import { dictionaryOf } from '../dictionary.js';
import type { OriginalColumn, OriginalSchema } from '../original-schema.js';
import { inType, typedColumn, withWholePeriods } from '../typed-columns.js';
import { copiedChunk, dictionaryChunk, encodedChunk, pathsOf } from './chunks.js';
import { elementsOf, parquetTypeOf } from './elements.js';

/** A column that is ready to be written. */
export interface ParquetColumn {
  readonly stored: StoredField;
  /** Whether it has the type that it came with. */
  readonly keepsType: boolean;
  readonly elements: readonly SchemaElement[];
  /** Writes the rows start … end − 1, which are this row group's. */
  write(writer: ByteWriter, group: number, start: number, end: number): ColumnChunk[];
}

async function isUnchanged(parquet: ParquetFile, index: number, cells: Cells): Promise<boolean> {
  for (const group of parquet.metadata.row_groups.keys()) {
    const before = await parquet.cells(group, index);
    for (let row = 0; row < before.length; row++) {
      if (!before.sameAt(row, cells, parquet.starts[group] + row)) return false;
    }
  }
  return true;
}

function copiedColumn(parquet: ParquetFile, { index, stored }: OriginalColumn): ParquetColumn {
  return {
    stored,
    keepsType: true,
    elements: elementsIn(parquet.trees[index]),
    write: (writer, group) =>
      parquet.metadata.row_groups[group].columns.flatMap(({ meta_data: chunk }) =>
        chunk?.path_in_schema[0] === stored.name ? copiedChunk(writer, parquet.bytes, chunk) : [],
      ),
  };
}

function encodedColumn(
  parts: TableParts,
  column: Column,
  known?: OriginalColumn,
  parquet?: ParquetFile,
): ParquetColumn {
  const tree = known && parquet?.trees[known.index];
  const isFlat = tree?.children.length === 0 && tree.element.repetition_type !== 'REPEATED';
  const wanted = known && (isFlat || known.stored.type.kind !== 'other') ? parquetTypeOf(known.stored.type) : undefined;
  const { type, values } = typedColumn(parts, withWholePeriods(column, known?.field), wanted);
  // pyarrow cannot read a list of fixed size that is missing in some row.
  const keepsType = type === wanted && !(type.kind === 'list' && type.size !== undefined && values.includes(null));
  const nullable = (known?.stored.nullable ?? true) || values.includes(null);
  const stored = { name: column.name, type, nullable };
  const elements = elementsOf(stored);
  const [fresh] = elements;
  // The library cannot write INT96, which is obsolete.
  if (isFlat && keepsType && tree.element.type !== 'INT96') {
    const decimal = type.kind === 'decimal' && {
      converted_type: 'DECIMAL' as const,
      precision: type.precision,
      scale: type.scale,
    };
    elements[0] = { ...tree.element, ...decimal, name: fresh.name, repetition_type: fresh.repetition_type };
  } else elements[0] = { ...fresh, field_id: tree?.element.field_id };
  const paths = pathsOf(elements);
  const levels = keepsType && known?.levels && elements[0].type === 'BYTE_ARRAY' && inType(type, known.levels)?.values;
  const dictionary = levels && (type.kind === 'string' || type.kind === 'binary') && dictionaryOf(type, values, levels);
  return {
    stored,
    keepsType,
    elements,
    write: (writer, _, start, end) =>
      dictionary
        ? [dictionaryChunk(writer, paths[0], { ...dictionary, indices: dictionary.indices.slice(start, end) })]
        : paths.map((path) => encodedChunk(writer, path, values.slice(start, end))),
  };
}

/** A column that is as it was read is copied, whatever its type. */
export async function parquetColumn(parts: TableParts, j: number, original: OriginalSchema): Promise<ParquetColumn> {
  const { columns, parquet, sameRows } = original;
  const [column, known] = [parts.columns[j], columns[j]];
  const canCopy = parquet && known && sameRows && known.stored.name === column.name;
  if (canCopy && (await isUnchanged(parquet, known.index, column.cells))) return copiedColumn(parquet, known);
  return encodedColumn(parts, column, known, parquet);
}
