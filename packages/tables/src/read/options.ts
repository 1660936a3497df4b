import { InputError } from '@oade/core';
import { quote, validate, wholeNumber } from '@oade/core/internal';
import * as v from 'valibot';
import { DATE_ORDERS } from '../notation/date-parser.js';
import { FORMATS, type Format, type Settings } from '../table/parts.js';

/** Each option overrides one guess. */
export interface ReadOptions extends Settings {
  readonly format?: Format;
  /** Whether the first row holds the names. */
  readonly header?: boolean;
  /** One ASCII character, or `tab` or `space`. A space stands for runs of spaces and tabs. */
  readonly separator?: string;
  /** A label that TextDecoder knows, such as `windows-1250`. */
  readonly encoding?: string;
  /** How many lines stand above the table. */
  readonly skip?: number;
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string | number;
  /** Keeps the `'` that guards a formula in CSV. */
  readonly raw?: boolean;
  /** @internal Refuses a whole table of more cells than this, and compressed input, whose size cannot be told beforehand. */
  readonly mostCells?: number;
}

export interface ChunkOptions extends ReadOptions {
  /** The rows in every chunk but the last. By default a chunk has about 130,000 cells. */
  readonly chunkRows?: number;
}

export type CheckedOptions = ChunkOptions & { readonly name: string };

const OPTIONS = v.object({
  name: v.optional(v.string()),
  format: v.optional(v.picklist(FORMATS)),
  header: v.optional(v.boolean()),
  separator: v.optional(v.string()),
  encoding: v.optional(v.string()),
  decimal: v.optional(v.picklist(['.', ','])),
  skip: v.optional(wholeNumber(0, Number.MAX_SAFE_INTEGER)),
  sheet: v.optional(v.union([v.string(), wholeNumber(1, 1e6)])),
  na: v.optional(v.array(v.string())),
  dateOrder: v.optional(v.picklist(DATE_ORDERS)),
  raw: v.optional(v.boolean()),
  mostCells: v.optional(wholeNumber(1, Number.MAX_SAFE_INTEGER)),
  chunkRows: v.optional(wholeNumber(1, Number.MAX_SAFE_INTEGER)),
});

export function checkSeparator(given: string): string {
  const separator = given === 'tab' || given === '\\t' ? '\t' : given === 'space' ? ' ' : given;
  if (separator.length === 1 && separator < '\x80' && !'"\r\n'.includes(separator)) return separator;
  throw new InputError(`${quote(given)} cannot be a separator. Use one ASCII character, tab or space.`);
}

export function checkOptions(given: ChunkOptions, defaultName: string): CheckedOptions {
  const options = validate('The reading option', OPTIONS, given);
  const separator = options.separator ?? (options.format === 'tsv' ? '\t' : undefined);
  return {
    ...options,
    name: options.name ?? defaultName,
    separator: separator === undefined ? undefined : checkSeparator(separator),
    na: options.na?.length ? options.na : undefined,
  };
}

export function checkCells(
  { name, mostCells = Infinity }: Pick<CheckedOptions, 'name' | 'mostCells'>,
  cells: number,
): void {
  if (cells > mostCells)
    throw new InputError(`${name}: it has more than the limit of ${mostCells} cells. Send fewer rows at a time.`);
}

export function checkUncompressed({ name, mostCells }: Pick<CheckedOptions, 'name' | 'mostCells'>): void {
  if (mostCells !== undefined) throw new InputError(`${name}: it is compressed. Send it as it is.`);
}
