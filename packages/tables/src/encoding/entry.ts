// What a person types into a cell, as its column would write it.
import { InputError } from '@oade/core';
import { quote } from '@oade/core/internal';
import { parseDate } from '../notation/date-parser.js';
import { type NumberNotation, readNumber, unitOf } from '../notation/number-notation.js';
import { parseNumber } from '../notation/number-parser.js';
import type { Cell } from '../table/cells.js';
import type { Column } from '../table/parts.js';
import { partsOf, type Table } from '../table/table.js';
import { cellOf } from '../table/values.js';
import { commonest } from '../tally.js';
import { fixedCellsIn } from '../write/fixed-cells.js';
import { type DateColumn, type Encoding, modelledColumns, type NumberColumn } from './encoding.js';
import { asTyped } from './exact.js';
import { wordsOf } from './identifiers.js';
import { findLabel } from './labels.js';
import { inOwnNotation } from './own-notation.js';
import { dateOrderOf, decimalOf, matchColumns } from './read-column.js';
import { secondsOf } from './single-values.js';
import { spell, wordFor } from './spell.js';
import { findState } from './states.js';

type Refuse = (fault: string) => InputError;

/** A column of shares, such as a spreadsheet shows as percentages, stays within this. */
const MOST_SHARE = 2;

function isAmbiguous(text: string, { decimal, group }: NumberNotation): boolean {
  const other = decimal === '.' ? ',' : '.';
  return group !== other && text.includes(other) && parseNumber(text, '.')?.value !== parseNumber(text, ',')?.value;
}

function numberOf(own: NumberColumn, text: string, refuse: Refuse): number {
  const { notation, name, min, max } = own;
  const read = readNumber(text, notation);
  const example = wordFor(own, max);
  if (!read) throw refuse(`is not a number such as ${example}`);
  if (isAmbiguous(text, notation)) throw refuse(`could be either of two numbers. Write it as in ${example}`);
  const unit = unitOf(notation);
  if (read.unit === '' || read.unit === unit) return read.value;
  if (unit === '' && read.unit === '%' && Math.max(-min, max) <= MOST_SHARE)
    return Number((read.value / 100).toPrecision(14));
  const isInName = /\p{L}/u.test(read.unit)
    ? wordsOf(name)
        .split(/[\s()[\],]+/)
        .includes(read.unit.toLowerCase())
    : name.includes(read.unit);
  if (unit === '' && isInName) return read.value;
  throw refuse(`has a unit that the column lacks. Write it as in ${example}`);
}

function dateCell(own: DateColumn, text: string, decimal: '.' | ',', refuse: Refuse): Cell {
  const seconds = secondsOf(own, text);
  const example = wordFor(own, own.max);
  if (seconds === undefined) throw refuse(`is not a date such as ${example}`);
  const cell = spell(own, seconds, { round: false, decimal });
  if (secondsOf(own, cell.text) !== seconds)
    throw refuse(`says more than the column can hold. Write it as in ${example}`);
  return cell;
}

/** For a column without a notation: in the type that its other cells have. */
function likeOthers({ head }: Column, text: string, refuse: Refuse): Cell {
  const given = [...head.texts().keys()].filter((row) => !head.isEmpty(row));
  const type = commonest(given.map((row) => head.type(row)));
  if (type === 'boolean') {
    if (!/^(true|false)$/i.test(text)) throw refuse('is neither true nor false');
    return { text: text.toLowerCase(), type };
  }
  if (type === 'number' || type === 'bigint') {
    if (!(type === 'bigint' ? /^-?\d+$/ : /^-?\d+(\.\d+)?$/).test(text))
      throw refuse('is not a number like the others');
    return { text, type };
  }
  if (type === 'date' && !parseDate(text)) throw refuse(`is not a date such as ${head.text(given[0])}`);
  if (type === 'json') throw refuse('cannot stand among nested values');
  return { text, type: type ?? 'string' };
}

/**
 * The cell for a text that was typed into a table, in its column's notation and type. A category may be a new one. Throws an
 * `InputError` where the text could be misread, or would not reach the file.
 */
export async function readEntry(
  encoding: Encoding,
  table: Table,
  row: number,
  name: string,
  typed: string,
): Promise<Cell> {
  const text = typed.trim();
  const parts = partsOf(table.select([name]));
  const [column] = parts.columns;
  const refuse: Refuse = (fault) => new InputError(`Column ${quote(name)}: ${quote(text)} ${fault}.`);
  if ((await fixedCellsIn(table))(row, name))
    throw new InputError('This cell is a formula, or is merged with another. Change it in the workbook.');
  if (text === '') return cellOf(null);
  const matched = matchColumns(encoding, partsOf(table));
  const index = modelledColumns(encoding).findIndex((each) => matched.get(each.name) === column);
  if (index < 0) return likeOthers(column, text, refuse);
  const [stated, known] = [encoding, asTyped(encoding)].map((each) => modelledColumns(each)[index]);
  if ('step' in stated && findState(stated, text) !== undefined) return { text, type: 'string' };
  const [own, decimal] = [inOwnNotation(known, column, parts, encoding), decimalOf(known, column, parts, encoding)];
  if (own.kind === 'number') return spell(own, numberOf(own, text, refuse), { round: false, decimal });
  if (own.kind === 'date') return dateCell({ ...own, order: dateOrderOf(own, column, parts) }, text, decimal, refuse);
  const label = findLabel(own, text, decimal);
  return likeOthers(column, label === undefined ? text : spell(own, label, { round: false, decimal }).text, refuse);
}
