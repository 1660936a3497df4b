import type { Random } from '@oade/core';
import { type DecimalMark, parseNumber, withPlainWidth } from '../notation/number-parser.js';
import { remembered } from '../tally.js';
import type { Label, LabelColumn, Levels, Match } from './encoding.js';

/** The same for all spellings of one label. */
export function keyOf(text: string, match: Match, decimal: DecimalMark = '.'): string {
  const number = match === 'number' && parseNumber(text, decimal);
  if (number) return String(number.value);
  const spaced = withPlainWidth(text)
    .normalize('NFC')
    .replace(/[\s\0]+/g, ' ')
    .trim();
  return match === 'cased' ? spaced : spaced.toLowerCase();
}

const indexOfKeys = remembered(({ labels, match }: LabelColumn): Map<string, number> => {
  // Labels that are numbers are stored with a decimal point.
  return new Map(labels.map(({ text }, index) => [keyOf(text, match), index]));
});

/** The index of the label that a text spells, if any. */
export function findLabel(column: LabelColumn, text: string, decimal?: DecimalMark): number | undefined {
  return indexOfKeys(column).get(keyOf(text, column.match, decimal));
}

const runningPoolCounts = remembered(({ labels, kept }: Levels): number[] => {
  let total = 0;
  return labels.slice(kept).map(({ count }) => (total += count));
});

/** The label of a level. For the pool it is drawn by the labels' counts, or else is the commonest. */
export function labelOfLevel<T extends Label>(column: Levels<T>, level: number, random?: () => Random): T | undefined {
  if (level > column.kept) return undefined;
  if (level !== column.kept || !random || column.kept === column.labels.length) return column.labels[level];
  const totals = runningPoolCounts(column);
  const drawn = random().integer(totals[totals.length - 1]);
  let [low, high] = [0, totals.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (totals[middle] > drawn) high = middle;
    else low = middle + 1;
  }
  return column.labels[column.kept + low];
}
