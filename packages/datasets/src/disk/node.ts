import { mkdir, readdir, realpath, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { InputError } from '@oade/core';
import { checkWritable } from '@oade/core/internal/files';

export function defaultFolders(): { dataDir?: string; cacheDir?: string } {
  const { OADE_DATA_DIR, OADE_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  return {
    dataDir: OADE_DATA_DIR || undefined,
    cacheDir: OADE_CACHE_DIR || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'oade'),
  };
}

export const joinPath = (folder: string, path: string): string => join(folder, path);

export const exists = async (path: string): Promise<boolean> => Boolean(await stat(path).catch(() => undefined));

export const isFolder = async (path: string): Promise<boolean> =>
  Boolean((await stat(path).catch(() => undefined))?.isDirectory());

/** Makes a file's folder, and throws now if the file cannot be written. */
export async function prepareToWrite(path: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true }).catch((cause) => {
    throw new InputError(`Cannot make the folder ${dirname(path)} (${cause.code}).\nSet OADE_CACHE_DIR to another.`);
  });
  await checkWritable(path);
}

/** The files at any depth below a folder, sorted, each as its list of names. Hidden ones are left out. */
export async function listFiles(folder: string, above: readonly string[] = []): Promise<string[][]> {
  const names = await readdir(folder).catch((cause) => {
    const reason = { ENOENT: 'there is no such folder', ENOTDIR: 'it is not a folder' }[cause.code as string];
    throw new InputError(`Cannot read ${folder}: ${reason ?? cause.code}.`, { cause });
  });
  const real = await realpath(folder);
  // A symbolic link may lead back up.
  if (above.includes(real)) return [];
  const files: string[][] = [];
  for (const name of names.filter((each) => !each.startsWith('.')).sort()) {
    const path = join(folder, name);
    if (!(await isFolder(path))) files.push([name]);
    else for (const below of await listFiles(path, [...above, real])) files.push([name, ...below]);
  }
  return files;
}
