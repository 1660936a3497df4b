import type { Random } from '@oade/core';
import { quote } from '../messages.js';
import { spellDate } from '../notation/date-notation.js';
import { plainNotation, spellNumber } from '../notation/number-notation.js';
import type { DecimalMark } from '../notation/number-parser.js';
import type { Cell } from '../table/cells.js';
import type { ModelledColumn, NumberColumn } from './encoding.js';
import { roundToGrid } from './grid.js';
import { labelOfLevel } from './labels.js';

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
  const bare = !notation.group && !notation.prefix && !notation.suffix && notation.negative === 'minus';
  return { text, type: bare && type === 'text' ? 'number' : type };
}

/** The cell for one of a model's values. */
export function spell(column: ModelledColumn, value: number, { round, decimal, random }: Spelling): Cell {
  if (Number.isFinite(value)) {
    if (column.kind === 'number') return numberCell(column, round ? roundToGrid(column, value) : value);
    if (column.kind === 'date') {
      const text = spellDate(round ? roundToGrid(column, value) : value, column.notation);
      return { text, type: column.type === 'date' ? 'date' : 'string' };
    }
    const label = labelOfLevel(column, value, random);
    if (label)
      return { text: column.match === 'number' ? label.text.replace('.', decimal) : label.text, type: label.type };
  }
  throw new RangeError(`Column ${quote(column.name)} cannot hold the value ${value}.`);
}
