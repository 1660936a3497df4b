import { InputError } from '@oade/core';
import { isZone, realNumber, STATE_PLACES, validate, wholeNumber } from '@oade/core/internal';
import * as v from 'valibot';
import { DATE_ORDERS } from '../notation/date-parser.js';
import { CELL_TYPES, isWellFormed } from '../table/cells.js';
import {
  type Encoding,
  MATCHES,
  MAX_FORMS,
  MAX_KEY_LENGTH,
  MAX_LEVELS,
  MAX_PATTERN,
  MAX_STATES,
  SORTS,
  type Sort,
} from './encoding.js';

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
const counted = { text: v.string(), type, count: wholeNumber(1, Number.MAX_SAFE_INTEGER) };
const label = v.pipe(
  v.object(counted),
  v.check((cell) => isWellFormed(cell), 'is not of its stated type'),
);
const states = v.optional(
  v.pipe(
    v.object({
      labels: v.array(v.object({ ...counted, place: v.picklist(STATE_PLACES), value: v.optional(realNumber()) })),
      kept: wholeNumber(0, MAX_STATES),
    }),
    v.check(({ labels, kept }) => labels.length >= Math.max(1, kept) && labels.every(isWellFormed), 'are not sound'),
  ),
);
const form = v.object({
  sort: v.picklist(Object.keys(SORTS) as Sort[]),
  pattern: v.pipe(v.string(), v.maxLength(MAX_PATTERN)),
  count: counted.count,
});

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
      magnitudes: v.optional(
        v.object({ suffixes: v.pipe(v.array(short), v.maxLength(4)), decimals: wholeNumber(0, 20) }),
      ),
    }),
    states,
  }),
  v.object({
    kind: v.literal('date'),
    ...named,
    ...grid,
    type,
    notation: v.object({
      pattern: short,
      offset: wholeNumber(-6100, 6100),
      zone: v.optional(v.pipe(short, v.check(isZone, 'is no time zone that is known here'))),
      duration: v.optional(v.picklist(['hours', 'minutes'])),
      serial: v.optional(v.boolean()),
    }),
    order: v.optional(v.picklist(DATE_ORDERS)),
    states,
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
    pattern: v.optional(
      v.object({
        prefix: short,
        places: v.pipe(v.array(v.pipe(short, v.nonEmpty())), v.maxLength(MAX_KEY_LENGTH)),
        next: wholeNumber(0, Number.MAX_SAFE_INTEGER),
      }),
    ),
  }),
  v.object({
    kind: v.literal('personal'),
    ...named,
    forms: v.pipe(v.array(form), v.nonEmpty(), v.maxLength(MAX_FORMS)),
    type: v.picklist(['string', 'number', 'bigint']),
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
    format: v.picklist(['csv', 'json', 'jsonl', 'parquet', 'arrow', 'xlsx', 'sqlite', 'objects']),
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
