import type { Format } from './table/parts.js';

const EXTENSIONS = new Map<string, Format>([
  ['csv', 'csv'],
  ['txt', 'csv'],
  ['data', 'csv'],
  ['dat', 'csv'],
  ['tsv', 'tsv'],
  ['tab', 'tsv'],
  ['json', 'json'],
  ['jsonl', 'jsonl'],
  ['ndjson', 'jsonl'],
  ['parquet', 'parquet'],
  ['pq', 'parquet'],
  ['arrow', 'arrow'],
  ['feather', 'arrow'],
  ['ipc', 'arrow'],
  ['xlsx', 'xlsx'],
]);

/** What a path's ending says: `a.CSV.gz` has the extension `csv`. */
export function endingOf(path: string): { extension?: string; format?: Format; gzip: boolean } {
  const [, extension, gzip] = /(?:\.((?!gz$)\w+))?(\.gz)?$/.exec(path.toLowerCase()) ?? [];
  return { extension, format: EXTENSIONS.get(extension), gzip: Boolean(gzip) };
}
