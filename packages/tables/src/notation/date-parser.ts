export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface ParsedDate {
  /** Since 1970 in UTC, or since midnight for a time alone. A date without a zone counts as UTC. */
  readonly seconds: number;
  /** Of its zone, in minutes east of UTC. */
  readonly offset: number;
  readonly zoned: boolean;
  readonly timeOnly: boolean;
  /** Whether it is a time that no clock shows, such as 26:11, and so a duration. */
  readonly elapsed: boolean;
}

export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const TIME = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d{1,9}))?)?(?:\s?(?<half>[AP]M))?(?:\s?(?<zone>Z|UTC|GMT|[+-]\d\d(?::?\d\d)?))?`;
const WEEKDAY = '(?:(?<weekday>(?:Sun|Mon|Tue|Wed|Thu|Fri|Sat)[a-z]{0,6}),? )?';
const NAME = String.raw`(?<name>[a-z]{3,9})\.?`;
const YEAR = String.raw`\d{4}|\d\d`;

// The fields a, b and c are day, month and year in an order that the text alone may not settle.
const SHAPES = [
  ...[
    String.raw`(?<year>\d{4})[-/.年](?<month>\d\d?)[-/.月](?<day>\d\d?)日?`,
    String.raw`(?<a>\d\d?)[-/](?<b>\d\d?)[-/](?<c>${YEAR})`,
    String.raw`(?<a>\d\d?)(?<dots>\.) ?(?<b>\d\d?)\. ?(?<c>\d{4})`,
    String.raw`(?<a>\d\d)(?<dots>\.)(?<b>\d\d)\.(?<c>\d\d)`,
    String.raw`${WEEKDAY}(?<day>\d\d?)\.?[-/ ]?${NAME},?[-/ ]?(?<year>${YEAR})`,
    String.raw`${WEEKDAY}${NAME} (?<day>\d\d?),? (?<year>\d{4})`,
  ].map((date) => `${date}(?:(?:T|,? +)${TIME})?`),
  String.raw`(?<year>[12]\d{3})[-/](?<month>\d\d)`,
  String.raw`(?<month>\d\d)/(?<year>[12]\d{3})`,
  String.raw`${NAME}[- ](?<year>\d{4})`,
  TIME,
  String.raw`(?<sign>-)?(?<hour>\d{1,6}):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d{1,9}))?)?`,
  // pandas writes whole numbers with .0 in a column that has blanks.
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?:[T _]?(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)?(?<zone>Z)?)?(?:\.0)?`,
  String.raw`(?<year>(?:19|20)\d\d)(?<month>\d\d)(?:\.0)?`,
].map((shape) => ({ quick: new RegExp(`^${shape}$`, 'i'), indexed: new RegExp(`^${shape}$`, 'id') }));

type Fields = Partial<Record<string, string>>;

/** The fields of a text that has the shape of a date. Finding their positions too is much slower. */
export function matchDate(text: string, how: 'quick' | 'indexed' = 'quick'): RegExpExecArray | undefined {
  if (text.length > 64) return undefined;
  const trimmed = text.trim();
  for (const shape of SHAPES) {
    const match = shape[how].exec(trimmed);
    if (match) return match;
  }
  return undefined;
}

/** Which of the fields a, b and c is the day, month and year. Dates with dots have the day first. */
export function rolesIn({ dots }: Fields, order?: DateOrder): Record<'day' | 'month' | 'year', string> | undefined {
  const letters = order ?? (dots ? 'dmy' : undefined);
  if (!letters) return undefined;
  return { day: 'abc'[letters.indexOf('d')], month: 'abc'[letters.indexOf('m')], year: 'abc'[letters.indexOf('y')] };
}

function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1;
}

function midnightOf({ year = '', month, name, day = '1' }: Fields): number {
  // As POSIX has it, 69 is 1969 and 68 is 2068.
  const fullYear = Number(year) + (year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900);
  const monthIndex = (name ? monthNamed(name) : Number(month)) - 1;
  const date = new Date(0);
  date.setUTCFullYear(fullYear, monthIndex, Number(day));
  return date.getUTCMonth() === monthIndex && day.length <= 2 ? date.getTime() / 1000 : Number.NaN;
}

function secondsOfDay({ hour = '0', minute = '0', second = '0', half, zone, year, a }: Fields): number {
  const [h, m, s] = [Number(hour), Number(minute), Number(second)];
  const lastHour = half ? 12 : !(zone || year || a) ? Infinity : m + s === 0 ? 24 : 23;
  if (h > lastHour || m > 59 || s > 60) return Number.NaN;
  return 3600 * (half ? (h % 12) + (/p/i.test(half) ? 12 : 0) : h) + 60 * m + s;
}

function offsetOf(zone = 'Z'): number {
  if (zone[0] !== '+' && zone[0] !== '-') return 0;
  const minutes = 60 * Number(zone.slice(1, 3)) + (zone.length > 3 ? Number(zone.slice(-2)) : 0);
  return zone[0] === '-' ? 0 - minutes : minutes;
}

/** A date, a time or both. A date such as 03/04/2021 is read only in a given order. */
export function parseDate(text: string, order?: DateOrder): ParsedDate | undefined {
  const fields: Fields | undefined = matchDate(text)?.groups;
  if (!fields) return undefined;
  let midnight = fields.year ? midnightOf(fields) : 0;
  if (fields.a) {
    const roles = rolesIn(fields, order);
    if (!roles) return undefined;
    midnight = midnightOf({ day: fields[roles.day], month: fields[roles.month], year: fields[roles.year] });
  }
  const offset = offsetOf(fields.zone);
  const fraction = fields.fraction ? Number(`0.${fields.fraction}`) : 0;
  const seconds = (fields.sign ? -1 : 1) * (midnight + secondsOfDay(fields) - 60 * offset + fraction) + 0;
  if (Number.isNaN(seconds)) return undefined;
  const [zoned, timeOnly] = [Boolean(fields.zone), !fields.a && !fields.year];
  return { seconds, offset, zoned, timeOnly, elapsed: timeOnly && !zoned && (seconds < 0 || seconds > 86400) };
}

/** Whether a text is a date in some order. */
export function looksLikeDate(text: string): boolean {
  return matchDate(text) !== undefined && DATE_ORDERS.some((order) => parseDate(text, order));
}

/** Whether a text is a date that cannot be read without being told the order. */
export function needsOrder(text: string): boolean {
  return !parseDate(text) && looksLikeDate(text);
}

/** The order that most of the texts prove, by a day above 12. */
export function provenOrder(texts: Iterable<string>): DateOrder | undefined {
  let lead = 0;
  for (const text of texts) {
    if (!matchDate(text)?.groups?.a) continue;
    lead += Number(Boolean(parseDate(text, 'dmy'))) - Number(Boolean(parseDate(text, 'mdy')));
    if (Math.abs(lead) > 20) break;
  }
  return lead === 0 ? undefined : lead > 0 ? 'dmy' : 'mdy';
}
