import { InputError } from '@oade/core';
import { checkLimit } from '../limits.js';
import { reasonOf } from '../messages.js';
import { Blanks, naIsCode } from '../notation/blanks.js';
import { areSpelledAsCodes } from '../notation/code-spellings.js';
import { parseDate } from '../notation/date-parser.js';
import { magnitudesOf, parseShortened } from '../notation/magnitudes.js';
import { type DecimalMark, isCode, parseNumber, plainNumberAt } from '../notation/number-parser.js';
import { countOf, remembered } from '../tally.js';
import type { Cell, Cells } from './cells.js';
import type { Column, TableParts } from './parts.js';

/** An instant in ISO 8601, without the parts that are zero. */
function isoText(date: Date): string {
  return date.toISOString().replace('.000Z', 'Z').replace('T00:00:00Z', '');
}

function jsonText(value: unknown): string {
  const depths = new Map<unknown, number>();
  try {
    return JSON.stringify(value, function (this: unknown, _, inner: unknown): unknown {
      if (typeof inner === 'bigint') return Number.isSafeInteger(Number(inner)) ? Number(inner) : String(inner);
      if (typeof inner !== 'object' || inner === null) return inner;
      const depth = (depths.get(this) ?? 0) + 1;
      checkLimit('nesting', depth, 'A cell');
      const plain = ArrayBuffer.isView(inner) ? Array.from(inner as Uint8Array) : inner;
      depths.set(plain, depth);
      return plain;
    });
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`A cell cannot be kept as JSON: ${reasonOf(error)}.`);
  }
}

/** The cell that holds a JavaScript value. */
export function cellOf(value: unknown, decimal: DecimalMark = '.'): Cell {
  if (typeof value === 'string') return { text: value, type: 'string' };
  if (typeof value === 'number' && !Number.isNaN(value)) {
    return { text: decimal === '.' ? String(value) : String(value).replace('.', decimal), type: 'number' };
  }
  if (typeof value === 'boolean') return { text: String(value), type: 'boolean' };
  if (typeof value === 'bigint') return { text: String(value), type: 'bigint' };
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? cellOf(null) : { text: isoText(value), type: 'date' };
  if (typeof value === 'object' && value !== null) return { text: jsonText(value) ?? 'null', type: 'json' };
  return { text: '', type: 'null' };
}

/** Whether a column without types holds numbers, and not words or codes of which some look like numbers. */
const holdsNumbers = remembered((head: Cells): boolean => {
  const blanks = new Blanks();
  const texts = head.texts().filter((text) => !blanks.amongNumbers(text));
  const words = countOf(texts, (text) => parseNumber(text, '.') === undefined);
  const areFewWords = words <= Math.max(texts.length > 2 ? 1 : 0, texts.length / 10);
  return areFewWords && !texts.some(isCode) && !areSpelledAsCodes(texts);
});

const isShortened = remembered((head: Cells): boolean => magnitudesOf(head.texts().filter(Boolean), '.') !== undefined);

const holdsCodeNa = remembered((head: Cells): boolean => naIsCode(head.texts()));

/**
 * Reads a column's cells as JavaScript values. `dropUnits` turns `$5` into 5: right for a program, but a file that is
 * written would lose the unit.
 */
export function valueReader(
  { settings, source }: TableParts,
  { cells, head, decimal = source.decimal }: Column,
  { dropUnits }: { dropUnits: boolean },
): (row: number) => unknown {
  const blanks = new Blanks(settings.na);

  function untypedValue(row: number): unknown {
    const text = cells.text(row);
    if (!holdsNumbers(head))
      return blanks.has(text) && !(text === 'NA' && !settings.na && holdsCodeNa(head)) ? null : text;
    if (blanks.amongNumbers(text)) return null;
    if (isCode(text)) return text;
    const plain = plainNumberAt(cells, row, decimal);
    if (!Number.isNaN(plain)) return plain;
    const number = dropUnits && isShortened(head) ? parseShortened(text, decimal) : parseNumber(text, decimal);
    return number && (dropUnits || number.unit === '') ? number.value : text;
  }

  return (row) => {
    const type = cells.type(row);
    return type === 'text' ? untypedValue(row) : valueOfCell({ text: cells.text(row), type });
  };
}

/** The JavaScript value of a cell that has a type. */
export function valueOfCell({ text, type }: Cell): unknown {
  switch (type) {
    case 'number':
      return Number(text.replace(',', '.'));
    case 'bigint':
      return BigInt(text);
    case 'boolean':
      return text === 'true';
    case 'date': {
      const date = parseDate(text);
      return date ? new Date(Math.round(date.seconds * 1000)) : text;
    }
    case 'json':
      return JSON.parse(text);
    case 'null':
    case 'absent':
      return null;
    default:
      return text;
  }
}
