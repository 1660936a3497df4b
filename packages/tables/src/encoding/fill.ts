import { InputError, Random, type Rows } from '@oade/core';
import { standIn } from '../people/stand-ins.js';
import { loadWords, type Words, wordsAtHand } from '../people/words.js';
import { type Cell, CellsBuilder } from '../table/cells.js';
import { type Column, HEAD_ROWS, skippedRows } from '../table/parts.js';
import { replaceCells } from '../table/replace-cells.js';
import { partsOf, Table } from '../table/table.js';
import { type TableLike, toTable } from '../table/to-table.js';
import { cellOf } from '../table/values.js';
import {
  type ColumnEncoding,
  type Encoding,
  isModelled,
  type Label,
  type Levels,
  type ModelledColumn,
  modelledColumns,
} from './encoding.js';
import { keyAt } from './keys.js';
import { findLabel } from './labels.js';
import { inOwnNotation } from './own-notation.js';
import { decimalOf, matchColumns, readColumn } from './read-column.js';
import { spell } from './spell.js';
import { findState } from './states.js';

/** One stream for all rows, or a stream for each index into the rows, which makes a row independent of its batch. */
type Randomness = Random | ((row: number) => Random);

export interface FillOptions {
  /** Whether numbers are put on their column's grid, within its range. True by default. */
  readonly round?: boolean;
  /** Draws a pooled level's value, and stand-ins. Without it, the pool's commonest value is taken. */
  readonly random?: Randomness;
}

export interface DecodeOptions extends FillOptions {
  /** How many rows came before these. New identifiers count on from there. */
  readonly firstRow?: number;
  /** The categories that were asked for. A pooled level does not tell which of its values was. */
  readonly given?: Readonly<Record<string, unknown>>;
  /** @internal For each row, the number of its group, whose rows share their key and their stand-ins. */
  readonly groups?: { readonly key: string; readonly numbers: ArrayLike<number>; readonly seed: number };
}

function streamsOf(random?: Randomness): (row: number) => (() => Random) | undefined {
  if (typeof random !== 'function') return () => random && (() => random);
  const streams: Random[] = [];
  return (row) => () => (streams[row] ??= random(row));
}

function variableIndices(encoding: Encoding, { count, width }: Rows, rowCount = count): Map<ColumnEncoding, number> {
  const modelled = modelledColumns(encoding);
  if (count === rowCount && width === modelled.length) return new Map(modelled.map((column, j) => [column, j]));
  throw new InputError(`Expected ${rowCount} rows of ${modelled.length} values, not ${count} of ${width}.`);
}

/** The table with each blank of the columns that can be filled replaced. `fillerOf` may leave one, with `undefined`. */
function replaceBlanks(
  encoding: Encoding,
  table: Table,
  fillerOf: (known: ModelledColumn, column: Column) => (row: number) => Cell | undefined,
): Table {
  const parts = partsOf(table);
  const matched = matchColumns(encoding, parts);

  function fill(known: ModelledColumn, column: Column): Column {
    const { values, strays } = readColumn(known, column, parts, encoding);
    for (const row of [...strays, ...skippedRows(parts, column)]) values[row] = 0;
    if (!values.includes(Number.NaN)) return column;
    const filler = fillerOf(known, column);
    const builder = new CellsBuilder(values.length);
    for (let row = 0; row < values.length; row++) {
      const cell = Number.isNaN(values[row]) ? filler(row) : undefined;
      if (cell) builder.pushCell(cell);
      else builder.pushFrom(column.cells, row);
    }
    return { ...column, decimal: decimalOf(known, column, parts, encoding), cells: builder.build() };
  }

  const filled = new Map<Column, Column>();
  for (const known of encoding.columns) {
    const column = matched.get(known.name);
    if (column && ('labels' in known || 'step' in known)) filled.set(column, fill(known, column));
  }
  return new Table({ ...parts, columns: parts.columns.map((column) => filled.get(column) ?? column) });
}

/** The table with its blanks filled from a model's rows. Every other cell stays as it was typed. */
export function fillBlanks(encoding: Encoding, input: TableLike, rows: Rows, options: FillOptions = {}): Table {
  const table = toTable(input);
  const parts = partsOf(table);
  const indices = variableIndices(encoding, rows, table.rowCount);
  const streamOf = streamsOf(options.random);
  const { round = true } = options;
  return replaceBlanks(encoding, table, (known, column) => {
    const own = inOwnNotation(known, column, parts, encoding);
    const decimal = decimalOf(known, column, parts, encoding);
    const j = indices.get(known);
    return (row) => {
      const value = j === undefined ? 0 : rows.values[row * rows.width + j];
      return Number.isNaN(value) ? undefined : spell(own, value, { round, decimal, random: streamOf(row) });
    };
  });
}

