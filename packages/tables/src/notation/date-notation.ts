import { offsetIn } from '@oade/core/internal';
import { commonest, countOf } from '../tally.js';
import { type DateOrder, MONTHS, matchDate, type ParsedDate, parseDate, rolesIn, WEEKDAYS } from './date-parser.js';
import { withOffset, zoneOf } from './zones.js';

/** How a column writes its dates. */
export interface DateNotation {
  /** With the codes of GNU date, such as `%Y-%m-%d %-H:%M:%S.%3N`. The zone, if any, is plain text. */
  readonly pattern: string;
  /** Of the zone, in minutes east of UTC. */
  readonly offset: number;
  /** A zone of the IANA database, where the offset changes with the season. */
  readonly zone?: string;
  /** Set for durations, whose hours go past 24. With `minutes`, 59:12 is under an hour, as beside 1:02:33. */
  readonly duration?: 'hours' | 'minutes';
  /** Set where cells hold a spreadsheet's count of days. The pattern then serves messages. */
  readonly serial?: boolean;
}

// A field of 10 or more does not show whether smaller ones get a zero, and is marked with ? until others do.
function padded(code: string, digits: string): string {
  return `%${digits.length === 1 ? '-' : digits[0] === '0' ? '' : '?'}${code}`;
}

function codeFor(field: string, text: string, twelveHours: boolean): string {
  const codes: Record<string, string> = {
    year: text.length > 2 ? '%Y' : '%y',
    month: padded('m', text),
    day: padded('d', text),
    name: `%${text === text.toUpperCase() ? '^' : ''}${text.length > 3 && !/^sept$/i.test(text) ? 'B' : 'b'}`,
    weekday: text.length > 3 ? '%A' : '%a',
    hour: padded(twelveHours ? 'I' : 'H', text),
    sign: '',
    minute: '%M',
    second: '%S',
    fraction: `%${text.length}N`,
    half: text === text.toLowerCase() ? '%P' : '%p',
  };
  return codes[field] ?? text;
}

function patternOf(text: string, order?: DateOrder): string {
  const match = matchDate(text, 'indexed');
  const fields = match?.groups ?? {};
  const roles = new Map(Object.entries(rolesIn(fields, order) ?? {}).map(([role, field]) => [field, role]));
  const spans = Object.entries(match?.indices?.groups ?? {}).filter(([, span]) => span);
  return spans.reduceRight((pattern, [field, [start, end]]) => {
    const code = codeFor(roles.get(field) ?? field, fields[field], Boolean(fields.half));
    return pattern.slice(0, start) + code + pattern.slice(end);
  }, text.trim());
}

/** A pattern without its choices of padding. */
function shapeOf(pattern: string): string {
  return pattern.replace(/%[-?]/g, '%');
}

function precisionOf(shape: string): number {
  return (
    Number(shape.includes('%d')) + Number(shape.includes('%M')) + Number(shape.includes('%S')) + fractionDigits(shape)
  );
}

/** The commonest notation among the most precise of some dates. */
export function dateNotationOf(texts: readonly string[], order?: DateOrder): DateNotation | undefined {
  const dates = texts.filter((text) => parseDate(text, order));
  const patterns = dates.map((text) => patternOf(text, order));
  const shapes = patterns.map(shapeOf);
  const finest = Math.max(...shapes.map(precisionOf));
  const shape = commonest(shapes.filter((each) => precisionOf(each) === finest));
  if (shape === undefined) return undefined;
  const seen = (code: string): boolean => patterns.some((pattern) => pattern.includes(code));
  const anyBare = seen('%-m') || seen('%-d');
  const pattern = shape.replace(/%([mdHI])/g, (code, letter) =>
    seen(`%-${letter}`) || (anyBare && !seen(code)) ? `%-${letter}` : code,
  );
  const parsed = dates.map((text) => parseDate(text, order) as ParsedDate);
  const [zone, duration] = [zoneOf(parsed), durationOf(dates, parsed)];
  return {
    pattern,
    offset: parsed[shapes.indexOf(shape)].offset,
    ...(zone && { zone }),
    ...(duration && { duration }),
  };
}

