import { encodeRows, inferEncoding, readTable } from '@oade/tables';
import { serve } from './job.js';

await serve(async ({ file, encode }: { file: string; encode: boolean }) => {
  const started = performance.now();
  const table = await readTable(file);
  if (encode) encodeRows(inferEncoding(table).encoding, table);
  return { seconds: [(performance.now() - started) / 1000] };
});
