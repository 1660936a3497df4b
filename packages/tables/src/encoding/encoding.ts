import type { NumberVariable, Schema, StatePlace, Variable } from '@oade/core';
import type { DateNotation } from '../notation/date-notation.js';
import type { DateOrder } from '../notation/date-parser.js';
import type { NumberNotation } from '../notation/number-notation.js';
import type { Cell, CellType } from '../table/cells.js';
import type { TableSource } from '../table/parts.js';
import { remembered, sum } from '../tally.js';

export const KINDS = ['number', 'category', 'date', 'id', 'personal', 'text', 'constant', 'empty'] as const;
export type Kind = (typeof KINDS)[number];

export const MAX_LEVELS = 256;
export const MAX_STATES = 8;
export const MAX_FORMS = 12;
export const MAX_PATTERN = 1200;
export const MAX_KEY_LENGTH = 100;

/** The values min + k·step up to max, which have at most so many decimals. */
export interface Grid {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly decimals: number;
  /** @internal Set where a rule may give a value past the range, or a multiple of this unit between the points. */
  readonly unit?: number;
}

interface Named {
  readonly name: string;
  /** The name as the file had it, where that was empty or repeated. */
  readonly heading?: string;
}

/** A marker such as -999, a lone wild value, or a censored one such as `<5`. */
export interface State extends Label {
  readonly place: StatePlace;
  /** What it reads as, unless it is censored or a word: a number, or a date's seconds. */
  readonly value?: number;
}

/** Values that have a level each, up to `kept` of them. The rest share one more. */
export interface Levels<T extends Label = Label> {
  /** The commonest first. */
  readonly labels: readonly T[];
  readonly kept: number;
}

/** The grid holds only the ordinary values. */
interface Measured extends Named, Grid {
  readonly states?: Levels<State>;
}

export interface NumberColumn extends Measured {
  readonly kind: 'number';
  readonly notation: NumberNotation;
  readonly type: CellType;
}

/** Its grid is in seconds since 1970 in UTC, or since midnight for times alone. */
export interface DateColumn extends Measured {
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

/** A column that is a tick or nothing has the empty text among its labels, and no blanks. */
export interface LabelColumn extends Named, Levels {
  readonly kind: 'category' | 'constant';
  readonly match: Match;
}

/** New keys are the prefix and then a count from `next`, written with the signs of each place. */
export interface KeyPattern {
  readonly prefix: string;
  readonly places: readonly string[];
  readonly next: number;
}

export interface CarriedColumn extends Named {
  readonly kind: 'id' | 'text' | 'empty' | 'ignored';
  /** For ids that are whole numbers: the first that is past them all. */
  readonly next?: number;
  /** For other ids that have one. */
  readonly pattern?: KeyPattern;
}

/** What a personal value can be, and the words for a column of them. */
export const SORTS = {
  email: 'email addresses',
  phone: 'phone numbers',
  'full name': "people's names",
  'first name': 'first names',
  'last name': 'last names',
  address: 'street addresses',
  account: 'account numbers',
  card: 'card numbers',
  national: 'national numbers',
  other: 'personal values',
} as const;
export type Sort = keyof typeof SORTS;

/** A way in which values are written, such as `{Last}, {First}`, and how many of those that were judged have it. */
export interface Form {
  readonly sort: Sort;
  readonly pattern: string;
  readonly count: number;
}

/** Tells of people, so nothing is kept of its values but their forms. */
export interface PersonalColumn extends Named {
  readonly kind: 'personal';
  /** The commonest first. */
  readonly forms: readonly Form[];
  readonly type: 'string' | 'number' | 'bigint';
}

export type ColumnEncoding = NumberColumn | DateColumn | LabelColumn | CarriedColumn | PersonalColumn;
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

export const poolSize = remembered(({ labels, kept }: Levels): number =>
  sum(labels.slice(kept).map((label) => label.count)),
);

export const isTick = (column: ColumnEncoding): boolean =>
  'labels' in column && column.labels.length === 2 && column.labels.some(({ text }) => text === '');

export const numberVariableOf = remembered(
  ({ name, min, max, step, states }: NumberColumn | DateColumn): NumberVariable => {
    if (!states) return { type: 'number', name, min, max, step };
    const places = states.labels.slice(0, states.kept + 1).map(({ place }, k) => (k < states.kept ? place : 'apart'));
    return { type: 'number', name, min, max: max + places.length * step, step, states: places };
  },
);

/** The first version of the model file whose readers understand an encoding. */
export function fileVersionOf({ columns, source }: Encoding): number {
  const isNew = (column: ColumnEncoding): boolean => {
    if (column.kind === 'personal' || 'pattern' in column) return true;
    if (column.kind === 'number') return Boolean(column.states ?? column.notation.magnitudes);
    if (column.kind !== 'date') return isTick(column);
    const { duration, serial, pattern } = column.notation;
    return Boolean(column.states ?? duration ?? serial) || /%Y%m|H%M/.test(pattern);
  };
  return columns.some(isNew) || source.format === 'sqlite' ? 2 : 1;
}

function variableOf(column: ModelledColumn): Variable {
  const { name } = column;
  if (column.kind === 'number' || column.kind === 'date') return numberVariableOf(column);
  const { labels, kept } = column;
  if (kept === labels.length) return { type: 'category', name, levels: kept };
  return { type: 'category', name, levels: kept + 1, poolShare: labels[kept].count / poolSize(column) };
}

/** What a model must know of the columns. It has no variables if no column can be modelled. */
export function schemaOf(encoding: Encoding): Schema {
  return { variables: modelledColumns(encoding).map(variableOf) };
}
