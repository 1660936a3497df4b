import { serializeTable, type Table } from '@oade/auto';
import { concatTables, type Format } from '@oade/tables';
import { ChunkSize } from '../chunk-size.js';

/** Told the share that is done. It answers whether to go on. */
export type Report = (fraction: number) => Promise<boolean>;

/** Makes a long table piece by piece. Resolves with nothing if it is told to stop. */
export async function inChunks(
  count: number,
  make: (start: number, end: number) => Promise<{ table: Table }>,
  report: Report,
): Promise<Table | undefined> {
  const size = new ChunkSize();
  const chunks: Table[] = [];
  for (let start = 0; start < count; ) {
    const end = Math.min(count, start + size.rows);
    chunks.push((await size.time(() => make(start, end))).table);
    if (!(await report(end / count))) return undefined;
    start = end;
  }
  return concatTables(chunks);
}

export async function fileOf(table: Table, format: Format): Promise<Blob> {
  const parts: BlobPart[] = [];
  for await (const bytes of serializeTable(table, { format })) parts.push(bytes.slice());
  return new Blob(parts);
}
