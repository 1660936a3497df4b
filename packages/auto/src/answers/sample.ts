import { InputError, type QueryOptions, Random, sample } from '@oade/core';
import { decodeSample } from '@oade/tables/internal';
import { encodeConditions } from '../conditions.js';
import { type Fitted, POOL_STREAM, type Row, type TableAnswer } from './answer.js';
import { inChunks, joinTables } from './in-chunks.js';

export interface SampleOptions extends QueryOptions {
  /** For each column that it names, the value that every new row has, or a `Range` such as `{ above: 4000 }`. */
  readonly given?: Row;
  /** Below 1, rows are more typical and less varied. */
  readonly temperature?: number;
  /** The position of the first row in a longer run. Drawing in chunks then gives the same rows as drawing at once. */
  readonly firstRow?: number;
}

async function sampleChunk(
  { model, encoding, rulebook }: Fitted,
  count: number,
  options: SampleOptions,
): Promise<TableAnswer> {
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
  const query = { given: values, bounds, seed, firstRow, temperature, particles, signal, onProgress };
  const { rows, ...accuracy } = await sample(model, count, query);
  const random = (row: number): Random => new Random(seed, firstRow + row, POOL_STREAM);
  return { table: await decodeSample(encoding, rows, { firstRow, given, random }), notes, ...accuracy };
}

export async function sampleTable(fitted: Fitted, count: number, options: SampleOptions): Promise<TableAnswer> {
  const { firstRow = 0 } = options;
  const parts = await inChunks(count, fitted.encoding.columns.length, options, (start, end, control) =>
    sampleChunk(fitted, end - start, { ...control, firstRow: firstRow + start }),
  );
  return joinTables(parts);
}
