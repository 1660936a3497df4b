import { countOf } from '../../tally.js';
import { findLayout, isValue } from '../layout.js';
import type { Area } from './references.js';

/** A sheet's first rows as text, without the margin. The areas count from 0 within them. */
interface Top {
  readonly rows: readonly (readonly string[])[];
  /** Each row's number in the sheet. */
  readonly numbers: readonly number[];
  readonly merges: readonly Area[];
}

/** A header of the rows first … last. */
export interface StackedHeader {
  readonly first: number;
  readonly last: number;
  readonly names: readonly string[];
}

const MOST_ROWS = 4;

const filledIn = (row: readonly string[]): number => countOf(row, (text) => text !== '');

/** A row with each text carried on over the empty cells to its right. */
function carried(row: readonly string[]): string[] {
  let last = '';
  return row.map((text) => {
    last = text || last;
    return last;
  });
}

/** The row as it looks, if it is an upper row of names: its cells are merged over or beside the names below. */
function asUpperRow({ rows, numbers, merges }: Top, index: number): readonly string[] | undefined {
  const [row, lower] = [rows[index], rows[index + 1]];
  if (index + 2 >= rows.length || numbers[index + 1] !== numbers[index] + 1) return undefined;
  const own = merges.filter(({ top, left }) => top === index && row[left]);
  const groups = own.filter(({ left, right }) => filledIn(lower.slice(left, right + 1)) > 1);
  const tall = own.some(({ bottom }) => bottom > index);
  const isAlone = (j: number): boolean => row[j] !== '' && !groups.some(({ left }) => left === j);
  const shown = row.map((text, j) => text || row[groups.find(({ left, right }) => left < j && j <= right)?.left ?? j]);
  if (groups.length > 0 && tall) return shown;
  if (lower.some((text, j) => isAlone(j) && isValue(text))) return undefined;
  const [under, ...others] = groups.map(({ left, right }) => lower.slice(left, right + 1).join('\n'));
  // Names such as years look like data, but data would not be the same under every group.
  const isPattern =
    others.length > 0 && others.every((names) => names === under) && new Set(under.split('\n')).size > 1;
  if (!isPattern && !findLayout(rows.slice(index + 1), { skip: 0 }).header) return undefined;
  if (groups.length > 0) return row.some((text, j) => isAlone(j) && isValue(text)) ? undefined : shown;
  if (tall) return row.some(isValue) ? undefined : shown;
  // Without merged cells, only names that repeat show that the row above belongs to them.
  const repeats = new Set(lower.filter(Boolean)).size < filledIn(lower);
  const joined = carried(row).map((text, j) => `${text} ${lower[j]}`);
  const isSparse = filledIn(row) > 1 && filledIn(row) < filledIn(lower) && !lower.some(isValue);
  return isSparse && repeats && new Set(joined).size === joined.length ? carried(row) : undefined;
}

/** A header of several rows, with each column's names joined from the top down. */
export function findStackedHeader(top: Top): StackedHeader | undefined {
  const { rows, merges } = top;
  // A title is one text. The name of a lone group is too, but it stands over only some of the columns.
  const namesGroup = (index: number): boolean =>
    merges.some((area) => area.top === index && area.left > 0 && rows[index][area.left]);
  const first = rows.findIndex((row, index) => filledIn(row) > 1 || namesGroup(index));
  if (first < 0) return undefined;
  const levels: (readonly string[])[] = [];
  while (levels.length < MOST_ROWS - 1) {
    const upper = asUpperRow(top, first + levels.length);
    if (!upper) break;
    levels.push(upper);
  }
  if (levels.length === 0) return undefined;
  const last = first + levels.length;
  const names = rows[last].map((name, j) => [...levels.map((level) => level[j]), name].filter(Boolean).join(' '));
  // pandas puts the names of its index on a row of their own.
  const next = rows[last + 1];
  const namesIndex =
    filledIn(next) > 0 && next.every((text, j) => (text === '') !== (names[j] === '') && !isValue(text));
  return namesIndex
    ? { first, last: last + 1, names: names.map((name, j) => name || next[j]) }
    : { first, last, names };
}
