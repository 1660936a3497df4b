import { InputError } from '@oade/core';
import { listOf, type Note, note, quote } from '../messages.js';
import { Blanks } from '../notation/blanks.js';
import { dateNotationOf, isTimeOnly, tickOf } from '../notation/date-notation.js';
import { type DateOrder, looksLikeDate, needsOrder, provenOrder } from '../notation/date-parser.js';
import { notationOf, unitOf } from '../notation/number-notation.js';
import { type DecimalMark, hasCodes, parseNumber } from '../notation/number-parser.js';
import type { Cells, CellType } from '../table/cells.js';
import { type Column, HEAD_ROWS } from '../table/parts.js';
import { partsOf } from '../table/table.js';
import { type TableLike, toTable } from '../table/to-table.js';
import { commonest, countOf } from '../tally.js';
import { type ColumnEncoding, type Encoding, KINDS, type Kind } from './encoding.js';
import { gridOf, rangeOf, sampleOf } from './grid.js';
import { kindOfWords, numbersAreIds, type Place } from './identifiers.js';
import { inferLabels } from './infer-labels.js';
import { type Scan, scanDates, scanNumbers, unsettledOrder } from './scan.js';

export interface InferOptions {
  /** Overrides the guess for the named columns. */
  readonly kinds?: Readonly<Record<string, Kind>>;
  /** Columns to carry through without modelling them. */
  readonly ignore?: readonly string[];
}

/** A column, and all that bears on its kind. */
interface Subject {
  readonly column: Column;
  readonly place: Place;
  readonly decimal: DecimalMark;
  readonly blanks: Blanks;
  /** Some cells that are not blank, from the whole length of the column. */
  readonly examples: readonly string[];
  readonly type: CellType;
  readonly forced?: Kind;
  readonly dateOrder: () => DateOrder | undefined;
  readonly notes: Note[];
}

function exampleRows(cells: Cells, blanks: Blanks): number[] {
  const rows: number[] = [];
  const stride = Math.ceil(cells.length / HEAD_ROWS);
  for (let start = 0; start < cells.length; start += stride) {
    const end = Math.min(start + stride, cells.length);
    let row = start;
    while (row < end && (cells.isEmpty(row) || blanks.amongNumbers(cells.text(row)))) row++;
    if (row < end) rows.push(row);
  }
  return rows;
}

/** Whether the unreadable cells are slips, and not categories such as "5+" among 1 to 4. */
function straysAreSlips({ values, strays }: Scan, cells: Cells): boolean {
  if (strays.length === 0) return true;
  const readable = sampleOf(values, values.length);
  if (readable.length <= strays.length) return false;
  const words = new Set(strays.slice(0, 5000).map((row) => cells.text(row))).size;
  const numbers = new Set(sampleOf(readable)).size;
  const repeated = strays.length > 2 * words;
  if (numbers <= 10 && repeated) return false;
  return strays.length <= Math.max(1, readable.length / 10) || numbers >= 10 * words;
}

function asLabels(subject: Subject, ofNumbers: boolean): ColumnEncoding {
  const { column: source, decimal, blanks, forced, notes } = subject;
  const { column, notes: labelNotes } = inferLabels(source, decimal, blanks, ofNumbers);
  const { name, labels } = column;
  if (labels.length === 0) return { kind: 'empty', name };
  if (forced === 'constant') return { ...column, kind: 'constant', labels: labels.slice(0, 1), kept: 1 };
  if (labels.length === 1 && !forced) return { ...column, kind: 'constant' };
  const kind = forced || ofNumbers ? 'category' : kindOfWords(labels, subject.place.heading);
  if (kind !== 'category') return { kind, name };
  notes.push(...labelNotes);
  return column;
}

function asId({ column: { name, cells }, decimal, blanks }: Subject): ColumnEncoding {
  const { values, strays } = scanNumbers(cells, decimal, '', blanks);
  const next = rangeOf(values).max + 1;
  return { kind: 'id', name, ...(strays.length === 0 && Number.isSafeInteger(2 * next) && { next: Math.ceil(next) }) };
}

function asNumbers(subject: Subject): ColumnEncoding | undefined {
  const { column, decimal, blanks, examples, forced, type } = subject;
  const numbers = examples.flatMap((text) => parseNumber(text, decimal) ?? []);
  if (!forced && (2 * numbers.length <= examples.length || hasCodes(column.cells))) return undefined;
  const notation = notationOf(numbers, decimal);
  const scan = scanNumbers(column.cells, decimal, unitOf(notation), blanks);
  const { min, max } = rangeOf(scan.values);
  if (min > max) return undefined;
  if (!forced) {
    if (!straysAreSlips(scan, column.cells)) return undefined;
    const binary = min === 0 && max === 1 && !scan.values.some((value) => value > 0 && value < 1);
    if (scan.strays.length === 0 && (binary || min === max)) return asLabels(subject, true);
    if (numbersAreIds(scan.values, subject.place)) return asId(subject);
  }
  return { kind: 'number', name: column.name, ...gridOf(scan.values), notation, type };
}

