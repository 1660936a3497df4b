import * as arrow from 'apache-arrow';
import type { StoredField, StoredType } from '../../table/stored-types.js';

function arrowTypeOf(type: StoredType, zone = 'UTC'): arrow.DataType {
  switch (type.kind) {
    case 'null':
      return new arrow.Null();
    case 'boolean':
      return new arrow.Bool();
    case 'int':
      return new arrow.Int(type.signed, type.bits as 8 | 16 | 32 | 64);
    case 'float':
      return new arrow.Float(Math.log2(type.bits / 16));
    case 'decimal':
      return new arrow.Decimal(type.scale, type.precision, type.precision > 38 ? 256 : 128);
    case 'binary':
      return type.size === undefined ? new arrow.Binary() : new arrow.FixedSizeBinary(type.size);
    case 'date':
      return new arrow.DateDay();
    case 'timestamp':
      return new arrow.Timestamp(type.digits / 3, type.zoned ? zone : null);
    case 'time':
      return new arrow.Time(type.digits / 3, type.digits > 3 ? 64 : 32);
    case 'duration':
      return new arrow.Duration(type.digits / 3);
    case 'list':
      return new arrow.List(arrowFieldOf(type.item));
    case 'struct':
      return new arrow.Struct(type.fields.map((field) => arrowFieldOf(field)));
    case 'map': {
      const entry = new arrow.Struct([arrowFieldOf(type.key), arrowFieldOf(type.value)]);
      return new arrow.Map_(new arrow.Field('entries', entry, false));
    }
    default:
      return new arrow.Utf8();
  }
}

/** `former` is the field that this one replaces. Its zone stays, but its metadata may describe the old type. */
export function arrowFieldOf({ name, type, nullable }: StoredField, former?: arrow.Field): arrow.Field {
  const zone = (former?.type.dictionary ?? former?.type)?.timezone ?? undefined;
  const metadata = [...(former?.metadata ?? [])].filter(([key]) => !key.startsWith('ARROW:extension:'));
  return new arrow.Field(name, arrowTypeOf(type, zone), nullable, new Map(metadata));
}
