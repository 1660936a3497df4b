import { InputError, type QueryOptions, Random, sample } from '@oade/core';
import type { Encoding } from '@oade/tables';
import { decodeSample, exactIn } from '@oade/tables/internal';
import { encodeConditions, indicesOf } from '../conditions.js';
import { drawSeries } from '../context/series.js';
import { withBlanks } from '../ordinary-blanks.js';
import { warnOfRareConditions } from '../rare-conditions.js';
import { exact, type Fitted, POOL_STREAM, type Row, type TableAnswer } from './answer.js';
import { inChunks, joinTables } from './in-chunks.js';

export interface SampleOptions extends QueryOptions {
  /** For each column that it names, the value that every new row has, or a `Range` such as `{ above: 4000 }`. */
  readonly given?: Row;
  /** Also leaves ordinary blanks, as often as training had them and where it did. Those that do not apply are always left. */
  readonly blanks?: boolean;
  /** Below 1, rows are more typical and less varied. */
  readonly temperature?: number;
  /** The position of the first row in a longer run. Drawing in chunks then gives the same rows as drawing at once. */
  readonly firstRow?: number;
}

const BLANK_STREAM = 2;

/** A new series may go on past the last time of the real one. */
function withoutEnd(encoding: Encoding, orderBy?: string): Encoding {
  if (orderBy === undefined) return encoding;
  const columns = encoding.columns.map((column) =>
    column.name === orderBy ? { ...column, states: undefined } : column,
  );
  return exactIn({ ...encoding, columns }, (name) => name === orderBy);
}

async function sampleChunk(fitted: Fitted, count: number, options: SampleOptions): Promise<TableAnswer> {
  const { model, encoding, rulebook } = fitted;
  const { given = {}, seed = 0, firstRow = 0, temperature, particles, signal, onProgress } = options;
  if (Array.isArray(given)) throw new InputError("Here, given holds values, such as { species: 'Gentoo' }.");
  const { values, bounds, notes } = encodeConditions(encoding, model.schema, given);
  const inTheWay = rulebook.inTheWayOf(values, bounds).map(({ text }) => text);
  if (inTheWay.length > 0) {
    throw new InputError(
      `No row like the table's meets these conditions and obeys ${inTheWay.join('; ')}.\n` +
        'Give fewer conditions, or a range in place of a number. `findRules: false` lifts the rules.',
    );
  }
  if (count > 0) notes.push(...(await warnOfRareConditions(model, values, bounds)));
  const query = { given: values, bounds, seed, firstRow, temperature, particles, signal, onProgress };
  const { neighbours } = fitted.learned.context ?? {};
  const series =
    neighbours &&
    (await drawSeries(fitted, neighbours, count, { given: values, bounds, seed, temperature, particles }, options));
  const { rows: whole, ...accuracy } = series
    ? { rows: series.rows, ...exact(count) }
    : await sample(model, count, query);
  const key = neighbours?.groupBy;
  const groups = series && key !== undefined ? { key, numbers: series.groups, seed } : undefined;
  const asked = indicesOf(
    model.schema,
    Object.keys(given).filter((name) => given[name] != null),
  );
  const rows = options.blanks
    ? withBlanks(fitted, whole, (row) => new Random(seed, firstRow + row, BLANK_STREAM), asked)
    : whole;
  const random = (row: number): Random => new Random(seed, firstRow + row, POOL_STREAM);
  return {
    table: await decodeSample(withoutEnd(encoding, neighbours?.orderBy), rows, { firstRow, given, random, groups }),
    notes,
    ...accuracy,
  };
}

export async function sampleTable(fitted: Fitted, count: number, options: SampleOptions): Promise<TableAnswer> {
  const { firstRow = 0 } = options;
  const parts = await inChunks(count, fitted.encoding.columns.length, options, (start, end, control) =>
    sampleChunk(fitted, end - start, { ...control, firstRow: firstRow + start }),
  );
  return joinTables(parts);
}
