import { createHash, randomBytes } from 'node:crypto';
import { constants, rmSync, type Stats } from 'node:fs';
import { access, open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { codeOf, explain } from './explain.js';

type Contents = Uint8Array | AsyncIterable<Uint8Array>;

interface Destination {
  readonly path: string;
  readonly existing?: Stats;
}

const unfinished = new Set<string>();

function removeUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

/** Where a symbolic link leads, even when nothing is there yet. */
async function followLinks(path: string): Promise<string> {
  const target = await readlink(path).catch(() => undefined);
  return target === undefined ? path : followLinks(resolve(await realpath(dirname(path)), target));
}

async function findDestination(path: string): Promise<Destination> {
  const existing = await stat(path).catch((error) => {
    if (codeOf(error) !== 'ENOENT' || path === '') throw error;
    return undefined;
  });
  if (existing?.isDirectory() || path.endsWith('/') || path.endsWith(sep)) {
    throw Object.assign(new Error(`${path} is a folder`), { code: 'EISDIR' });
  }
  // A rename would replace a read-only file without asking.
  if (existing) await access(path, constants.W_OK);
  if (existing && !existing.isFile()) return { path, existing };
  const target = await followLinks(path);
  await access(`${dirname(target)}${sep}`, constants.W_OK);
  return { path: target, existing };
}

async function replace({ path, existing }: Destination, data: Contents, often: boolean): Promise<void> {
  const name = often ? createHash('sha256').update(basename(path)).digest().subarray(0, 6) : randomBytes(6);
  const temporary = join(dirname(path), `.oade-${name.toString('hex')}.tmp`);
  if (often) await rm(temporary, { force: true });
  if (unfinished.size === 0) process.on('exit', removeUnfinished);
  unfinished.add(temporary);
  try {
    const file = await open(temporary, 'wx', existing?.mode);
    try {
      // Some file systems have no modes.
      if (existing) await file.chmod(existing.mode).catch(() => undefined);
      await writeFile(file, data);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
    unfinished.delete(temporary);
    if (unfinished.size === 0) process.off('exit', removeUnfinished);
  }
}

/**
 * Writes a file so that the path holds the old contents or all of the new. Devices and pipes are written directly.
 * A file that is written `often` reuses one temporary name, so that kills do not leave a heap of them.
 */
export async function writeFileAtomically(path: string, data: Contents, { often = false } = {}): Promise<void> {
  try {
    const destination = await findDestination(path);
    if (destination.existing && !destination.existing.isFile()) await writeFile(path, data);
    else await replace(destination, data, often);
  } catch (error) {
    throw explain(error, 'write', path);
  }
}

/** Throws now what writing to a bad path would throw later. Creates nothing. */
export async function checkWritable(path: string): Promise<void> {
  try {
    await findDestination(path);
  } catch (error) {
    throw explain(error, 'write', path);
  }
}
