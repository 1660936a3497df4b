import { offsetIn } from '@oade/core/internal';
import type { ParsedDate } from './date-parser.js';

export const isInZone = (date: ParsedDate | undefined, zone: string): boolean =>
  !date || (date.zoned && offsetIn(zone, date.seconds) === date.offset);

/** Where the offsets of some dates change with the season: a zone whose rules give every one of them. */
export function zoneOf(dates: readonly ParsedDate[]): string | undefined {
  const zoned = dates.filter((date) => date.zoned && !date.timeOnly);
  if (new Set(zoned.map(({ offset }) => offset)).size !== 2) return undefined;
  return Intl.supportedValuesOf('timeZone').find((zone) => zoned.every((date) => isInZone(date, zone)));
}

/** The pattern with the zone at its end changed to another offset, in the same spelling. */
export function withOffset(pattern: string, offset: number): string {
  const [hours, minutes] = [Math.floor(Math.abs(offset) / 60), Math.abs(offset) % 60].map((n) =>
    String(n).padStart(2, '0'),
  );
  return pattern.replace(/(?:Z|UTC|GMT|[+-]\d\d(:?\d\d)?)$/, (old, rest: string | undefined) => {
    const isLetters = !/\d/.test(old);
    if (isLetters && offset === 0) return old;
    const end = isLetters || rest?.[0] === ':' ? `:${minutes}` : rest || minutes !== '00' ? minutes : '';
    return `${offset < 0 ? '-' : '+'}${hours}${end}`;
  });
}
