import { parseDate } from '../notation/date-parser.js';
import type { Cell } from '../table/cells.js';
import type { StoredField, StoredType } from '../table/stored-types.js';
import { bytesOfText, durationTicks } from '../table/typed-cells.js';
import { valueOfCell } from '../table/values.js';

// Here `undefined` means that a type cannot hold a cell.

const NUMBER = /^([+-]?)(\d+)(?:[.,](\d*))?(?:e([+-]?\d{1,3}))?$/i;
const ISO = /^([+-]\d{6}|\d{4})(-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?))?(Z|[+-]\d\d:\d\d)?$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const LARGEST_FLOAT: Record<number, number> = { 16: 65_504, 32: 3.4028235e38, 64: Number.MAX_VALUE };

/** How many decimals a number is written with. */
export function scaleOf(text: string): number {
  const [, , , fraction = '', exponent = '0'] = NUMBER.exec(text) ?? [];
  return fraction.length - Number(exponent);
}

/** A number times 10^scale, if that is whole. */
function scaled(text: string, scale: number): bigint | undefined {
  const match = NUMBER.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  const digits = BigInt(sign + whole + fraction);
  const shift = scale + Number(exponent) - fraction.length;
  if (shift === 0) return digits;
  const power = 10n ** BigInt(Math.abs(shift));
  if (shift > 0) return digits * power;
  return digits % power === 0n ? digits / power : undefined;
}

function within(value: bigint | undefined, bits: number, signed = true): bigint | undefined {
  return value !== undefined && (signed ? BigInt.asIntN : BigInt.asUintN)(bits, value) === value ? value : undefined;
}

/** The ticks of 10^−digits seconds since 1970. */
function instantOf(text: string, digits: number): bigint | undefined {
  const [point = '', fraction = ''] = /(?<=:\d\d)[.,](?=\d)(\d*?)0*(?!\d)/.exec(text) ?? [];
  const whole = text.replace(point, '');
  const iso = ISO.exec(whole);
  const date = iso ? undefined : parseDate(whole);
  const seconds = iso
    ? Date.parse(`${iso[1]}${iso[2]}T${iso[3] ?? '00:00'}${iso[4] ?? 'Z'}`) / 1000
    : date?.timeOnly === false && date.seconds;
  if (!Number.isInteger(seconds) || fraction.length > digits) return undefined;
  return BigInt(seconds) * 10n ** BigInt(digits) + BigInt(fraction.padEnd(digits, '0'));
}

/** A float takes the nearest value that it has, as its given cells did. */
function floatOf({ text, type }: Cell, bits: number): number | undefined {
  if (/^(NaN|-?Infinity)$/.test(text)) return Number(text);
  const value = NUMBER.test(text) ? Number(text.replace(',', '.')) : Number.NaN;
  const losesDigits = type === 'bigint' && !Number.isSafeInteger(value);
  if (losesDigits || !(Math.abs(value) <= LARGEST_FLOAT[bits])) return undefined;
  return bits === 32 ? Math.fround(value) : value;
}

function memberOf({ type, nullable }: StoredField, json: unknown): unknown {
  if (json === null || json === undefined) return nullable ? null : undefined;
  return typeof json === 'object' ? nestedOf(type, json) : storedValue(type, { text: String(json), type: 'string' });
}

function nestedOf(type: StoredType, json: unknown): unknown {
  if (typeof json !== 'object' || json === null) return undefined;
  const whole = (items: unknown[]): unknown[] | undefined => (items.includes(undefined) ? undefined : items);
  if (type.kind === 'list') {
    const fits = Array.isArray(json) && json.length === (type.size ?? json.length);
    return fits ? whole(json.map((item) => memberOf(type.item, item))) : undefined;
  }
  if (type.kind === 'struct') {
    const given = new Map(Object.entries(json));
    const members = whole(type.fields.map((field) => memberOf(field, given.get(field.name))));
    if (!members || given.size !== type.fields.length) return undefined;
    return Object.fromEntries(type.fields.map(({ name }, k) => [name, members[k]]));
  }
  if (type.kind !== 'map') return undefined;
  const entries = (Array.isArray(json) ? json : Object.entries(json)).map((pair) => {
    const [key, value] = [memberOf(type.key, pair?.[0]), memberOf(type.value, pair?.[1])];
    return key === undefined || value === undefined ? undefined : { key, value };
  });
  return whole(entries);
}

/** A cell as a value of a type, or undefined if the type cannot hold it. */
export function storedValue(type: StoredType, cell: Cell): unknown {
  const { text } = cell;
  if (cell.type === 'null' || cell.type === 'absent') return null;
  switch (type.kind) {
    case 'string':
      return text;
    case 'boolean':
      return /^(true|false)$/i.test(text) ? text.length === 4 : undefined;
    case 'int': {
      const value = within(scaled(text, 0), type.bits, type.signed);
      return value === undefined || type.bits === 64 ? value : Number(value);
    }
    case 'float':
      return floatOf(cell, type.bits);
    case 'decimal': {
      const value = scaled(text, type.scale);
      return String(value).replace('-', '').length <= type.precision ? value : undefined;
    }
    case 'binary': {
      const bytes = bytesOfText(type.size === 16 && UUID.test(text) ? `\\x${text.replaceAll('-', '')}` : text);
      return bytes.length === (type.size ?? bytes.length) ? bytes : undefined;
    }
    // A date too far off to be spelled was read as its count.
    case 'date': {
      const days = Number(cell.type === 'bigint' ? text : Number(instantOf(text, 0)) / 86_400);
      return days === (days | 0) ? days : undefined;
    }
    case 'timestamp':
      return within(cell.type === 'bigint' ? BigInt(text) : instantOf(text, type.digits), 64);
    case 'time':
      return /^([01]?\d|2[0-3]):/.test(text) ? durationTicks(text, type.digits) : undefined;
    case 'duration':
      return within(durationTicks(text, type.digits), 64);
    case 'other':
      return valueOfCell(cell);
    default:
      return cell.type === 'json' ? nestedOf(type, JSON.parse(text)) : undefined;
  }
}
