export const whole = (count: number): string => count.toLocaleString('en-US');

export const plural = (count: number, noun: string): string => `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Never rounds to certainty, either way. */
export function percent(share: number): string {
  if (share < 0.005) return '<1%';
  return share >= 0.995 ? '>99%' : `${Math.round(100 * share)}%`;
}

export const signed = (value: number, digits: number): string => value.toFixed(digits).replace('-', '−');

/** A file's name without its endings: `a.csv.gz` gives `a`. */
export const stemOf = (name: string): string => name.replace(/(\.\w+)?(\.gz)?$/i, '') || 'table';

/** The items of a typed list. A comma between two digits is a decimal mark, as in -99,9. */
export const splitWords = (text: string): string[] => text.split(/\s*(?:;|(?<!\d),|,(?!\d))\s*/);

const MOST_LISTED = 3;

/** The first few of some names, in quotes. */
export function listed(names: readonly string[]): string {
  const shown = names.slice(0, MOST_LISTED).map((name) => `“${name}”`);
  return new Intl.ListFormat('en-GB').format(
    names.length > MOST_LISTED ? [...shown, `${names.length - MOST_LISTED} more`] : shown,
  );
}
