import { InputError } from '@oade/core';
import { quote } from '@oade/core/internal';
import { checkLimit, LIMITS } from '../../limits.js';
import { type Note, note } from '../../messages.js';
import { unguard } from '../../notation/formulas.js';
import { type Block, blockRows } from '../../table/blocks.js';
import { decodeText } from '../../table/cells.js';
import { plainSource } from '../../table/parts.js';
import { type Chunks, concatBytes, countLineEnds, type Peeked, peek } from '../bytes.js';
import { findLayout } from '../layout.js';
import { type CheckedOptions, checkSeparator } from '../options.js';
import type { Text } from '../text.js';
import { CsvRows } from './rows.js';
import { guessSeparator, sampleRows } from './sniff.js';

const HEAD_BYTES = 1 << 17;
const BLOCK_BYTES = 1 << 22;

function afterLines(bytes: Uint8Array, count: number): number {
  let at = 0;
  for (let left = count; left > 0 && at < bytes.length; at++) left -= countLineEnds(bytes, at, at + 1);
  return at;
}

/** Enough of the file to see several rows, however wide they are. */
async function peekLines(chunks: Chunks, lines: number): Promise<Peeked> {
  let peeked = await peek(chunks, HEAD_BYTES);
  while (!peeked.whole && peeked.head.length < LIMITS.cellBytes && countLineEnds(peeked.head) < lines) {
    peeked = await peek(peeked.chunks, Math.min(8 * peeked.head.length, LIMITS.cellBytes));
  }
  return peeked;
}

interface Plan {
  readonly separator?: string;
  readonly headings: readonly string[];
  readonly header: boolean;
  /** The position of the first row of data. */
  readonly start: number;
  readonly notes: Note[];
}

function planOf({ head, whole }: Peeked, options: CheckedOptions): Plan {
  const stated = /^"?sep=([^"\r\n])"?[^\w\r\n]*[\r\n]/i.exec(decodeText(head, 0, Math.min(head.length, 256)))?.[1];
  const offset = afterLines(head, Math.max(options.skip ?? 0, stated ? 1 : 0));
  const bytes = head.subarray(offset);
  const separator = options.separator ?? (stated ? checkSeparator(stated) : guessSeparator(bytes, whole));
  const { rows, end } = sampleRows(bytes, whole, separator);
  if (rows.length === 0) {
    const line = 1 + countLineEnds(head, 0, offset + end);
    // If a first row is there and is at fault, reading it says how.
    new CsvRows(1, separator ?? ',', line, options).add(bytes.subarray(end), whole);
    if (!whole) checkLimit('cellBytes', Number.POSITIVE_INFINITY, `${options.name}, line ${line}`);
    throw new InputError(`${options.name}, line ${line}: the file ends before any row.`);
  }
  const layout = findLayout(
    rows.map(({ cells }) => cells),
    options,
  );
  checkLimit('columns', layout.headings.length, options.name);
  const said = stated ? [note(`The first line names the separator, ${quote(stated)}.`, '--separator')] : [];
  return {
    separator,
    header: layout.header,
    headings: options.raw ? layout.headings : layout.headings.map(unguard),
    start: offset + (rows[layout.start]?.start ?? end),
    notes: [...said, ...layout.notes],
  };
}

export async function* readCsv({ chunks, found }: Text, options: CheckedOptions): AsyncIterable<Block> {
  const peeked = await peekLines(chunks, 20 + (options.skip ?? 0));
  const { separator, headings, header, start, notes } = planOf(peeked, options);
  const firstLine = 1 + countLineEnds(peeked.head, 0, start);
  const newline = peeked.head[peeked.head.indexOf(10) - 1] === 13 ? '\r\n' : '\n';
  const rows = new CsvRows(headings.length, separator, firstLine, options);
  let total = 0;

  function block(): Block {
    const { encoding, bom } = found;
    total += rows.count;
    const source = { ...plainSource('csv'), header, encoding, bom, newline, ...(separator && { separator }) } as const;
    return { headings, columns: rows.take(), source, notes: [...found.notes.splice(0), ...notes.splice(0)] };
  }

  let pending: Uint8Array[] = [];
  let [size, wanted, skip] = [0, 0, start];
  for await (const chunk of peeked.chunks) {
    size += pending[pending.push(chunk.subarray(skip)) - 1].length;
    skip = Math.max(0, skip - chunk.length);
    // Waiting until an unfinished row has doubled keeps the time linear.
    if (size <= wanted) continue;
    const bytes = concatBytes(pending);
    pending = [bytes.subarray(rows.add(bytes, false))];
    size = pending[0].length;
    wanted = 2 * size;
    if (rows.count >= blockRows(headings.length) || (rows.count > 0 && rows.bytes > BLOCK_BYTES)) yield block();
  }
  rows.add(concatBytes(pending), true);
  notes.push(...rows.finish());
  if (total + rows.count === 0) {
    throw new InputError(
      `${options.name}, line ${Math.max(1, firstLine - 1)}: there is a header but no rows. If it is data, pass \`header: false\`.`,
    );
  }
  yield block();
}
