// Slips as people make them, planted at random. Nothing here asks whether a slip can be found.
import { Random } from '@oade/core';
import type { Kinds, Sheet } from './sheets.js';

type Row = Sheet[number];
/** The cells that a slip changes in a row. */
type Slip = (row: Row, columns: Readonly<Record<'number' | 'category', string[]>>, random: Random) => Row;

const oneOf = <T>(items: readonly T[], random: Random): T => items[random.integer(items.length)];
const scaled = (text: string, factor: number): string => String(Number((Number(text) * factor).toPrecision(14)));

const inNumber =
  (slip: (text: string, random: Random) => string): Slip =>
  (row, { number }, random) => {
    const column = oneOf(number, random);
    return { [column]: row[column] && slip(row[column], random) };
  };

function misspelt(word: string, random: Random): string {
  const at = random.integer(Math.max(1, word.length - 1));
  const [before, letter, next, after] = [word.slice(0, at), word[at], word.charAt(at + 1), word.slice(at + 2)];
  const other = oneOf([...'abcdefghijklmnopqrstuvwxyz'], random);
  return before + oneOf([next, next + letter, letter + letter + next, other + next], random) + after;
}

export const SLIPS: Readonly<Record<string, Slip>> = {
  'Power of ten': inNumber((text, random) => scaled(text, oneOf([10, 100, 0.1, 0.01], random))),
  Unit: inNumber((text, random) => scaled(text, oneOf([1000, 0.001], random))),
  Sign: inNumber((text) => scaled(text, -1)),
  'First two digits': inNumber((text) => String(Number(text.replace(/(\d)(\.?)(\d)/, '$3$2$1')))),
  Spelling(row, { category }, random) {
    const column = oneOf(category, random);
    return row[column]?.length > 2 && !/^[\d.]+$/.test(row[column]) ? { [column]: misspelt(row[column], random) } : {};
  },
  'Two columns'(row, { number }, random) {
    const [a, b] = [oneOf(number, random), oneOf(number, random)];
    return { [a]: row[b], [b]: row[a] };
  },
};

export const isSame = (a: string, b: string): boolean => a === b || (a !== '' && b !== '' && Number(a) === Number(b));

export interface Planted {
  readonly sheet: Sheet;
  /** The kind of slip in each row that has one. */
  readonly slips: ReadonlyMap<number, string>;
}

/** So many slips of each kind that the table has columns for, each in a row of its own. */
export function plantSlips(truth: Sheet, kinds: Kinds, each: number, seed: number): Planted {
  const random = new Random(seed);
  const ofKind = (kind: string): string[] => Object.keys(kinds).filter((name) => kinds[name] === kind);
  const columns = { number: ofKind('number'), category: ofKind('category') };
  const [sheet, slips] = [[...truth], new Map<number, string>()];
  for (const [name, slip] of Object.entries(SLIPS)) {
    let planted = 0;
    for (const row of random.permutation(truth.length)) {
      if (planted === each) break;
      const cells = Object.entries(slip(truth[row], columns, random));
      const changes = ([column, text]: [string, string]): boolean => text !== '' && !isSame(text, truth[row][column]);
      if (slips.has(row) || cells.length === 0 || !cells.every(changes)) continue;
      sheet[row] = { ...truth[row], ...Object.fromEntries(cells) };
      slips.set(row, name);
      planted++;
    }
  }
  return { sheet, slips };
}
