import type { Schema } from 'apache-arrow';
import { RecordBatchReader } from 'apache-arrow';
import type { FileMetaData, SchemaElement, SchemaTree } from 'hyparquet';
import { isListLike, isMapLike } from 'hyparquet/src/schema.js';
import { fieldsOf, STRING, type StoredField, type StoredType } from '../../table/stored-types.js';
import { checkMessages } from '../arrow/checks.js';

/** Where Arrow's writers keep what Parquet's types cannot say: zones, durations and dictionaries. */
export const ARROW_KEY = 'ARROW:schema';

const DIGITS = { MILLIS: 3, MICROS: 6, NANOS: 9 };
const OTHER: StoredType = { kind: 'other' };

/** Absent if the file has none, or one that the library cannot read. The columns can be read without it. */
export function arrowSchemaOf(metadata: FileMetaData, columns: number): Schema | undefined {
  const text = metadata.key_value_metadata?.find(({ key }) => key === ARROW_KEY)?.value;
  if (!text) return undefined;
  try {
    const bytes = Uint8Array.from(atob(text), (char) => char.charCodeAt(0));
    checkMessages(bytes, { name: ARROW_KEY });
    const { schema } = RecordBatchReader.from(bytes).open();
    return schema.fields.length === columns ? schema : undefined;
  } catch {
    return undefined;
  }
}

function leafType(element: SchemaElement, hint?: StoredType): StoredType {
  const { type, logical_type: logical, converted_type: converted = '' } = element;
  const named = logical?.type ?? converted;
  if (logical?.type === 'DECIMAL') return { kind: 'decimal', precision: logical.precision, scale: logical.scale };
  if (named === 'DECIMAL') return { kind: 'decimal', precision: element.precision ?? 38, scale: element.scale ?? 0 };
  if (logical?.type === 'TIMESTAMP')
    return { kind: 'timestamp', digits: DIGITS[logical.unit], zoned: logical.isAdjustedToUTC };
  if (logical?.type === 'TIME') return { kind: 'time', digits: DIGITS[logical.unit] };
  const digits = converted.endsWith('MILLIS') ? 3 : 6;
  if (named.startsWith('TIMESTAMP')) return { kind: 'timestamp', digits, zoned: true };
  if (named.startsWith('TIME')) return { kind: 'time', digits };
  if (named === 'DATE') return { kind: 'date' };
  if (named === 'NULL') return { kind: 'null' };
  if (named === 'FLOAT16') return { kind: 'float', bits: 16 };
  if (/^(STRING|UTF8|ENUM|JSON|UUID)$/.test(named)) return STRING;
  if (named.startsWith('GEO')) return OTHER;
  if (logical?.type === 'INTEGER') return { kind: 'int', bits: logical.bitWidth, signed: logical.isSigned };
  if (type === 'INT64' && hint?.kind === 'duration') return hint;
  if (type === 'INT32' || type === 'INT64')
    return { kind: 'int', bits: Number(/\d+/.exec(converted + type)?.[0]), signed: !converted.startsWith('U') };
  if (type === 'INT96') return { kind: 'timestamp', digits: 9, zoned: false };
  if (type === 'FLOAT' || type === 'DOUBLE') return { kind: 'float', bits: type === 'FLOAT' ? 32 : 64 };
  if (type === 'BOOLEAN') return { kind: 'boolean' };
  return { kind: 'binary', size: type === 'FIXED_LEN_BYTE_ARRAY' ? element.type_length : undefined };
}

function typeOf(tree: SchemaTree, hint?: StoredType): StoredType {
  const { element, children } = tree;
  if (element.repetition_type === 'REPEATED' || element.logical_type?.type === 'VARIANT') return OTHER;
  if (children.length === 0) return leafType(element, hint);
  const inner = isListLike(tree) || isMapLike(tree) ? children[0].children : children;
  const fields = inner.map((child, k) => storedFieldOf(child, fieldsOf(hint)[k]?.type));
  // Older layouts of lists are left to the library.
  if (fields.length === 0 || fields.some(({ type }) => type.kind === 'other')) return OTHER;
  if (isListLike(tree)) return { kind: 'list', item: fields[0] };
  if (!isMapLike(tree)) return { kind: 'struct', fields };
  // The library makes a map an object, whose keys are text.
  return /^(string|int|date|time|timestamp)$/.test(fields[0].type.kind)
    ? { kind: 'map', key: fields[0], value: fields[1] }
    : OTHER;
}

/** `hint` is the column's type in Arrow's schema. */
export function storedFieldOf(tree: SchemaTree, hint?: StoredType): StoredField {
  return { name: tree.element.name, nullable: tree.element.repetition_type !== 'REQUIRED', type: typeOf(tree, hint) };
}

export function elementsIn({ element, children }: SchemaTree): SchemaElement[] {
  return [element, ...children.flatMap(elementsIn)];
}

/** An element without the annotations on which the library would round or reinterpret its values. */
export function bareElement(element: SchemaElement): SchemaElement {
  const named = element.logical_type?.type ?? element.converted_type ?? '';
  if (!element.type || named === 'FLOAT16' || named === 'UUID') return element;
  const isText = leafType(element).kind === 'string';
  return { ...element, logical_type: undefined, converted_type: isText ? 'UTF8' : undefined };
}
