import type { Random } from '@oade/core';
import type { PersonalColumn, Sort } from '../encoding/encoding.js';
import type { Cell } from '../table/cells.js';
import { withIbanDigits, withLuhnDigit } from './check-digits.js';
import type { Words } from './words.js';

/** Makes up one person, and gives their cell of any column, so that a row's name and email agree. `row` counts from 0. */
export function standIn(words: Words, random: Random, row: number): (column: PersonalColumn) => Cell {
  const oneOf = (items: ArrayLike<string>): string => items[random.integer(items.length)];
  const own = new Map(Object.entries(words).map(([slot, list]) => [slot, oneOf(list)]));
  const signs = new Map<string, () => string>([
    ['d', () => oneOf('0123456789')],
    ['n', () => oneOf('123456789')],
    ['A', () => oneOf('ABCDEFGHJKLMNPRSTWXYZ')],
    ['a', () => oneOf('abcdefghjklmnprstwxyz')],
    ['area', () => String(200 + random.integer(790))],
    ['row', () => String(row + 1)],
  ]);
  const usedSorts = new Set<Sort>();

  return (column) => {
    const { sort, pattern } = column.forms[random.pick(column.forms.map(({ count }) => count))];
    // A second column of names is somebody else, and a street is not named after those who live in it.
    const isOwn = sort !== 'address' && !usedSorts.has(sort);
    usedSorts.add(sort);
    const used = new Set<string>();
    let text = pattern.replace(/\{(\w+)\}/g, (whole, slot: string) => {
      const part = slot.toLowerCase() as keyof Words;
      if (!own.has(part)) return signs.get(slot)?.() ?? whole;
      const word = isOwn && !used.has(part) ? (own.get(part) as string) : oneOf(words[part]);
      used.add(part);
      if (slot === part) return word.toLowerCase().replace(/\W/g, '');
      return slot === slot.toUpperCase() ? word.toUpperCase() : word;
    });
    if (sort === 'card') text = withLuhnDigit(text);
    if (sort === 'account' && /^[A-Z]{2}\d\d.{11}/.test(text)) text = withIbanDigits(text);
    return { text, type: column.type !== 'string' && /^[1-9]\d*$/.test(text) ? column.type : 'string' };
  };
}
