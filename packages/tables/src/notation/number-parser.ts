import type { Cells } from '../table/cells.js';

export type DecimalMark = '.' | ',';

/** A number, and how it was written. */
export interface ParsedNumber {
  readonly value: number;
  readonly prefix: string;
  readonly suffix: string;
  /** The prefix and suffix without their spaces. */
  readonly unit: string;
  /** What stands between thousands. */
  readonly group: string;
  /** The mark that it must have been written with, if only one is possible. */
  readonly provenMark?: DecimalMark;
  readonly decimals: number;
  readonly exponent: boolean;
  readonly negative?: 'minus' | 'brackets' | 'trailing';
}

const POWERS_OF_TEN = Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
const [PLUS, COMMA, MINUS, POINT, ZERO, LETTER_E] = Array.from('+,-.0e', (char) => char.charCodeAt(0));

/** a·b − fl(a·b), exactly (Dekker). */
function productError(a: number, b: number): number {
  const aHigh = a * 134217729 - (a * 134217729 - a);
  const bHigh = b * 134217729 - (b * 134217729 - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** (high·shift + low) / divisor, in twice the precision of a double, for mantissas of 16 to 19 digits. */
function divideLong(high: number, shift: number, low: number, divisor: number): number {
  const product = high * shift;
  const quotient = product / divisor;
  const rest = product - quotient * divisor - productError(quotient, divisor) + (productError(high, shift) + low);
  return quotient + rest / divisor;
}

/** A cell such as `-12.5e3`, read without allocating. NaN for anything else, which `parseNumber` may yet read. */
export function plainNumberAt(cells: Cells, row: number, decimal: DecimalMark): number {
  const { bytes, offsets } = cells;
  const end = offsets[row + 1];
  let at = offsets[row];
  if (at === end) return Number.NaN;
  // A typed number has no thousands, so either mark is a decimal mark.
  const typed = cells.types !== undefined && cells.type(row) === 'number';
  const mark = decimal === '.' ? POINT : COMMA;
  const sign = bytes[at] === MINUS ? -1 : 1;
  if (bytes[at] === MINUS || bytes[at] === PLUS) at++;
  const first = at;
  let high = 0;
  let low = 0;
  let lowDigits = 0;
  let markAt = -1;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) {
      if (markAt >= 0 || !(bytes[at] === mark || (typed && (bytes[at] === POINT || bytes[at] === COMMA)))) break;
      markAt = at;
    } else if (high < 1e14) {
      high = high * 10 + digit;
    } else {
      low = low * 10 + digit;
      lowDigits++;
    }
  }
  if (at - first === (markAt < 0 ? 0 : 1)) return Number.NaN;
  let power = markAt < 0 ? 0 : markAt + 1 - at;
  if (at < end) power += exponentAt(bytes, at, end);
  if (!(Math.abs(power) <= 22) || lowDigits > 4 || (lowDigits > 0 && power > 0)) return Number.NaN;
  if (lowDigits > 0) return sign * divideLong(high, POWERS_OF_TEN[lowDigits], low, POWERS_OF_TEN[-power]);
  // Adding 0 turns −0 into 0.
  return sign * (power < 0 ? high / POWERS_OF_TEN[-power] : high * POWERS_OF_TEN[power]) + 0;
}

function exponentAt(bytes: Uint8Array, start: number, end: number): number {
  if ((bytes[start] | 32) !== LETTER_E) return Number.NaN;
  const sign = bytes[start + 1];
  const first = start + (sign === MINUS || sign === PLUS ? 2 : 1);
  let exponent = first < end ? 0 : Number.NaN;
  for (let at = first; at < end; at++) {
    const digit = bytes[at] - ZERO;
    exponent = digit >= 0 && digit <= 9 ? exponent * 10 + digit : Number.NaN;
  }
  return sign === MINUS ? -exponent : exponent;
}

const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|kr\.?|zł|Kč|Rs\.?`;
// A unit must be a known one or follow a space, or codes such as 12B would be numbers.
const UNIT = String.raw`\s?(?:[%‰℃℉°]|°[CF]|${CURRENCY}|[kmµ]?g|[kcm]m|ml|ms|lbs?|kWh?)|\s[\p{L}°][\p{L}/²³]{0,9}`;
const NUMBER = new RegExp(
  String.raw`^([(+-]?)((?:${CURRENCY})\s?)?([(-]?)(\d(?:[\d.,'’\s]*\d)?\.?|[.,]\d+)([eE][+-]?\d+)?(-?)(${UNIT})?(\)?)$`,
  'u',
);
const DIGITS: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}([,'’\s])(?:\d{3}\2)*\d{3}|[1-9]\d?(,)(?:\d\d,)+\d{3})(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.'’\s])(?:\d{3}\2)*\d{3}())(?:,(\d*))?$/,
};

/** East Asian keyboards type full-width forms of ASCII. */
export function withPlainWidth(text: string): string {
  return text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));
}

function withAsciiDigits(text: string): string {
  return withPlainWidth(text).replace(/[−–]/g, '-');
}

/** A number as people write one. The other decimal mark is tried when the given one makes no sense of it. */
export function parseNumber(text: string, decimal: DecimalMark): ParsedNumber | undefined {
  const match = text.length <= 400 && NUMBER.exec(withAsciiDigits(text.trim()));
  if (!match) return undefined;
  const [, outerSign, prefix = '', innerSign, digits, exponent = '', trailing, suffix = '', close] = match;
  const sign = outerSign + innerSign + trailing;
  if (sign.length > 1 || (sign === '(') !== (close === ')')) return undefined;
  const other = decimal === '.' ? ',' : '.';
  const [asGiven, asOther] = [DIGITS[decimal].exec(digits), DIGITS[other].exec(digits)];
  const parts = asGiven ?? asOther;
  if (!parts) return undefined;
  const fraction = parts[4] ?? '';
  const size = Number(`${parts[1].replace(/\D/g, '')}.${fraction}0${exponent}`);
  if (!Number.isFinite(size)) return undefined;
  const negative = trailing ? 'trailing' : sign === '(' ? 'brackets' : sign === '-' ? 'minus' : undefined;
  return {
    value: negative ? 0 - size : size,
    prefix,
    suffix,
    unit: prefix.trim() + suffix.trim(),
    group: parts[2] ?? parts[3] ?? '',
    provenMark: asGiven && asOther ? undefined : asGiven ? decimal : other,
    decimals: fraction.length,
    exponent: exponent !== '',
    negative,
  };
}

/** Digits that would not survive being a number: they have a leading zero, or are too many. */
export function isCode(text: string): boolean {
  return /^0\d+$/.test(text) || (/^-?\d{16,}$/.test(text) && !Number.isSafeInteger(Number(text)));
}

/** Whether a column holds codes. Its bytes rule out most cells before a string is made. */
export function hasCodes(cells: Cells): boolean {
  const { bytes, offsets } = cells;
  for (let row = 0; row < cells.length; row++) {
    const [start, end] = [offsets[row], offsets[row + 1]];
    if (end - start < 16 && (end - start < 2 || bytes[start] !== ZERO)) continue;
    let at = start + 1;
    while (at < end && bytes[at] >= ZERO && bytes[at] <= ZERO + 9) at++;
    if (at === end && cells.type(row) !== 'number' && isCode(cells.text(row))) return true;
  }
  return false;
}
