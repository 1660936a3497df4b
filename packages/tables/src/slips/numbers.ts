import { range, snapToGrid } from '@oade/core/internal';
import type { NumberColumn } from '../encoding/encoding.js';
import { decimalsOf, isOnGrid, resolutionOf } from '../encoding/grid.js';
import { readNumber } from '../notation/number-notation.js';
import { MARKER, MISTAKES, merged, type Slip, SWAPPED_DIGITS, withDigitsSwapped } from './slip.js';

/** The parts of all mistakes. */
const SHARES = { sign: 0.1, swap: 0.15, lostPoint: 0.05, lostDigit: 0.05, doubled: 0.03, extra: 0.02, marker: 0.02 };
/** For a value that is 10, 100 … times too large, and as much again for one that is too small. */
const POWERS = [0.05, 0.03, 0.04, 0.003, 0.001, 0.003];

/** A value in the second unit is `factor` times one in the first, plus `offset`. Hardly any is past `most` in the first. */
const UNITS = [
  { names: ['inches', 'centimetres'], factor: 2.54, offset: 0, share: 0.01 },
  { names: ['kilograms', 'pounds'], factor: 2.20462, offset: 0, share: 0.01 },
  { names: ['Celsius', 'Fahrenheit'], factor: 1.8, offset: 32, share: 0.005, most: 300 },
  { names: ['miles', 'kilometres'], factor: 1.609344, offset: 0, share: 0.003 },
  { names: ['metres', 'feet'], factor: 3.28084, offset: 0, share: 0.003 },
  { names: ['years', 'months'], factor: 12, offset: 0, share: 0.002, most: 120 },
  { names: ['hours', 'minutes'], factor: 60, offset: 0, share: 0.002, most: 120 },
];

const LOOK_ALIKES: Readonly<Record<string, string>> = { o: '0', O: '0', l: '1', I: '1' };

/** Whether a column's numbers were worked out, and not typed. Their last digits then tell nothing. */
export const isUnrounded = ({ decimals }: NumberColumn): boolean => decimals > 5;

const tidy = (value: number): number => Number(value.toPrecision(14));

export const looksLikeMarker = (value: number): boolean => /^(-1|-9+|9{2,}|9{3,}\.9+|-9+\.9+)$/.test(String(value));

function scaleSlips(column: NumberColumn, typed: number): Slip[] {
  const { decimals } = column;
  const slips = POWERS.flatMap((share, k) => {
    const [factor, chance] = [10 ** (k + 1), share * MISTAKES];
    const times = `${factor.toLocaleString('en')} times too`;
    // Without a grid to tell by, it is densities that are compared.
    const stretch = isUnrounded(column) ? factor : 1;
    return [
      { value: tidy(typed / factor), chance: chance / stretch, reason: `${times} large` },
      { value: tidy(typed * factor), chance: chance * stretch, reason: `${times} small` },
    ];
  });
  if (decimals === 0 || isUnrounded(column) || !Number.isInteger(typed) || Math.abs(typed) < 10 ** (decimals - 1))
    return slips;
  const value = tidy(typed / 10 ** decimals);
  return [...slips, { value, chance: SHARES.lostPoint * MISTAKES, reason: 'no decimal mark' }];
}

function unitSlips(column: NumberColumn, typed: number): Slip[] {
  const resolution = isUnrounded(column) ? column.step : resolutionOf(column, typed);
  return UNITS.flatMap(({ names: [first, second], factor, offset, share, most = Infinity }) =>
    [
      { meant: (typed - offset) / factor, stretch: factor, reason: `${second} for ${first}` },
      { meant: typed * factor + offset, stretch: 1 / factor, reason: `${first} for ${second}` },
    ].flatMap(({ meant, stretch, reason }) => {
      if (Math.min(Math.abs(meant), Math.abs(typed)) > most) return [];
      const value = tidy(snapToGrid(column, meant));
      // So many values of the grid are rounded to this one.
      const sources = resolution / (column.step * stretch);
      if (isUnrounded(column)) return { value, chance: share * MISTAKES * sources, reason };
      if (Math.abs(value - meant) * stretch > resolution / 2) return [];
      return { value, chance: share * MISTAKES * Math.max(1, sources), reason };
    }),
  );
}

function digitSlips({ notation }: NumberColumn, typed: number): Slip[] {
  const text = Math.abs(typed).toFixed(Math.min(20, Math.max(decimalsOf(typed), notation.minDecimals)));
  if (text.length > 16) return [];
  const slip = (digits: string, share: number, reason: string): Slip[] =>
    /^0\d/.test(digits) ? [] : [{ value: (typed < 0 ? -1 : 1) * Number(digits), chance: share * MISTAKES, reason }];
  const length = text.replace('.', '').length;
  const whole = text.split('.')[0].length;
  const lost = range(whole + 1).flatMap((at) =>
    range(10).flatMap((digit) =>
      slip(text.slice(0, at) + digit + text.slice(at), SHARES.lostDigit / (length + 1), 'a digit left out'),
    ),
  );
  const extra = range(whole > 1 ? whole : 0).flatMap((at) => {
    const share = text[at] === text[at - 1] ? SHARES.doubled / (length - 1) : SHARES.extra / (10 * length);
    return slip(text.slice(0, at) + text.slice(at + 1), share, 'a digit too many');
  });
  const swapped = withDigitsSwapped(text).flatMap((digits) => slip(digits, SHARES.swap / (length - 1), SWAPPED_DIGITS));
  return [...swapped, ...lost, ...extra];
}

export function numberSlips(column: NumberColumn, typed: number): Slip[] {
  const slips = [
    { value: 0 - typed, chance: SHARES.sign * MISTAKES, reason: 'the wrong sign' },
    ...scaleSlips(column, typed),
    ...unitSlips(column, typed),
    ...(isUnrounded(column) ? [] : digitSlips(column, typed)),
  ].filter(
    ({ value }) =>
      value !== typed && Math.abs(value) > column.step / 1e3 && (isUnrounded(column) || isOnGrid(column, value)),
  );
  const marker = { value: Number.NaN, chance: SHARES.marker * MISTAKES, reason: MARKER };
  return merged(looksLikeMarker(typed) ? [...slips, marker] : slips);
}

/** For a cell that is no number as it stands, such as `1O5` or `12..5`. */
export function unreadableNumberSlips({ notation }: NumberColumn, text: string): Slip[] {
  if (!/\d/.test(text)) return [];
  return [
    { mended: text.replace(/[oOlI]/g, (letter) => LOOK_ALIKES[letter]), reason: 'a letter for a digit' },
    { mended: text.replace(/([.,])\1/, '$1'), reason: 'a mark typed twice' },
  ].flatMap(({ mended, reason }) => {
    const value = mended === text ? undefined : readNumber(mended, notation)?.value;
    return value === undefined ? [] : { value, chance: SHARES.doubled * MISTAKES, reason };
  });
}
