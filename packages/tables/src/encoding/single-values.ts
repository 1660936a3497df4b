import { InputError } from '@oade/core';
import { listOf, quote } from '@oade/core/internal';
import { instantOf } from '../notation/date-notation.js';
import { readDate } from '../notation/date-numbers.js';
import { needsOrder, provenOrder } from '../notation/date-parser.js';
import { readNumber, suitsUnit } from '../notation/number-notation.js';
import { cellOf, valueOfCell } from '../table/values.js';
import {
  type DateColumn,
  type Encoding,
  isModelled,
  type ModelledColumn,
  modelledColumns,
  poolSize,
} from './encoding.js';
import { roundToGrid } from './grid.js';
import { findLabel } from './labels.js';
import { spell, wordFor } from './spell.js';
import { findState, pastStates, placed, pointOfState, stateAt } from './states.js';

/** One value of a category. */
export interface CategoryLabel {
  readonly label: string;
  /** The model's code for it. Rare values share the last. */
  readonly level: number;
  /** Its part of that level's probability: 1 unless it is pooled. */
  readonly share: number;
}

export function modelledColumn(encoding: Encoding, column: string | number): ModelledColumn {
  const found =
    typeof column === 'number'
      ? modelledColumns(encoding)[column]
      : encoding.columns.find(({ name }) => name === column);
  if (found && isModelled(found)) return found;
  if (found)
    throw new InputError(
      `Column ${quote(found.name)} is not modelled: its kind is ${found.kind}. \`kinds\` changes that.`,
    );
  const names = modelledColumns(encoding).map(({ name }) => name);
  throw new InputError(`The model has no column ${quote(String(column))}. Its columns are ${listOf(names)}.`);
}

export function secondsOf({ notation, order }: DateColumn, text: string): number | undefined {
  const date = readDate(text, notation, order) ?? readDate(text, notation, provenOrder([text]));
  return date && instantOf(date, notation);
}

/** A value as a model's number. The column is a name, or an index into the schema. Throws if it cannot hold the value. */
export function encodeValue(encoding: Encoding, column: string | number, value: unknown): number {
  const known = modelledColumn(encoding, column);
  const { text } = cellOf(value);
  const refusal = (fault: string): InputError =>
    new InputError(`Column ${quote(known.name)}: ${quote(text)} ${fault}.`);
  if (known.kind === 'number' || known.kind === 'date') {
    const number =
      known.kind === 'number'
        ? readNumber(text, { ...known.notation, ...(typeof value !== 'string' && { decimal: '.' }) })
        : undefined;
    if (known.kind === 'number' && number && !suitsUnit(number.unit, known.notation))
      throw refusal(`is not in the unit of ${wordFor(known, known.min)}`);
    const read = known.kind === 'date' ? secondsOf(known, text) : number?.value;
    if (read !== undefined) return placed(known, read);
    const state = findState(known, text);
    if (state !== undefined) return pointOfState(known, state);
    if (known.kind === 'number') throw refusal('is not a number');
    throw refusal(`is not a ${needsOrder(text) ? 'clear ' : ''}date such as ${wordFor(known, known.min)}`);
  }
  const index = findLabel(known, text, typeof value === 'string' ? encoding.source.decimal : '.');
  if (index !== undefined) return Math.min(index, known.kept);
  throw refusal(`was never seen in training.\nIts values are ${listOf(known.labels.map((label) => label.text))}`);
}

/** A model's number as a value: a number, a date in the column's spelling, a censored value's text, or a label of the type that it came with. */
export function decodeValue(
  encoding: Encoding,
  column: string | number,
  value: number,
  { round = true }: { readonly round?: boolean } = {},
): number | string | boolean {
  const known = modelledColumn(encoding, column);
  if (known.kind === 'date') return wordFor(known, value, round);
  if (known.kind === 'number') {
    const state = stateAt(known, value);
    if (state) return state.value ?? state.text;
    return round ? roundToGrid(known, value) : pastStates(known, value, -1);
  }
  const cell = spell(known, value, { round, decimal: '.' });
  return cell.type === 'number' || cell.type === 'boolean' ? (valueOfCell(cell) as number | boolean) : cell.text;
}

/** Every value of a category, the commonest first. */
export function categoryLabels(encoding: Encoding, column: string | number): CategoryLabel[] {
  const known = modelledColumn(encoding, column);
  if (!('labels' in known)) throw new InputError(`Column ${quote(known.name)} is a ${known.kind}, not a category.`);
  return known.labels.map(({ text, count }, index) => ({
    label: text,
    level: Math.min(index, known.kept),
    share: index < known.kept ? 1 : count / poolSize(known),
  }));
}
