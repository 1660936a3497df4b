import { InputError, type Schema, type Variable } from '@oade/core';
import { realNumber, validate, wholeNumber } from '@oade/core/internal';
import * as v from 'valibot';
import type { DateNotation } from '../notation/date-notation.js';
import { DATE_ORDERS, type DateOrder } from '../notation/date-parser.js';
import type { NumberNotation } from '../notation/number-notation.js';
import { CELL_TYPES, type Cell, type CellType, isWellFormed } from '../table/cells.js';
import type { TableSource } from '../table/parts.js';
import { remembered, sum } from '../tally.js';

export const KINDS = ['number', 'category', 'date', 'id', 'text', 'constant', 'empty'] as const;
export type Kind = (typeof KINDS)[number];

export const MAX_LEVELS = 256;

/** The values min + k·step up to max, which have at most so many decimals. */
export interface Grid {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly decimals: number;
}

interface Named {
  readonly name: string;
  /** The name as the file had it, where that was empty or repeated. */
  readonly heading?: string;
}

export interface NumberColumn extends Named, Grid {
  readonly kind: 'number';
  readonly notation: NumberNotation;
  readonly type: CellType;
}

/** Its grid is in seconds since 1970 in UTC, or since midnight for times alone. */
export interface DateColumn extends Named, Grid {
  readonly kind: 'date';
  readonly notation: DateNotation;
  readonly type: CellType;
  readonly order?: DateOrder;
}

export interface Label extends Cell {
  readonly count: number;
}

/** When two texts are one label: if they are the same number, the same but for case and spaces, or but for spaces. */
export const MATCHES = ['number', 'folded', 'cased'] as const;
export type Match = (typeof MATCHES)[number];

export interface LabelColumn extends Named {
  readonly kind: 'category' | 'constant';
  /** The commonest first. */
  readonly labels: readonly Label[];
  /** How many labels have a level of their own. The rest share one more. */
  readonly kept: number;
  readonly match: Match;
}

export interface CarriedColumn extends Named {
  readonly kind: 'id' | 'text' | 'empty' | 'ignored';
  /** For ids that are whole numbers: the first that is past them all. */
  readonly next?: number;
}

export type ColumnEncoding = NumberColumn | DateColumn | LabelColumn | CarriedColumn;
export type ModelledColumn = NumberColumn | DateColumn | LabelColumn;

/** How a table's cells become a model's numbers, and back. Plain JSON. */
export interface Encoding {
  /** Every column. Those of the kinds number, date and category are the schema's variables, in this order. */
  readonly columns: readonly ColumnEncoding[];
  /** New rows are written as the training table was. */
  readonly source: TableSource;
  readonly na?: readonly string[];
}

export function isModelled(column: ColumnEncoding): column is ModelledColumn {
  return column.kind === 'number' || column.kind === 'date' || column.kind === 'category';
}

export const modelledColumns = remembered((encoding: Encoding): ModelledColumn[] =>
  encoding.columns.filter(isModelled),
);

export const poolSize = remembered(({ labels, kept }: LabelColumn): number =>
  sum(labels.slice(kept).map((label) => label.count)),
);

function variableOf(column: ModelledColumn): Variable {
  const { name } = column;
  if (column.kind === 'number' || column.kind === 'date') {
    return { type: 'number', name, min: column.min, max: column.max, step: column.step };
  }
  const { labels, kept } = column;
  if (kept === labels.length) return { type: 'category', name, levels: kept };
  return { type: 'category', name, levels: kept + 1, poolShare: labels[kept].count / poolSize(column) };
}

/** What a model must know of the columns. It has no variables if no column can be modelled. */
export function schemaOf(encoding: Encoding): Schema {
  return { variables: modelledColumns(encoding).map(variableOf) };
}

const short = v.pipe(v.string(), v.maxLength(200));
const mark = v.picklist(['.', ',']);
const named = { name: v.string(), heading: v.optional(v.string()) };
const type = v.picklist(CELL_TYPES);
const grid = {
  min: realNumber(),
  max: realNumber(),
  step: realNumber(Number.MIN_VALUE),
  decimals: wholeNumber(0, 400),
};
const label = v.pipe(
  v.object({ text: v.string(), type, count: wholeNumber(1, Number.MAX_SAFE_INTEGER) }),
  v.check((cell) => isWellFormed(cell), 'is not of its stated type'),
);

const COLUMN = v.variant('kind', [
  v.object({
    kind: v.literal('number'),
    ...named,
    ...grid,
    type,
    notation: v.object({
      decimal: mark,
      group: v.pipe(v.string(), v.maxLength(1)),
      prefix: short,
      suffix: short,
      negative: v.picklist(['minus', 'brackets', 'trailing']),
      minDecimals: wholeNumber(0, 20),
      exponent: v.boolean(),
    }),
  }),
  v.object({
    kind: v.literal('date'),
    ...named,
    ...grid,
    type,
    notation: v.object({ pattern: short, offset: wholeNumber(-6100, 6100) }),
    order: v.optional(v.picklist(DATE_ORDERS)),
  }),
  v.object({
    kind: v.picklist(['category', 'constant']),
    ...named,
    labels: v.array(label),
    kept: wholeNumber(1, MAX_LEVELS),
    match: v.picklist(MATCHES),
  }),
  v.object({
    kind: v.picklist(['id', 'text', 'empty', 'ignored']),
    ...named,
    next: v.optional(wholeNumber(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)),
  }),
]);

const ENCODING = v.object({
  columns: v.array(
    v.pipe(
      COLUMN,
      v.check((column) => !('min' in column) || column.min <= column.max, 'has its min above its max'),
      v.check((column) => !('kept' in column) || column.kept <= column.labels.length, 'has too few labels'),
    ),
  ),
  source: v.object({
    format: v.picklist(['csv', 'json', 'jsonl', 'parquet', 'arrow', 'xlsx', 'objects']),
    gzip: v.boolean(),
    header: v.boolean(),
    decimal: mark,
    bom: v.boolean(),
    encoding: v.optional(short),
    separator: v.optional(v.pipe(v.string(), v.length(1))),
    newline: v.optional(v.picklist(['\n', '\r\n'])),
    sheet: v.optional(v.string()),
  }),
  na: v.optional(v.array(v.string())),
});

/** Checks an encoding that comes from a file. */
export function parseEncoding(data: unknown): Encoding {
  const encoding: Encoding = validate('The encoding', ENCODING, data);
  if (new Set(encoding.columns.map((column) => column.name)).size === encoding.columns.length) return encoding;
  throw new InputError('The encoding names a column twice.');
}
