import { open, stat } from 'node:fs/promises';
import { InputError, type ReadOptions, readTable, readTableChunks, type Table } from '@oade/auto';
import type { TableInput } from '@oade/tables';
import type { ReadFlags } from './flags.js';

// A zip whose first entry is the model's manifest. An xlsx file is a zip too.
const MODEL_START = /^PK.{28}model\.json$/s;

export async function isModelFile(path: string): Promise<boolean> {
  if (path.endsWith('.oade')) return true;
  try {
    // Looking into a pipe would use up its first bytes.
    if (path === '-' || !(await stat(path)).isFile()) return false;
    const file = await open(path);
    const { buffer } = await file.read(Buffer.alloc(40)).finally(() => file.close());
    return MODEL_START.test(buffer.toString('latin1'));
  } catch {
    // The reader explains a file that cannot be opened.
    return false;
  }
}

async function sourceOf(path: string, flags: ReadFlags): Promise<[TableInput, ReadOptions]> {
  const { format, header, na, separator, decimal, dateOrder, encoding, skip, sheet, raw } = flags;
  const options = { format, header, na, separator, decimal, dateOrder, encoding, skip, sheet, raw };
  if (path === '-') {
    if (process.stdin.isTTY) throw new InputError('Nothing is piped to standard input. Name a file in place of the -.');
    return [process.stdin, { ...options, name: 'Standard input' }];
  }
  if (await isModelFile(path)) throw new InputError(`${path} is a model, not a table. Pass it as --model ${path}.`);
  return [path, options];
}

export async function readWhole(path: string, flags: ReadFlags): Promise<Table> {
  return readTable(...(await sourceOf(path, flags)));
}

export async function* readChunks(path: string, flags: ReadFlags): AsyncIterable<Table> {
  yield* readTableChunks(...(await sourceOf(path, flags)));
}
