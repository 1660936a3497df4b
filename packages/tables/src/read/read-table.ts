import { InputError } from '@oade/core';
import { checkLimit } from '../limits.js';
import { type Block, blockRows, firstTable, joinBlocks, laterTable, rowCountOf } from '../table/blocks.js';
import { HEAD_ROWS, type Settings } from '../table/parts.js';
import { partsOf, Table } from '../table/table.js';
import { sum } from '../tally.js';
import { readBlocks } from './blocks.js';
import type { TableInput } from './bytes.js';
import { type CheckedOptions, type ChunkOptions, checkCells, checkOptions, type ReadOptions } from './options.js';
import { Totals } from './totals.js';

function nameOf(input: TableInput): string {
  if (typeof input === 'string') return input;
  return input instanceof Blob && 'name' in input ? String(input.name) : 'The input';
}

function settingsOf({ name, na, decimal, dateOrder }: CheckedOptions): Settings {
  return { name, na, decimal, dateOrder };
}

function noRows({ name }: CheckedOptions): InputError {
  return new InputError(`${name}: the table has no rows.`);
}

/** Reads a whole table. Its format, encoding and layout are found from its bytes, and `notes` says what was assumed. */
export async function readTable(input: TableInput, given: ReadOptions = {}): Promise<Table> {
  const options = checkOptions(given, nameOf(input));
  const blocks: Block[] = [];
  let size = 0;
  let rows = 0;
  for await (const block of readBlocks(input, options)) {
    size += sum(block.columns.map((cells) => cells.byteLength + 4 * cells.length));
    checkLimit('tableBytes', size, options.name);
    rows += rowCountOf(block);
    checkCells(options, rows * block.columns.length);
    blocks.push(block);
  }
  if (rows === 0) throw noRows(options);
  return new Totals().finish(firstTable(joinBlocks(blocks), settingsOf(options)));
}

/**
 * Reads a table a chunk at a time, with the same guesses as `readTable`. CSV and JSON Lines take constant memory.
 * Each note comes once, with the chunk in which it arose.
 */
export async function* readTableChunks(input: TableInput, given: ChunkOptions = {}): AsyncGenerator<Table> {
  const options = checkOptions(given, nameOf(input));
  let waiting: Block[] = [];
  let first: Table | undefined;
  let firstRow = 0;
  const totals = new Totals();

  /** Cuts chunks from the waiting rows, and leaves at least one row for the last chunk, which carries the last notes. */
  function* cut(size: number, final: boolean): Iterable<Table> {
    const block = joinBlocks(waiting);
    const table = first ? laterTable(block, first, firstRow) : firstTable(block, settingsOf(options));
    first ??= table.slice(0, 0);
    let start = 0;
    for (; start + (final ? 0 : size) < table.rowCount; start += size) {
      const chunk = new Table({ ...partsOf(table.slice(start, start + size)), notes: start === 0 ? table.notes : [] });
      yield start + size < table.rowCount ? totals.pass(chunk) : totals.finish(chunk);
    }
    firstRow += start;
    waiting = final
      ? []
      : [{ ...block, columns: block.columns.map((cells) => cells.slice(start, cells.length)), notes: [] }];
  }

  const sizeOfChunks = (): number => options.chunkRows ?? blockRows(waiting[0].columns.length);
  for await (const block of readBlocks(input, options)) {
    waiting.push(block);
    if (sum(waiting.map(rowCountOf)) > Math.max(sizeOfChunks(), first ? 0 : HEAD_ROWS))
      yield* cut(sizeOfChunks(), false);
  }
  if (sum(waiting.map(rowCountOf)) === 0) throw noRows(options);
  yield* cut(sizeOfChunks(), true);
}
