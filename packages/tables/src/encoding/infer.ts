import { InputError } from '@oade/core';
import { listOf, quote } from '@oade/core/internal';
import { type Note, note } from '../messages.js';
import { Blanks } from '../notation/blanks.js';
import { type DateOrder, needsOrder, provenOrder } from '../notation/date-parser.js';
import type { Cells } from '../table/cells.js';
import { HEAD_ROWS } from '../table/parts.js';
import { partsOf } from '../table/table.js';
import { type TableLike, toTable } from '../table/to-table.js';
import { commonest } from '../tally.js';
import { type ColumnEncoding, type Encoding, KINDS, type Kind } from './encoding.js';
import { withCodes } from './infer-codes.js';
import { inferColumn } from './infer-column.js';
import { withoutTotals } from './read-column.js';
import type { Subject } from './subject.js';

export interface InferOptions {
  /** Overrides the guess for the named columns. */
  readonly kinds?: Readonly<Record<string, Kind>>;
  /** Columns to carry through without modelling them. */
  readonly ignore?: readonly string[];
  /** Whether values that stand far apart from their column, such as -999, are kept out of its averages. True by default. */
  readonly markers?: boolean;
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
  const table = withoutTotals(toTable(input));
  checkOptions(options, table.columns);
  if (table.rowCount === 0) throw new InputError('The table has no rows.');
  const { columns: sources, settings, source } = partsOf(table);
  const kinds = new Map(Object.entries(options.kinds ?? {}));
  const blanks = new Blanks(settings.na);
  const notes: Note[] = [];
  const orderInHeads = (): DateOrder | undefined =>
    commonest(sources.flatMap(({ head }) => provenOrder(textsOf(head)) ?? []));

  const subjects = new Map<string, Subject>();
  const firstGuesses = sources.map((column, index): ColumnEncoding => {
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
      markers: options.markers ?? true,
      dateOrder,
      notes,
    };
    subjects.set(name, subject);
    return { ...inferColumn(subject), ...named };
  });
  const reading = { source, ...(settings.na && { na: [...settings.na] }) };
  const columns = withCodes({ columns: firstGuesses, ...reading }, table, subjects);
  notes.push(...notesOnKinds(columns.filter(({ name }) => !kinds.has(name))));
  return { encoding: { columns, ...reading }, notes };
}
