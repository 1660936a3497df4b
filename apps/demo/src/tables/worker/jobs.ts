import { serializeTable, type Table } from '@oade/auto';
import { chunksOf } from '@oade/core/internal';
import { concatTables, type Format } from '@oade/tables';

/** Told the share that is done. It answers whether to go on. */
export type Report = (fraction: number) => Promise<boolean>;

const CHUNK_CELLS = 1 << 12;

/** Makes a long table piece by piece. Resolves with nothing if it is told to stop. */
export async function inChunks(
  count: number,
  width: number,
  make: (start: number, end: number) => Promise<{ table: Table }>,
  report: Report,
): Promise<Table | undefined> {
  const chunks: Table[] = [];
  for (const [start, end] of chunksOf(count, CHUNK_CELLS / width)) {
    chunks.push((await make(start, end)).table);
    if (!(await report(end / count))) return undefined;
  }
  return concatTables(chunks);
}

export async function fileOf(table: Table, format: Format): Promise<Blob> {
  const parts: BlobPart[] = [];
  for await (const bytes of serializeTable(table, { format })) parts.push(bytes.slice());
  return new Blob(parts);
}
