import type { Random } from '@oade/core';
import { listOf, ORDINARY, quote, stateCount, statePoints, stateReader } from '@oade/core/internal';
import { type Note, warning } from '../messages.js';
import { type DecimalMark, parseNumber } from '../notation/number-parser.js';
import type { Cells } from '../table/cells.js';
import { remembered } from '../tally.js';
import { type DateColumn, type NumberColumn, numberVariableOf, type State } from './encoding.js';
import { labelOfLevel } from './labels.js';
import type { Scan } from './scan.js';

// In a model's rows, a state is a point of the grid just past the column's ordinary values.

type Measured = NumberColumn | DateColumn;

/** The same for `<0.5` and `< 0,5`. */
export const censoredKey = (text: string): string => text.replace(/\s+/g, '').replace(',', '.').toLowerCase();

const indicesOf = remembered(
  ({ states }: Measured) => new Map(states?.labels.map(({ text, value }, k) => [value ?? censoredKey(text), k])),
);

/** The index among a column's states of a number that was read, or of a text that could not be. */
export function findState(column: Measured, cell: number | string): number | undefined {
  return indicesOf(column).get(typeof cell === 'string' ? censoredKey(cell) : cell);
}

export const isWild = ({ count, place }: State): boolean => count === 1 && place === 'apart';

const pointsOf = remembered((column: Measured) => statePoints(numberVariableOf(column)));
const readerOf = remembered((column: Measured) => stateReader(numberVariableOf(column)));

export const pointOfState = (column: Measured, index: number): number =>
  pointsOf(column)[Math.min(index, column.states?.kept ?? 0)];

/** An ordinary value past the range seen in training moves on past the states' points, lest it be taken for one. */
export function pastStates(column: Measured, value: number, direction = 1): number {
  const { max, step } = column;
  return value > max + step / 2 ? value + direction * stateCount(numberVariableOf(column)) * step : value;
}

/** The model's number for one that was typed. */
export function placed(column: Measured, value: number): number {
  const state = findState(column, value);
  return state === undefined ? pastStates(column, value) : pointOfState(column, state);
}

/** The state that a model's value stands for, if any. One of a pool is drawn by its count, or else is the commonest. */
export function stateAt(column: Measured, value: number, random?: () => Random): State | undefined {
  const level = column.states ? readerOf(column)(value) : ORDINARY;
  return column.states && level !== ORDINARY ? labelOfLevel(column.states, level, random) : undefined;
}

/** The scan with each state's point in its place. */
export function withStates(column: Measured, { values, strays }: Scan, cells: Cells): Scan {
  if (!column.states) return { values, strays };
  const states = new Map<number, number>();
  for (let row = 0; row < values.length; row++) {
    if (!(values[row] < column.min || values[row] > column.max)) continue;
    const index = findState(column, values[row]);
    if (index === undefined) values[row] = pastStates(column, values[row]);
    else states.set(row, index);
  }
  for (const row of strays) {
    const index = findState(column, cells.text(row));
    if (index !== undefined) states.set(row, index);
  }
  for (const [row, index] of states) values[row] = pointOfState(column, index);
  return { values, strays: strays.filter((row) => !states.has(row)), states };
}

/** Names those of a column's states that a table holds. `range` is that of the ordinary values, in words. */
export function notesOnStates(name: string, held: readonly State[], range: string): Note[] {
  function noteOn(apart: boolean, verb: string, how: string): Note[] {
    const texts = held.filter(({ place }) => (place === 'apart') === apart).map(({ text }) => text);
    if (texts.length === 0) return [];
    const [does, are, advice] =
      texts.length > 1
        ? [verb, 'They are', 'If they stand for a missing value, read them as blanks.']
        : [`${verb}s`, 'It is', 'If it stands for a missing value, read it as a blank.'];
    const finding = `Column ${quote(name)}: ${listOf(texts, 4)} ${does} ${how}.`;
    return [warning(`${finding} ${are} kept as typed, and never averaged with them. ${advice}`, '--na')];
  }
  return [
    ...noteOn(true, 'stand', `apart from the other values, ${range}`),
    ...noteOn(false, 'give', 'only a limit, unlike the other values'),
  ];
}

/** The texts that are no markers. A -999 among 12.5 and 8.0 says nothing of how the column is written. */
export function ordinaryTexts(texts: readonly string[], column: NumberColumn, decimal: DecimalMark): readonly string[] {
  if (!column.states) return texts;
  return texts.filter((text) => findState(column, parseNumber(text, decimal)?.value ?? text) === undefined);
}
