import { countOf } from '../tally.js';
import { type DateNotation, isTimeOnly } from './date-notation.js';
import { type DateOrder, type ParsedDate, parseDate } from './date-parser.js';

// Dates and times that only their column can tell from numbers.

const CLOCK = /^\d{1,4}(\.0)?$/;
const DAY = 86400;
/** A spreadsheet's number for the first day of 1970, and for the last of 9999. */
const SERIALS = { epoch: 25569, last: 2958465 };

export const serialOf = (seconds: number): number => Number((seconds / DAY + SERIALS.epoch).toFixed(6));

const isClockNumber = ({ pattern }: DateNotation): boolean => /^%-?H%M/.test(pattern);

/** A cell of a column with this notation. A time alone among dates is none, and so is a date among times. */
export function readDate(text: string, notation: DateNotation, order?: DateOrder): ParsedDate | undefined {
  const days = notation.serial && /^\d+([.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : 0;
  if (days >= 1 && days < SERIALS.last + 1) {
    const seconds = Math.round((days - SERIALS.epoch) * DAY);
    return { seconds, offset: 0, zoned: false, timeOnly: false, elapsed: false };
  }
  const lacksHours = notation.duration === 'minutes' && text.split(':').length === 2;
  const clock =
    isClockNumber(notation) && CLOCK.test(text) ? String(Number(text)).padStart(4, '0').replace(/..$/, ':$&') : text;
  const date = parseDate(lacksHours ? `0:${text.trim().replace(/^\d:/, '0$&')}` : clock, order);
  return date?.timeOnly === isTimeOnly(notation) && (notation.duration || !date.elapsed) ? date : undefined;
}

/** The notation of cells that all count days as a spreadsheet does. */
export function serialNotationOf(texts: readonly string[]): DateNotation | undefined {
  const pattern = texts.some((text) => /[.,]\d*[1-9]/.test(text)) ? '%Y-%m-%d %H:%M:%S' : '%Y-%m-%d';
  const notation = { pattern, offset: 0, serial: true };
  const isSerial = (text: string): boolean =>
    !/[^\d.,]|\d{8}/.test(text.replace(/[.,].*/, '')) && !!readDate(text, notation);
  return 2 * countOf(texts, isSerial) > texts.length ? notation : undefined;
}

/** Whether numbers such as 20220813 are dates. Nearly all must be, as few other numbers of that length are. */
export function areCompactDates(texts: readonly string[]): boolean {
  const distinct = [...new Set(texts)];
  const dates = distinct.filter((text) => /^(18|19|20|21)\d{4,12}(\.0)?$/.test(text) && parseDate(text));
  const fewest = /^\d{6}\b/.test(dates[0]) ? 6 : 3;
  return dates.length >= fewest && distinct.length - dates.length <= (dates.length > 10 ? 1 + dates.length / 20 : 0);
}

/** The notation of numbers such as 830 and 1745, if many different ones all end in a minute and none is past midnight. */
export function clockNotationOf(texts: readonly string[]): DateNotation | undefined {
  if (!texts.every((text) => CLOCK.test(text) && Number(text) <= 2400 && Number(text) % 100 < 60)) return undefined;
  const values = [...new Set(texts.map(Number))];
  const [hours, minutes] = [
    new Set(values.map((value) => Math.floor(value / 100))),
    new Set(values.map((value) => value % 100)),
  ];
  // Counts that thin out from 0 may also stay below 60 in each hundred.
  const isSpread = countOf(values, (value) => value >= 100) >= 25 && hours.size >= 4 && minutes.size >= 4;
  if (!isSpread || Math.max(...minutes) < 45 || [...minutes].every((minute) => minute % 10 === 0)) return undefined;
  const hour = texts.some((text) => /^0\d{3}$/.test(text)) ? '%H' : '%-H';
  return { pattern: `${hour}%M${texts[0].endsWith('.0') ? '.0' : ''}`, offset: 0 };
}
