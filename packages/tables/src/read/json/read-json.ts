import { checkLimit } from '../../limits.js';
import { type Block, blockRows } from '../../table/blocks.js';
import type { Cell } from '../../table/cells.js';
import { plainSource } from '../../table/parts.js';
import { RecordsBuilder } from '../../table/records.js';
import { gridBlock } from '../grid.js';
import type { CheckedOptions } from '../options.js';
import type { Text } from '../text.js';
import { JsonCursor, NEEDS_MORE, settled } from './cursor.js';
import { blockOfDocument, settledRecord } from './shapes.js';

/** The rows of a JSON array, or of values that follow one another as in JSON Lines. */
class JsonRows {
  state: 'start' | 'array' | 'closed' | 'lines' = 'start';
  readonly records: RecordsBuilder;
  readonly arrays: Cell[][] = [];
  document?: Block;
  #count = 0;

  constructor(readonly options: CheckedOptions) {
    this.records = new RecordsBuilder(options.name);
  }

  /** Reads one row or bracket, and says whether there was one. It changes nothing before it has seen all it needs. */
  step(cursor: JsonCursor): boolean {
    const next = cursor.peek();
    if (this.state === 'start') {
      const start = cursor.at;
      const isArray = cursor.skip('[') && '{[]'.includes(cursor.peek());
      if (!isArray) cursor.at = start;
      this.state = isArray ? 'array' : 'lines';
      return true;
    }
    if (next === '' && this.state !== 'array') return false;
    if (this.state === 'closed') throw cursor.unexpected('the end of the file');
    if (this.state === 'array' && cursor.skip(']')) this.state = 'closed';
    else this.#readRow(cursor, this.#count === 0 ? next === '[' : this.arrays.length > 0);
    return true;
  }

  #readRow(cursor: JsonCursor, isArray: boolean): void {
    const row = isArray ? cursor.array() : cursor.object();
    const width = this.arrays[0]?.length;
    if (Array.isArray(row) && row.length !== (width ?? row.length))
      throw cursor.refusal(`the row has ${row.length} cells, not ${width}.`);
    if (this.state === 'array') cursor.endItem(']');
    else cursor.skip(',');
    const alone =
      this.state === 'lines' && this.#count === 0 && cursor.peek() === '' && this.options.format !== 'jsonl';
    this.#count++;
    if (Array.isArray(row)) this.arrays.push(row.map((cell) => settled(cell, cursor)));
    else if (alone) this.document = blockOfDocument(row, this.options);
    if (!Array.isArray(row) && !this.document) this.records.push(settledRecord(row, cursor));
  }
}

export async function* readJson({ chunks, found }: Text, options: CheckedOptions): AsyncIterable<Block> {
  const { name } = options;
  const rows = new JsonRows(options);
  const decoder = new TextDecoder();
  let [text, line, wanted, held] = ['', 1, 0, 0];

  function consume(final: boolean): void {
    const cursor = new JsonCursor(text, name, final, line);
    let done = 0;
    try {
      while (rows.step(cursor)) done = cursor.at;
    } catch (error) {
      if (error !== NEEDS_MORE) throw error;
    }
    line = cursor.lineAt(done);
    held += done;
    text = text.slice(done);
    // Waiting until an unfinished row has doubled keeps the time linear.
    wanted = 2 * text.length;
  }

  function block(): Block {
    const source = {
      ...plainSource(rows.state === 'lines' && !rows.document ? 'jsonl' : 'json'),
      encoding: found.encoding,
      bom: found.bom,
    };
    const read =
      rows.document ?? (rows.arrays.length > 0 ? gridBlock(rows.arrays, source, options) : rows.records.build(source));
    held = 0;
    return {
      ...read,
      source: { ...source, header: read.source.header },
      notes: [...found.notes.splice(0), ...read.notes],
    };
  }

  for await (const chunk of chunks) {
    checkLimit('documentBytes', held + text.length + chunk.length, name);
    text += decoder.decode(chunk, { stream: true });
    if (text.length > wanted) consume(false);
    const { rowCount, width } = rows.records;
    if (width > 0 && (rowCount >= blockRows(width) || held > 1 << 22)) yield block();
  }
  consume(true);
  yield block();
}
