import { InputError } from '@oade/core';
import { listOf, quote } from '@oade/core/internal';
import { gzipChunks, writeFileAtomically } from '@oade/core/internal/files';
import { endingOf } from '../formats.js';
import { checkSheetSize } from '../limits.js';
import { foreignByExtension } from '../read/foreign.js';
import { checkSeparator } from '../read/options.js';
import { FORMATS, type Format } from '../table/parts.js';
import { concatTables, partsOf, type Table } from '../table/table.js';
import { type TableLike, toTable } from '../table/to-table.js';
import { writeCsv } from './csv.js';
import { writeJson } from './json.js';

export interface WriteOptions {
  /** By default that of the path's extension, else CSV. */
  readonly format?: Format;
  readonly gzip?: boolean;
  /** By default the one that the table was read with. */
  readonly separator?: string;
  /** Leaves out the `'` that keeps a spreadsheet from running a cell of a CSV file as a formula. */
  readonly raw?: boolean;
}

/** A table, or its chunks in order. */
type Tables = TableLike | AsyncIterable<Table>;

async function* chunksOf(tables: Tables): AsyncIterable<Table> {
  if (typeof tables === 'object' && tables !== null && Symbol.asyncIterator in tables) yield* tables;
  else yield toTable(tables);
}

async function* withSameColumns(tables: AsyncIterable<Table>): AsyncIterable<Table> {
  let first: readonly string[] | undefined;
  for await (const table of tables) {
    first ??= table.columns;
    const names = first;
    if (table.columns.length !== names.length || table.columns.some((name, j) => name !== names[j])) {
      const added = table.columns.filter((name) => !names.includes(name));
      const change = added.length > 0 ? `bring the new columns ${listOf(added)}` : 'have other columns';
      throw new InputError(
        `The rows from ${table.firstRow + 1} on ${change}. Write JSON Lines, or give every row the same keys.`,
      );
    }
    yield table;
  }
}

function checkFormat(format: Format): Format {
  if (FORMATS.includes(format)) return format;
  throw new InputError(`There is no format ${quote(String(format))}. Use ${FORMATS.join(', ')}.`);
}

function formatOf(path: string, options: Pick<WriteOptions, 'format'>): Format {
  const { extension, format } = endingOf(path);
  if (options.format) return checkFormat(options.format);
  if (format || !extension) return format ?? 'csv';
  const foreign = foreignByExtension(extension);
  throw new InputError(
    `Cannot write ${path}: .${extension} is not a format of tables${foreign ? ' here' : ''}. End it in .${FORMATS.join(', .')}.` +
      (foreign ? `\nNor is it read: it names ${foreign}.` : ''),
  );
}

/** The format that a path would be written in. Throws now if its extension names none, or if it cannot hold `rows`. */
export function checkOutputFormat(
  path: string,
  options: Pick<WriteOptions, 'format'> & { readonly rows?: number } = {},
): Format {
  const format = formatOf(path, options);
  if (format === 'xlsx') checkSheetSize(options.rows ?? 0);
  return format;
}

// These bring large libraries, so each is loaded when its format is asked for.
const BINARY_WRITERS = {
  parquet: async () => (await import('./parquet/write-parquet.js')).writeParquet,
  arrow: async () => (await import('./arrow/write-arrow.js')).writeArrow,
  xlsx: async () => (await import('./xlsx/write-xlsx.js')).writeXlsx,
};

/** All the chunks as one table. A column's type in a binary format depends on every one of its cells. */
async function gathered(tables: AsyncIterable<Table>, format: Format): Promise<Table> {
  const chunks: Table[] = [];
  let rows = 0;
  for await (const table of withSameColumns(tables)) {
    chunks.push(table);
    rows += table.rowCount;
    if (format === 'xlsx') checkSheetSize(rows, table.columns.length);
  }
  if (!chunks[0]?.columns.length) throw new InputError('There is nothing to write: the table has no columns.');
  return concatTables(chunks);
}

async function* bytesOf(
  tables: AsyncIterable<Table>,
  options: WriteOptions,
  namedCsv: boolean,
): AsyncIterable<Uint8Array> {
  const format = checkFormat(options.format ?? 'csv');
  if (format === 'json' || format === 'jsonl') return yield* writeJson(tables, format === 'jsonl');
  if (format !== 'csv' && format !== 'tsv') {
    const write = await BINARY_WRITERS[format]();
    return yield await write(await gathered(tables, format));
  }
  const given = options.separator === undefined ? undefined : checkSeparator(options.separator);
  const separatorOf = (table: Table): string | undefined => {
    const { source, settings } = partsOf(table);
    // From a.tsv to b.csv is a conversion.
    const converts = namedCsv && /\s/.test(source.separator ?? '') && endingOf(settings.name ?? '').extension !== 'csv';
    return given ?? (format === 'tsv' ? '\t' : converts ? undefined : source.separator);
  };
  yield* writeCsv(withSameColumns(tables), { separatorOf, raw: options.raw });
}

function serialize(tables: Tables, options: WriteOptions, namedCsv: boolean): AsyncIterable<Uint8Array> {
  const bytes = bytesOf(chunksOf(tables), options, namedCsv);
  return options.gzip ? gzipChunks(bytes) : bytes;
}

/** A table's file, a piece at a time. */
export function serializeTable(tables: Tables, options: WriteOptions = {}): AsyncIterable<Uint8Array> {
  return serialize(tables, options, false);
}

/** Writes a table in the format of the path's extension. An existing file is replaced only by a complete new one. */
export async function writeTable(tables: Tables, path: string, options: WriteOptions = {}): Promise<void> {
  if (typeof path !== 'string') throw new InputError('writeTable takes the table first, then the path.');
  const format = checkOutputFormat(path, options);
  const { extension, gzip } = endingOf(path);
  await writeFileAtomically(
    path,
    serialize(tables, { ...options, format, gzip: options.gzip ?? gzip }, extension === 'csv'),
  );
}
