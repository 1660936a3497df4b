import type { SchemaElement } from 'hyparquet';
import type { StoredField, StoredType } from '../../table/stored-types.js';

/** The nearest type that Parquet has. It lacks whole seconds, and decimals with a negative scale. */
export function parquetTypeOf(type: StoredType): StoredType {
  const inner = (field: StoredField): StoredField => ({ ...field, type: parquetTypeOf(field.type) });
  switch (type.kind) {
    case 'timestamp':
    case 'time':
      return { ...type, digits: Math.max(3, type.digits) };
    case 'decimal':
      return type.scale < 0 ? { ...type, precision: type.precision - type.scale, scale: 0 } : type;
    case 'list':
      return { ...type, item: inner(type.item) };
    case 'struct':
      return type.fields.length > 0 ? { ...type, fields: type.fields.map(inner) } : { kind: 'string' };
    case 'map':
      return { ...type, key: inner(type.key), value: inner(type.value) };
    default:
      return type;
  }
}

const unitOf = (digits: number): 'MILLIS' | 'MICROS' | 'NANOS' =>
  digits === 3 ? 'MILLIS' : digits === 6 ? 'MICROS' : 'NANOS';

function integerName(bits: number, signed: boolean): SchemaElement['converted_type'] {
  return `${signed ? '' : 'U'}INT_${bits}` as SchemaElement['converted_type'];
}

/** The library writes an integer's newer annotation in a way that pyarrow rejects. The older one says the same. */
export function writable(element: SchemaElement): SchemaElement {
  const { logical_type: logical } = element;
  if (logical?.type !== 'INTEGER') return element;
  return { ...element, logical_type: undefined, converted_type: integerName(logical.bitWidth, logical.isSigned) };
}

function leafOf(type: StoredType): Partial<SchemaElement> {
  switch (type.kind) {
    case 'null':
      return { type: 'INT32', logical_type: { type: 'NULL' } };
    case 'boolean':
      return { type: 'BOOLEAN' };
    case 'int': {
      const { bits, signed } = type;
      const held = bits === 64 ? 'INT64' : 'INT32';
      if (signed && bits >= 32) return { type: held };
      return { type: held, converted_type: integerName(bits, signed) };
    }
    case 'float':
      if (type.bits === 16) return { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 2, logical_type: { type: 'FLOAT16' } };
      return { type: type.bits === 32 ? 'FLOAT' : 'DOUBLE' };
    case 'decimal': {
      const { precision, scale } = type;
      const type_length = Math.ceil((precision * Math.log2(10) + 1) / 8);
      const logical_type = { type: 'DECIMAL', precision, scale } as const;
      return { type: 'FIXED_LEN_BYTE_ARRAY', type_length, converted_type: 'DECIMAL', precision, scale, logical_type };
    }
    case 'binary':
      return type.size ? { type: 'FIXED_LEN_BYTE_ARRAY', type_length: type.size } : { type: 'BYTE_ARRAY' };
    case 'date':
      return { type: 'INT32', converted_type: 'DATE' };
    case 'timestamp':
      return {
        type: 'INT64',
        logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: type.zoned, unit: unitOf(type.digits) },
      };
    case 'time': {
      const logical_type = { type: 'TIME', isAdjustedToUTC: false, unit: unitOf(type.digits) } as const;
      return { type: type.digits === 3 ? 'INT32' : 'INT64', logical_type };
    }
    case 'duration':
      return { type: 'INT64' };
    default:
      return { type: 'BYTE_ARRAY', converted_type: 'UTF8' };
  }
}

/** A field's part of Parquet's schema, depth first. */
export function elementsOf({ name, type, nullable }: StoredField): SchemaElement[] {
  const own = { name, repetition_type: nullable ? 'OPTIONAL' : 'REQUIRED' } as const;
  if (type.kind === 'struct') return [{ ...own, num_children: type.fields.length }, ...type.fields.flatMap(elementsOf)];
  if (type.kind === 'list') {
    return [
      { ...own, converted_type: 'LIST', num_children: 1 },
      { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
      ...elementsOf({ ...type.item, name: 'element' }),
    ];
  }
  if (type.kind !== 'map') return [{ ...own, ...leafOf(type) }];
  return [
    { ...own, converted_type: 'MAP', num_children: 1 },
    { name: 'key_value', repetition_type: 'REPEATED', num_children: 2 },
    ...elementsOf({ ...type.key, name: 'key', nullable: false }),
    ...elementsOf({ ...type.value, name: 'value' }),
  ];
}
