import type { Random } from '@oade/core';
import { quote } from '@oade/core/internal';
import { spellDate } from '../notation/date-notation.js';
import { serialOf } from '../notation/date-numbers.js';
import { plainNotation, readNumber, spellNumber } from '../notation/number-notation.js';
import type { DecimalMark } from '../notation/number-parser.js';
import type { Cell } from '../table/cells.js';
import type { DateColumn, ModelledColumn, NumberColumn } from './encoding.js';
import { roundToGrid } from './grid.js';
import { labelOfLevel } from './labels.js';
import { pastStates, stateAt } from './states.js';

export interface Spelling {
  readonly round: boolean;
  /** For labels that are numbers. A number column's own notation has its mark. */
  readonly decimal: DecimalMark;
  readonly random?: () => Random;
}

function numberCell({ notation, type }: NumberColumn, value: number): Cell {
  if (type === 'bigint' && Number.isInteger(value)) return { text: String(BigInt(value)), type };
  if (type !== 'text' && type !== 'string') return { text: spellNumber(value, plainNotation('.')), type: 'number' };
  const text = spellNumber(value, notation);
  const bare =
    !notation.magnitudes && !notation.group && !notation.prefix && !notation.suffix && notation.negative === 'minus';
  return { text, type: bare && type === 'text' ? 'number' : type };
}

function dateCell({ notation, type }: DateColumn, seconds: number, decimal: DecimalMark): Cell {
  const text = notation.serial ? spellNumber(serialOf(seconds), plainNotation(decimal)) : spellDate(seconds, notation);
  const isNumber = type !== 'string' && type !== 'date' && (notation.serial || /^\d+$/.test(text));
  return { text, type: isNumber ? 'number' : type === 'date' ? 'date' : 'string' };
}

function measuredCell(column: NumberColumn | DateColumn, value: number, { round, decimal, random }: Spelling): Cell {
  const cellAt = (at: number): Cell =>
    column.kind === 'number' ? numberCell(column, at) : dateCell(column, at, decimal);
  const state = stateAt(column, value, random);
  if (!state) return cellAt(round ? roundToGrid(column, value) : pastStates(column, value, -1));
  if (state.value === undefined) return { text: state.text, type: state.type };
  // A marker stays as it was typed, unless this table would not read it so.
  const cell = cellAt(state.value);
  const readsSo =
    column.kind === 'number' &&
    readNumber(state.text, column.notation)?.provenMark !== (column.notation.decimal === '.' ? ',' : '.');
  return readsSo && column.type === 'text' ? { ...cell, text: state.text } : cell;
}

/** The cell for one of a model's values. */
export function spell(column: ModelledColumn, value: number, spelling: Spelling): Cell {
  if (Number.isFinite(value)) {
    if (column.kind === 'number' || column.kind === 'date') return measuredCell(column, value, spelling);
    const label = labelOfLevel(column, value, spelling.random);
    if (label)
      return {
        text: column.match === 'number' ? label.text.replace('.', spelling.decimal) : label.text,
        type: label.type,
      };
  }
  throw new RangeError(`Column ${quote(column.name)} cannot hold the value ${value}.`);
}

/** A number or date for a person to read: as its column writes it, but a date and never a count of days. */
export function wordFor(column: NumberColumn | DateColumn, value: number, round = false): string {
  const readable =
    column.kind === 'date' && column.notation.serial
      ? { ...column, notation: { ...column.notation, serial: false } }
      : column;
  return spell(readable, value, { round, decimal: '.' }).text;
}
