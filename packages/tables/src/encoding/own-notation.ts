import { dateNotationOf, isTimeOnly, tickOf } from '../notation/date-notation.js';
import { serialNotationOf } from '../notation/date-numbers.js';
import { parseDate } from '../notation/date-parser.js';
import { notationOf, suitsUnit, unitOf, withDecimalMark } from '../notation/number-notation.js';
import { isInZone } from '../notation/zones.js';
import { CELL_TYPES, type Cells, type CellType } from '../table/cells.js';
import type { Column, TableParts } from '../table/parts.js';
import { commonest, remembered } from '../tally.js';
import type { Encoding, LabelColumn, ModelledColumn } from './encoding.js';
import { blanksOf, dateOrderOf, decimalOf } from './read-column.js';
import { ordinaryTexts } from './states.js';

function typeOfGiven(head: Cells, rows: readonly number[]): CellType {
  return commonest(rows.map((row) => head.type(row))) ?? 'text';
}

/** A model of a CSV file knows `TRUE` as a word, which a column of booleans cannot hold. */
function withOwnBooleans(known: LabelColumn, head: Cells): LabelColumn {
  const typed = head.types?.includes(CELL_TYPES.indexOf('boolean'));
  if (!typed || !known.labels.every(({ text }) => /^(true|false)$/i.test(text))) return known;
  return {
    ...known,
    labels: known.labels.map(({ text, count }) => ({ text: text.toLowerCase(), type: 'boolean', count })),
  };
}

function findOwnNotation(known: ModelledColumn, column: Column, parts: TableParts, encoding: Encoding): ModelledColumn {
  const { head } = column;
  if (known.kind !== 'number' && known.kind !== 'date') return withOwnBooleans(known, head);
  const blanks = blanksOf(encoding, parts);
  const texts = head.texts();
  const rows = [...texts.keys()].filter((row) => !blanks.amongNumbers(texts[row]));
  const examples = rows.map((row) => texts[row]);
  const fallback = parts.source.format === 'csv' ? 'text' : known.type === 'text' ? known.kind : known.type;
  const type = rows.length > 0 ? typeOfGiven(head, rows) : fallback;
  if (known.kind === 'date') {
    if (known.notation.serial && serialNotationOf(examples)) return { ...known, type };
    const own = dateNotationOf(examples, dateOrderOf(known, column, parts));
    const suits =
      own &&
      isTimeOnly(own) === isTimeOnly(known.notation) &&
      tickOf(own) <= Math.max(known.step, tickOf(known.notation));
    if (!suits) return { ...known, type };
    // The first rows may lie in one season, or under 24 hours.
    const { zone, duration } = known.notation;
    const inZone = zone && examples.every((text) => isInZone(parseDate(text, known.order), zone));
    // Dates without a zone are read in the column's, and so must be written in it.
    const isLocal = type !== 'date' && !examples.some((text) => parseDate(text, known.order)?.zoned);
    const place = { ...((inZone || isLocal) && zone && { zone }), ...(isLocal && { offset: known.notation.offset }) };
    return { ...known, type, notation: { ...(duration && { duration }), ...own, ...place } };
  }
  const decimal = decimalOf(known, column, parts, encoding);
  const own = notationOf(ordinaryTexts(examples, known, decimal), decimal);
  const isShortened = known.notation.magnitudes && examples.some((text) => /[a-z]$/i.test(text));
  const suits = own && (own.magnitudes || !isShortened) && suitsUnit(unitOf(own), known.notation);
  return { ...known, type, notation: suits ? own : withDecimalMark(known.notation, decimal) };
}

// Every chunk of a source shares its heads, so a column's notation is found once.
const notationsOf = remembered((_head: Cells) => new WeakMap<ModelledColumn, ModelledColumn>());

/** The column as this table writes it, which need not be as the training table did. */
export function inOwnNotation(
  known: ModelledColumn,
  column: Column,
  parts: TableParts,
  encoding: Encoding,
): ModelledColumn {
  const found = notationsOf(column.head);
  const own = found.get(known) ?? findOwnNotation(known, column, parts, encoding);
  found.set(known, own);
  return own;
}
