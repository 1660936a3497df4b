import { serializeTable, type Table } from '@oade/auto';
import type { JobControl } from '@oade/core/jobs';
import type { Format } from '@oade/tables';

/** Told the share that is done. It answers whether to go on. */
export type Report = (fraction: number) => Promise<boolean>;

/** Runs a query that reports to the page. Resolves with nothing if the page says to stop. */
export async function reporting<T>(report: Report, query: (control: JobControl) => Promise<T>): Promise<T | undefined> {
  const stop = new AbortController();
  const onProgress = (fraction: number): void => void report(fraction).then((goOn) => goOn || stop.abort());
  return query({ signal: stop.signal, onProgress }).catch((error) => {
    if (error !== stop.signal.reason) throw error;
    return undefined;
  });
}

export async function fileOf(table: Table, format: Format): Promise<Blob> {
  const parts: BlobPart[] = [];
  for await (const bytes of serializeTable(table, { format })) parts.push(bytes.slice());
  return new Blob(parts);
}
