import type { Stats } from 'node:fs';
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

const statOf = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

export const isFolder = async (path: string): Promise<boolean> => Boolean((await statOf(path))?.isDirectory());

/** Whether a second reading would give the same rows, as it would not from a pipe. */
export const isRereadable = async (path: string): Promise<boolean> =>
  path !== '-' && Boolean((await statOf(path))?.isFile());

/** The folder of images or the data set that DATA names, if any. What is on disk comes first. */
export async function imageSourceOf(data: string): Promise<string | undefined> {
  const found = data === '-' ? undefined : await statOf(data);
  if (data === '-' || (found && !found.isDirectory())) return undefined;
  const { isImageSet } = await import('@oade/auto/images');
  if (found) return isImageSet(data) ? `./${data}` : data;
  return isImageSet(data) ? data : undefined;
}

export async function refuseImages(path: string): Promise<void> {
  if (/\.(png|jpe?g)$/i.test(path) || (await imageSourceOf(path))) {
    throw new InputError(
      `${path} is not a table.\nFor images, run oade fit FOLDER -o MODEL, then sample, score or inpaint with --model.`,
    );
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
  await refuseImages(path);
  return [path, options];
}

export async function readWhole(path: string, flags: ReadFlags): Promise<Table> {
  return readTable(...(await sourceOf(path, flags)));
}

export async function* readChunks(path: string, flags: ReadFlags): AsyncIterable<Table> {
  yield* readTableChunks(...(await sourceOf(path, flags)));
}
