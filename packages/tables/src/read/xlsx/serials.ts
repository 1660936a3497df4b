import type { Cell } from '../../table/cells.js';
import { durationCell } from '../../table/typed-cells.js';
import { cellOf } from '../../table/values.js';

// A sheet holds dates, times and durations as numbers of days. Only a cell's format tells them from other numbers.

export type FormatKind = 'number' | 'date' | 'time' | 'duration';

const DAY = 864e5;
/** 1970-01-01 in each date system. */
const EPOCH = { 1900: 25_569, 1904: 24_107 };
export type DateSystem = keyof typeof EPOCH;

/** The built-in formats, with those of East Asia and Thailand. */
function builtInKind(id: number): FormatKind {
  const within = (...spans: [number, number][]): boolean => spans.some(([from, to]) => id >= from && id <= to);
  if (id === 46 || id === 79) return 'duration';
  if (within([18, 21], [32, 33], [45, 47], [75, 76], [78, 80])) return 'time';
  return within([14, 22], [27, 36], [50, 58], [71, 81]) ? 'date' : 'number';
}

export function formatKind(id: number, code?: string): FormatKind {
  if (code === undefined) return builtInKind(id);
  const [bare] = code.replace(/"[^"]*"|[\\_*].|General/gi, '').split(';');
  if (/\[(h+|m+|s+)\]/i.test(bare)) return 'duration';
  const letters = bare.replace(/\[[^\]]*\]|AM\/PM|A\/P|\.0+/gi, '');
  if (/[0#?]/.test(letters)) return 'number';
  if (/[yd]|mmm/i.test(letters)) return 'date';
  return /[hs]/i.test(letters) ? 'time' : /m/i.test(letters) ? 'date' : 'number';
}

/** A date always has its time here, since whether to show it depends on the whole column. */
export function cellOfSerial(serial: number, kind: FormatKind, system: DateSystem): Cell {
  if (kind === 'number' || !(Math.abs(serial) < 2_958_466)) return cellOf(serial);
  const isClock = kind === 'time' ? serial < 366 : system === 1900 && serial >= 0 && serial < 1;
  if (kind === 'duration' || isClock) return durationCell(BigInt(Math.round(serial * DAY)), 3);
  // Excel counts a 29 February 1900 that never was.
  const days = serial - EPOCH[system] + (system === 1900 && serial > 0 && serial < 60 ? 1 : 0);
  return { text: new Date(Math.round(days * DAY)).toISOString().replace(/(\.000)?Z$/, ''), type: 'date' };
}

/** The number for an instant, given in seconds since 1970. */
export function serialOf(seconds: number, system: DateSystem): number {
  const serial = (seconds + EPOCH[system] * 86_400) / 86_400;
  return system === 1900 && serial > 1 && serial < 61 ? serial - 1 : serial;
}