function asDates(subject: Subject): ColumnEncoding | undefined {
  const { column, blanks, examples, forced, type } = subject;
  const { name, cells } = column;
  if (!forced && 2 * countOf(examples, looksLikeDate) <= examples.length) return undefined;
  const isConstant = new Set(examples).size === 1 && asLabels({ ...subject, notes: [] }, false).kind === 'constant';
  if (isConstant && !forced) return undefined;
  const unsure = examples.find(needsOrder);
  const order = subject.dateOrder();
  if (unsure && !order) throw unsettledOrder(name, unsure);
  const notation = dateNotationOf(examples, order);
  if (!notation) return undefined;
  const scan = scanDates(cells, name, order, isTimeOnly(notation), blanks);
  if (!forced && !straysAreSlips(scan, cells)) return undefined;
  if (unsure && order) {
    const first = { dmy: 'day', mdy: 'month', ymd: 'year' }[order];
    subject.notes.push(note(`Column ${quote(name)}: dates are read with the ${first} first.`, '--date-order'));
  }
  return { kind: 'date', name, ...gridOf(scan.values, tickOf(notation)), notation, type, ...(order && { order }) };
}

function inferColumn(subject: Subject): ColumnEncoding {
  const { forced, examples, column } = subject;
  const { name } = column;
  if (forced === 'id') return asId(subject);
  if (forced === 'text' || forced === 'empty') return { kind: forced, name };
  if (forced === 'category' || forced === 'constant' || examples.length === 0) return asLabels(subject, false);
  if (!forced) return asNumbers(subject) ?? asDates(subject) ?? asLabels(subject, false);
  const found = forced === 'number' ? asNumbers(subject) : asDates(subject);
  if (found) return found;
  throw new InputError(`Column ${quote(name)} cannot be of the kind ${forced}: it holds ${listOf(examples, 3)}.`);
}

function checkOptions({ kinds = {}, ignore = [] }: InferOptions, names: readonly string[]): void {
  const unknown = [...Object.keys(kinds), ...ignore].find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new InputError(`There is no column ${quote(unknown)}. The columns are ${listOf(names)}.`);
  }
  const wrong = Object.values(kinds).find((kind) => !KINDS.includes(kind));
  if (wrong !== undefined) throw new InputError(`There is no kind ${quote(String(wrong))}. Use ${KINDS.join(', ')}.`);
}

function notesOnKinds(columns: readonly ColumnEncoding[]): Note[] {
  const remarks = {
    id: 'Taken for identifiers, and carried through without being modelled',
    text: 'Taken for free text, and carried through without being modelled',
    empty: 'Empty, and left so',
  };
  return Object.entries(remarks).flatMap(([kind, remark]) => {
    const names = columns.filter((column) => column.kind === kind).map(({ name }) => name);
    return names.length === 0 ? [] : note(`${remark}: ${listOf(names)}.`, kind === 'empty' ? undefined : '--kind');
  });
}

function* textsOf(cells: Cells): Iterable<string> {
  for (let row = 0; row < cells.length; row++) yield cells.text(row);
}

/** Decides each column's kind, grid and notation. Stray cells are reported by `encodeRows`. */
export function inferEncoding(input: TableLike, options: InferOptions = {}): { encoding: Encoding; notes: Note[] } {
  const table = toTable(input);
  checkOptions(options, table.columns);
  if (table.rowCount === 0) throw new InputError('The table has no rows.');
  const { columns: sources, settings, source } = partsOf(table);
  const kinds = new Map(Object.entries(options.kinds ?? {}));
  const blanks = new Blanks(settings.na);
  const notes: Note[] = [];
  const orderInHeads = (): DateOrder | undefined =>
    commonest(sources.flatMap(({ head }) => provenOrder(textsOf(head)) ?? []));

  const columns = sources.map((column, index): ColumnEncoding => {
    const { name, heading, cells } = column;
    const named = heading === name ? {} : { heading };
    if (options.ignore?.includes(name)) return { kind: 'ignored', name, ...named };
    const rows = exampleRows(cells, blanks);
    const examples = rows.map((row) => cells.text(row));
    const dateOrder = (): DateOrder | undefined =>
      settings.dateOrder ?? (examples.some(needsOrder) ? (provenOrder(textsOf(cells)) ?? orderInHeads()) : undefined);
    const subject: Subject = {
      column,
      place: { heading, index, hasHeader: source.header },
      decimal: column.decimal ?? source.decimal,
      blanks,
      examples,
      type: commonest(rows.map((row) => cells.type(row))) ?? 'text',
      forced: kinds.get(name),
      dateOrder,
      notes,
    };
    return { ...inferColumn(subject), ...named };
  });
  notes.push(...notesOnKinds(columns.filter(({ name }) => !kinds.has(name))));
  return { encoding: { columns, source, ...(settings.na && { na: [...settings.na] }) }, notes };
}
