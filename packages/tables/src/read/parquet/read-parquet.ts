import type { Block } from '../../table/blocks.js';
import { plainSource } from '../../table/parts.js';
import type { CheckedOptions } from '../options.js';
import { ParquetFile } from './parquet-file.js';

export async function* readParquet(bytes: Uint8Array, { name }: CheckedOptions): AsyncIterable<Block> {
  const parquet = new ParquetFile(bytes, name);
  const headings = parquet.fields.map((field) => field.name);
  const floats = parquet.fields.map(({ type }) => type.kind === 'float');
  const file = { format: 'parquet', bytes } as const;
  for (const group of parquet.metadata.row_groups.keys()) {
    parquet.check(group);
    const columns = [];
    for (const column of headings.keys()) columns.push(await parquet.cells(group, column));
    yield { headings, columns, floats, source: plainSource('parquet'), notes: [], file };
  }
}