/** The table with every blank that `fillBlanks` would fill spelled as `text` in CSV, and as null in typed formats. */
export function markBlanks(encoding: Encoding, input: TableLike, text: string): Table {
  return replaceBlanks(encoding, toTable(input), () => () => ({ text, type: 'null' }));
}

/** The table with some cells emptied: for each column that is named, those in the given rows. */
export function emptyCells(table: Table, rowsOf: ReadonlyMap<string, ReadonlySet<number>>): Table {
  const cell = cellOf(null);
  return replaceCells(
    table,
    [...rowsOf].flatMap(([column, rows]) => [...rows].map((row) => ({ row, column, cell }))),
  );
}

const hasPeople = ({ columns }: Encoding): boolean => columns.some(({ kind }) => kind === 'personal');

/**
 * New rows as a table with the training table's columns. Identifiers are new, personal values are stand-ins, and free
 * text is left empty.
 */
export function decodeRows(encoding: Encoding, rows: Rows, options: DecodeOptions = {}): Table {
  return decode(encoding, rows, options, hasPeople(encoding) ? wordsAtHand() : undefined);
}

/** As `decodeRows`, with stand-ins from a larger stock of names, which is loaded if it is needed. */
export async function decodeSample(encoding: Encoding, rows: Rows, options: DecodeOptions): Promise<Table> {
  return decode(encoding, rows, options, hasPeople(encoding) ? await loadWords() : undefined);
}

function newKey(column: ColumnEncoding, index: number): Cell {
  if ('pattern' in column && column.pattern) return cellOf(keyAt(column.pattern, index));
  const next = 'next' in column ? column.next : column.kind === 'number' ? Math.floor(column.max) + 1 : undefined;
  return cellOf(next === undefined ? `synthetic-${index + 1}` : next + index);
}

function decode(encoding: Encoding, rows: Rows, options: DecodeOptions, words?: Words): Table {
  const indices = variableIndices(encoding, rows);
  const { round = true, firstRow = 0, given = {}, groups } = options;
  const { source, na } = encoding;
  const streamOf = streamsOf(options.random);
  const personal = encoding.columns.filter((column) => column.kind === 'personal');
  const standIns = Array.from({ length: rows.count }, (_, row) => {
    if (!words) return undefined;
    if (groups) return personal.map(standIn(words, new Random(groups.seed, groups.numbers[row]), groups.numbers[row]));
    return personal.map(standIn(words, streamOf(row)?.() ?? new Random(firstRow + row), firstRow + row));
  });

  function cellAt(column: ColumnEncoding, row: number): Cell {
    if (column.kind === 'personal') return standIns[row]?.[personal.indexOf(column)] as Cell;
    if (column.name === groups?.key) return newKey(column, groups.numbers[row]);
    if (column.kind === 'id') return newKey(column, firstRow + row);
    if (!('labels' in column || 'step' in column)) return cellOf(null);
    const j = indices.get(column);
    const value = j === undefined ? 0 : rows.values[row * rows.width + j];
    if (Number.isNaN(value)) return cellOf(null);
    return spell(column, value, { round, decimal: source.decimal, random: streamOf(row) });
  }

  /** The column with the asked-for value alone in its pool. */
  function narrowed(column: ColumnEncoding): ColumnEncoding {
    if (!isModelled(column) || !Object.hasOwn(given, column.name)) return column;
    const { text } = cellOf(given[column.name]);
    const only = <T extends Label>({ labels, kept }: Levels<T>, index = 0): T[] =>
      index < kept ? [...labels] : [...labels.slice(0, kept), labels[index]];
    const narrow: ModelledColumn =
      'labels' in column
        ? { ...column, labels: only(column, findLabel(column, text)) }
        : {
            ...column,
            states: column.states && {
              ...column.states,
              labels: only(column.states, findState(column, Number(text)) ?? findState(column, text)),
            },
          };
    indices.set(narrow, indices.get(column) as number);
    return narrow;
  }

  const columns = encoding.columns.map(narrowed).map((column): Column => {
    const { name, heading = name } = column;
    const builder = new CellsBuilder(rows.count);
    for (let row = 0; row < rows.count; row++) builder.pushCell(cellAt(column, row));
    const cells = builder.build();
    const decimal = column.kind === 'number' ? column.notation.decimal : source.decimal;
    return { name, heading, cells, head: cells.slice(0, HEAD_ROWS), decimal };
  });
  return new Table({ columns, source, settings: { na }, notes: [], firstRow });
}
