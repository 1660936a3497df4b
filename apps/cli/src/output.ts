import { fstatSync } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError, serializeTable, type Table, writeTable } from '@oade/auto';
import { checkWritable } from '@oade/core/internal/files';
import { checkOutputFormat } from '@oade/tables';
import type { OutputFlags } from './flags.js';
import { exitingCleanly } from './signals.js';
import type { Piece } from './terminal/aligned.js';
import type { Messages } from './terminal/messages.js';
import { print } from './terminal/print.js';
import { plural } from './terminal/text.js';

export const fileOf = ({ output }: OutputFlags): string | undefined => (output === '-' ? undefined : output);

/** Whether the table ends in a file. Through a pipe it may reach the screen, where progress would garble it. */
export function goesToFile(flags: OutputFlags): boolean {
  // Without bigint, the stats of a pipe stay in an array that Node 20 then misreads when it resolves a lazy import.
  return fileOf(flags) !== undefined || fstatSync(process.stdout.fd, { bigint: true }).isFile();
}

/** Whether two paths name one file, which need not exist yet. */
export async function areOnePlace(first: string, second: string): Promise<boolean> {
  async function placeOf(file: string): Promise<string> {
    const folder = await realpath(dirname(file)).catch(() => resolve(dirname(file)));
    const place = await realpath(file).catch(() => join(folder, basename(file)));
    return ['darwin', 'win32'].includes(process.platform) ? place.toLowerCase() : place;
  }
  return (await placeOf(first)) === (await placeOf(second));
}

/** Throws now if the output cannot be written, or would destroy one of the files to `keep`. */
export async function checkDestination(
  path: string,
  keep: readonly (string | undefined)[],
  flag = '-o',
): Promise<void> {
  await checkWritable(path);
  const statOf = (file = '-') => (file === '-' ? undefined : stat(file, { bigint: true }).catch(() => undefined));
  const existing = await statOf(path);
  if (!existing?.isFile()) return;
  for (const file of keep) {
    const kept = await statOf(file);
    if (kept?.dev === existing.dev && kept.ino === existing.ino) {
      throw new InputError(`Writing ${path} would destroy the input ${file}. Give ${flag} another name.`);
    }
  }
}

/** The same for a table, whose format must be known too. */
export async function checkOutput(
  flags: OutputFlags,
  keep: readonly (string | undefined)[],
  flag?: string,
): Promise<void> {
  const file = fileOf(flags);
  if (file !== undefined) await checkDestination(file, keep, flag);
  checkOutputFormat(file ?? '', { format: flags.outputFormat });
}

/** Throws now if the output's format cannot hold this many rows. */
export function checkOutputRows(flags: OutputFlags, rows: number): void {
  checkOutputFormat(fileOf(flags) ?? '', { format: flags.outputFormat, rows });
}

/** Whether the output's format holds only so many rows. */
export function limitsRows(flags: OutputFlags): boolean {
  return checkOutputFormat(fileOf(flags) ?? '', { format: flags.outputFormat }) === 'xlsx';
}

/** Writes the pieces of a table as they come: to the output file, aligned to a terminal, or to a pipe. */
export async function writeOutput(
  pieces: AsyncIterable<Piece> | Piece[],
  flags: OutputFlags,
  messages: Messages,
): Promise<void> {
  const file = fileOf(flags);
  const options = { format: flags.outputFormat, raw: flags.raw };
  let rows = 0;
  async function* tables(): AsyncIterable<Table> {
    for await (const { table } of pieces) {
      rows += table.rowCount;
      yield table;
    }
  }
  if (file !== undefined) {
    await exitingCleanly(() => writeTable(tables(), file, options));
    messages.say(`Wrote ${plural(rows, 'row')} to ${file}.`);
  } else if (process.stdout.isTTY && !options.format) {
    await (await import('./terminal/aligned.js')).printAligned(pieces, messages);
  } else {
    for await (const bytes of serializeTable(tables(), options)) await print(bytes);
  }
}