function durationOf(texts: readonly string[], dates: readonly ParsedDate[]): DateNotation['duration'] {
  // A stray 25:30 among hundreds of times of day is a slip.
  const elapsed = countOf(dates, (date) => date.elapsed);
  if ((elapsed < 3 && elapsed <= dates.length / 50) || !dates.every((date) => date.timeOnly)) return undefined;
  const leads = (colons: number): number[] =>
    texts.filter((text) => text.split(':').length === colons + 1).map((text) => Number.parseInt(text, 10));
  const [short, long] = [Math.max(...leads(1)), Math.max(...leads(2))];
  return long > 0 && short < 60 && short > 3 * long ? 'minutes' : 'hours';
}

export function isTimeOnly({ pattern }: DateNotation): boolean {
  return !/%[Yy]/.test(pattern);
}

/** In seconds. A date without a zone of its own is in the column's. */
export function instantOf(
  { seconds, zoned }: Pick<ParsedDate, 'seconds' | 'zoned'>,
  { offset, zone }: DateNotation,
): number {
  if (zoned) return seconds;
  return seconds - 60 * (zone ? offsetIn(zone, seconds - 60 * offset) : offset);
}

function fractionDigits(pattern: string): number {
  return Number(/%(\d)N/.exec(pattern)?.[1] ?? 0);
}

/** The shortest time that a notation shows, in seconds. */
export function tickOf({ pattern }: DateNotation): number {
  return /%S/.test(pattern) ? Number(`1e-${fractionDigits(pattern)}`) : /%M/.test(pattern) ? 60 : 86400;
}

// The years 1 to 9999, which every pattern can hold.
const [EARLIEST, LATEST] = [-62135596800, 253402300799];

export function spellDate(seconds: number, notation: DateNotation): string {
  const { pattern, offset, zone, duration } = notation;
  if (zone) {
    const seasonal = offsetIn(zone, Math.min(Math.max(seconds, EARLIEST), LATEST));
    return spellDate(seconds, { pattern: withOffset(pattern, seasonal), offset: seasonal });
  }
  if (duration && seconds < 0) return `-${spellDate(-seconds, notation)}`;
  if (duration === 'minutes' && seconds < 3599.5)
    return spellDate(seconds, { pattern: pattern.replace(/^.*%M/, '%-M'), offset });
  const digits = fractionDigits(pattern);
  // Where no day is written, the nearest first of a month decides.
  const halfMonth = /%-?[dM]/.test(pattern) ? 0 : 14 * 86400;
  const local = Math.min(Math.max(seconds + 60 * offset + halfMonth, EARLIEST), LATEST);
  const tick = digits > 0 ? 0 : tickOf({ pattern, offset });
  // A double holds today's instants to a microsecond; further digits would be noise.
  const fraction = (local - Math.floor(local)).toFixed(Math.min(digits, 6));
  const whole = tick ? Math.round(local / tick) * tick : Math.floor(local) + Number(fraction[0]);
  const date = new Date(1000 * Math.min(whole, LATEST));
  const hour = date.getUTCHours();
  const fields: Record<string, string | number> = {
    Y: String(date.getUTCFullYear()).padStart(4, '0'),
    y: date.getUTCFullYear() % 100,
    m: date.getUTCMonth() + 1,
    d: date.getUTCDate(),
    B: MONTHS[date.getUTCMonth()],
    b: MONTHS[date.getUTCMonth()].slice(0, 3),
    A: WEEKDAYS[date.getUTCDay()],
    a: WEEKDAYS[date.getUTCDay()].slice(0, 3),
    H: duration ? Math.floor(whole / 3600) : hour,
    I: hour % 12 || 12,
    M: date.getUTCMinutes(),
    S: date.getUTCSeconds(),
    N: fraction.slice(2).padEnd(digits, '0'),
    p: hour < 12 ? 'AM' : 'PM',
    P: hour < 12 ? 'am' : 'pm',
  };
  return pattern.replace(/%([-^\d]?)([A-Za-z])/g, (code, flag, letter) => {
    const field = fields[letter] ?? code;
    if (typeof field === 'number') return String(field).padStart(flag === '-' ? 1 : 2, '0');
    return flag === '^' ? field.toUpperCase() : field;
  });
}
