import type { Cell } from './cells.js';
import { cellOf } from './values.js';

// Cells for the types of Arrow and Parquet that JavaScript lacks.

/** The shortest decimal that gives this 32-bit float: 0.1, and not 0.10000000149. */
export function float32Cell(value: number): Cell {
  for (let digits = 6; digits < 10; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return cellOf(short);
  }
  return cellOf(value);
}

/** The number units / 10^scale, with every digit. */
export function decimalCell(units: bigint, scale: number): Cell {
  if (scale <= 0) return integerCell(units * 10n ** BigInt(-scale));
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  return { text: `${units < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`, type: 'number' };
}

/** The instant ticks / 10^digits seconds after 1970, with every digit. */
export function timestampCell(ticks: bigint, digits: number, utc: boolean): Cell {
  const perSecond = 10n ** BigInt(digits);
  const rest = ((ticks % perSecond) + perSecond) % perSecond;
  const date = new Date(Number((ticks - rest) / perSecond) * 1000);
  if (Number.isNaN(date.getTime())) return cellOf(ticks);
  const fraction = rest === 0n ? '' : `.${String(rest).padStart(digits, '0')}`.replace(/(000)+$/, '');
  return { text: `${date.toISOString().slice(0, -5)}${fraction}${utc ? 'Z' : ''}`, type: 'date' };
}

/** The time of day ticks / 10^digits seconds after midnight. */
export function timeCell(ticks: bigint, digits: number): Cell {
  return cellOf(timestampCell(ticks, digits, false).text.slice(11));
}

/** The span of ticks / 10^digits seconds, as hours, minutes and seconds. The hours may pass 24. */
export function durationCell(ticks: bigint, digits: number): Cell {
  const size = ticks < 0n ? -ticks : ticks;
  const perHour = 3600n * 10n ** BigInt(digits);
  const hours = String(size / perHour).padStart(2, '0');
  return cellOf(`${ticks < 0n ? '-' : ''}${hours}${timeCell(size % perHour, digits).text.slice(2)}`);
}

/** The ticks of 10^−digits seconds in a time or a duration, if they are whole. */
export function durationTicks(text: string, digits: number): bigint | undefined {
  const match = /^(-?)(\d+):([0-5]\d)(?::([0-5]\d)(?:\.(\d*?)0*)?)?$/.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes, seconds = '0', fraction = ''] = match;
  if (fraction.length > digits) return undefined;
  const whole = 3600n * BigInt(hours) + 60n * BigInt(minutes) + BigInt(seconds);
  return BigInt(`${sign}${whole}${fraction.padEnd(digits, '0')}`);
}

/** A long integer is an ordinary number wherever a double holds it. */
export function integerCell(value: bigint): Cell {
  return cellOf(Number.isSafeInteger(Number(value)) ? Number(value) : value);
}

const HEX = /^\\x[\da-f]+$/;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Bytes as the text that they spell, since old writers mark none as text, or else as `\x` and hexadecimal digits. */
export function binaryCell(bytes: Uint8Array): Cell {
  const text = decoder.decode(bytes);
  if (!/[^\P{Cc}\t\n\r]|\ufffd/u.test(text) && !HEX.test(text)) return cellOf(text);
  return cellOf(`\\x${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`);
}

export function bytesOfText(text: string): Uint8Array {
  if (!HEX.test(text) || text.length % 2 === 1) return new TextEncoder().encode(text);
  return Uint8Array.from(text.slice(2).match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}
