/**
 * A type of Parquet or Arrow. Its values are held as these formats hold them, so that no digit is lost: a decimal as
 * its digits, a date as days since 1970, and a timestamp, time or duration as a bigint of 10^−digits seconds. A map is
 * a list of `{ key, value }`. `other` is whatever a library makes of a type that is not listed.
 */
export type StoredType =
  | { readonly kind: 'null' | 'boolean' | 'string' | 'date' | 'other' }
  | { readonly kind: 'int'; readonly bits: number; readonly signed: boolean }
  | { readonly kind: 'float'; readonly bits: number }
  | { readonly kind: 'decimal'; readonly precision: number; readonly scale: number }
  | { readonly kind: 'binary'; readonly size?: number }
  | { readonly kind: 'timestamp'; readonly digits: number; readonly zoned: boolean }
  | { readonly kind: 'time' | 'duration'; readonly digits: number }
  | { readonly kind: 'list'; readonly item: StoredField; readonly size?: number }
  | { readonly kind: 'struct'; readonly fields: readonly StoredField[] }
  | { readonly kind: 'map'; readonly key: StoredField; readonly value: StoredField };

export interface StoredField {
  readonly name: string;
  readonly type: StoredType;
  readonly nullable: boolean;
}

export interface MapEntry {
  readonly key: unknown;
  readonly value: unknown;
}

export const INT64: StoredType = { kind: 'int', bits: 64, signed: true };
export const DOUBLE: StoredType = { kind: 'float', bits: 64 };
export const STRING: StoredType = { kind: 'string' };

export function fieldsOf(type: StoredType | undefined): readonly StoredField[] {
  if (type?.kind === 'list') return [type.item];
  if (type?.kind === 'map') return [type.key, type.value];
  return type?.kind === 'struct' ? type.fields : [];
}
