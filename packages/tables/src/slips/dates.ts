import { offsetIn } from '@oade/core/internal';
import type { DateColumn } from '../encoding/encoding.js';
import { isTimeOnly } from '../notation/date-notation.js';
import { parseDate } from '../notation/date-parser.js';
import { MARKER, MISTAKES, merged, type Slip, SWAPPED_DIGITS, withDigitsSwapped } from './slip.js';

/** The parts of all mistakes. */
const SHARES = { dayForMonth: 0.3, century: 0.1, swap: 0.05, year: 0.03, yearDigit: 0.001, marker: 0.02 };
/** What systems write for no date. 9999-12-31 is not among them, since it means "still open". */
const MARKERS = ['0001-01-01', '1899-12-30', '1899-12-31', '1900-01-01', '1970-01-01'];
const DAY_FOR_MONTH = 'day and month swapped';

export function dateSlips({ notation }: DateColumn, typed: number): Slip[] {
  const offsetAt = (seconds: number): number =>
    60 * (notation.zone ? offsetIn(notation.zone, seconds) : notation.offset);
  const local = new Date(1000 * (typed + offsetAt(typed)));
  if (isTimeOnly(notation) || Number.isNaN(local.getTime())) return [];
  const [year, month, day] = [local.getUTCFullYear(), local.getUTCMonth() + 1, local.getUTCDate()];

  function slip([y, m, d]: readonly number[], share: number, reason: string): Slip[] {
    const meant = new Date(local);
    meant.setUTCFullYear(y, m - 1, d);
    if (y < 1 || meant.getUTCMonth() !== m - 1 || meant.getTime() === local.getTime()) return [];
    const seconds = meant.getTime() / 1000;
    return [{ value: seconds - offsetAt(seconds - offsetAt(seconds)), chance: share * MISTAKES, reason }];
  }
  const inYear = (other: number, share: number, reason: string): Slip[] => slip([other, month, day], share, reason);
  const digits = String(year).padStart(4, '0');
  const oneDigitOff = [...digits].flatMap((_, at) =>
    [...'0123456789'].map((digit) => Number(digits.slice(0, at) + digit + digits.slice(at + 1))),
  );
  const slips = [
    ...(/%-?d/.test(notation.pattern) ? slip([year, day, month], SHARES.dayForMonth, DAY_FOR_MONTH) : []),
    ...[1800, 1900, 2000].flatMap((century) => inYear(century + (year % 100), SHARES.century, 'the wrong century')),
    ...withDigitsSwapped(digits).flatMap((other) => inYear(Number(other), SHARES.swap / 3, SWAPPED_DIGITS)),
    ...[year - 1, year + 1].flatMap((other) => inYear(other, SHARES.year, 'the wrong year')),
    ...oneDigitOff.flatMap((other) => inYear(other, SHARES.yearDigit, 'the wrong year')),
  ];
  const marker = { value: Number.NaN, chance: SHARES.marker * MISTAKES, reason: MARKER };
  return merged(MARKERS.includes(local.toISOString().slice(0, 10)) ? [...slips, marker] : slips);
}

/** For a cell that is no date as it stands, such as 25/03/2021 where the month comes first. */
export function unreadableDateSlips({ notation, order }: DateColumn, text: string): Slip[] {
  const mended = text.trim().replace(/^(\d{4}\D)?(\d\d?)(\D)(\d\d?)\b/, '$1$4$3$2');
  const date = isTimeOnly(notation) ? undefined : parseDate(mended, order);
  if (!date || date.timeOnly) return [];
  return [{ value: date.seconds, chance: SHARES.dayForMonth * MISTAKES, reason: DAY_FOR_MONTH }];
}
