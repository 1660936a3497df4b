import { commonest, countOf } from '../tally.js';
import { type DecimalMark, type ParsedNumber, parseNumber } from './number-parser.js';

/** How a column shortens large numbers, as in 74.8K and 3.2M. */
export interface Magnitudes {
  /** For thousands, millions and so on, with any space before them. Empty where the column has none. */
  readonly suffixes: readonly string[];
  readonly decimals: number;
}

const POWERS: Readonly<Record<string, number>> = {
  k: 1,
  tsd: 1,
  m: 2,
  mm: 2,
  mn: 2,
  mio: 2,
  b: 3,
  bn: 3,
  mrd: 3,
  t: 4,
  tn: 4,
};
const SUFFIXED = /^(.*\d)( ?([a-z]{1,3})\.?)(\)?)$/i;
/** With one suffix alone, fewer different values are names such as 3M and 6M. */
const FEW = 10;

interface Shortened extends ParsedNumber {
  readonly magnitude?: { readonly suffix: string; readonly power: number };
}

/** A number that may end in k, M and the like. Only its column can tell that 12B is one, and no seat. */
export function parseShortened(text: string, decimal: DecimalMark): Shortened | undefined {
  const [, digits, suffix, letters = '', closing] = SUFFIXED.exec(text.trim()) ?? [];
  const power = POWERS[letters.toLowerCase()];
  const number = power > 0 ? parseNumber(digits + closing, decimal) : undefined;
  if (!number) return parseNumber(text, decimal);
  return { ...number, value: Number((number.value * 1000 ** power).toPrecision(15)), magnitude: { suffix, power } };
}

export function magnitudesOf(texts: readonly string[], decimal: DecimalMark): Magnitudes | undefined {
  if (!texts.some((text) => SUFFIXED.test(text))) return undefined;
  const numbers = texts.flatMap((text) => parseShortened(text, decimal) ?? []);
  const found = numbers.flatMap(({ magnitude, decimals }) => (magnitude ? { ...magnitude, decimals } : []));
  const suffixes = [1, 2, 3, 4].map(
    (power) => commonest(found.filter((one) => one.power === power).map(({ suffix }) => suffix)) ?? '',
  );
  const used = suffixes.filter(Boolean);
  // On its own, m is metres, T is tonnes, B is bytes, and a K after a space is kelvins.
  const isClear =
    used.length > 1
      ? suffixes[1] !== '' && /[kb]|tsd|mrd/i.test(used.join())
      : /^([kKM]|bn| ?Mio\.?)$/.test(used[0] ?? '');
  const isVaried = used.length > 1 || new Set(texts).size > FEW;
  if (!isClear || !isVaried || countOf(texts, (text) => !parseShortened(text, decimal)) > texts.length / 10)
    return undefined;
  return { suffixes, decimals: Math.max(...found.map(({ decimals }) => decimals)) };
}

/** A number as a count of the largest unit that it reaches, and that unit's suffix. */
export function shorten(value: number, { suffixes, decimals }: Magnitudes): [count: number, suffix: string] {
  for (let power = suffixes.length; power > 0; power--) {
    const count = Number((value / 1000 ** power).toFixed(decimals));
    if (suffixes[power - 1] && Math.abs(value) >= 1000 ** power) return [count, suffixes[power - 1]];
  }
  return [value, ''];
}
