import { createHash } from 'node:crypto';
import { mkdir, readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError } from '@oade/core';
import { writeFileAtomically } from '@oade/core/internal/files';

export const digest = (data: string | Uint8Array): string =>
  createHash('sha256').update(data).digest('hex').slice(0, 12);

const sortKeys = (_: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** A hash of plain data that ignores the order of its keys. */
export const hashOf = (value: unknown): string => digest(JSON.stringify(value, sortKeys));

export const readIfPresent = (path: string): Promise<Buffer | undefined> =>
  readFile(path).catch((error) => {
    if (error.code !== 'ENOENT') throw error;
    return undefined;
  });

export async function writeWhole(path: string, contents: string | Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFileAtomically(path, typeof contents === 'string' ? Buffer.from(contents) : contents);
}

/** A suite's finished cells, one JSON file each, and the model files that they name. */
export class Store {
  readonly #written = new Set<string>();

  /** With `fresh`, cells from earlier runs count as absent. */
  constructor(
    readonly folder: string,
    readonly modelFolder: string,
    readonly fresh = false,
  ) {}

  /** The store of a suite beside this one, or of this one, with the cells of earlier runs even in a fresh run. */
  ofSuite(suite = basename(this.folder)): Store {
    return new Store(join(dirname(this.folder), suite), this.modelFolder);
  }

  async read<Cell>(key: string): Promise<Cell | undefined> {
    if (this.fresh && !this.#written.has(key)) return undefined;
    const path = join(this.folder, `${key}.json`);
    const bytes = await readIfPresent(path);
    try {
      return bytes && JSON.parse(bytes.toString());
    } catch {
      throw new InputError(`${path} is not JSON. Delete it to run that cell again.`);
    }
  }

  async write(key: string, cell: object): Promise<void> {
    const fields = Object.entries(cell).filter(([, value]) => value !== undefined);
    const lines = fields.map(([name, value]) => `  ${JSON.stringify(name)}: ${JSON.stringify(value)}`);
    await writeWhole(join(this.folder, `${key}.json`), `{\n${lines.join(',\n')}\n}\n`);
    this.#written.add(key);
  }

  /** Names a model by its bytes, so that a cell can never be paired with the model of another fit. */
  async writeModel(bytes: Uint8Array): Promise<string> {
    const name = digest(bytes);
    await writeWhole(join(this.modelFolder, `${name}.oade`), bytes);
    return name;
  }

  /** The path for the checkpoint of an unfinished fit or score. */
  async checkpointOf(key: string): Promise<string> {
    await mkdir(this.modelFolder, { recursive: true });
    return join(this.modelFolder, `${key}.checkpoint`);
  }

  async readModel(name: string): Promise<Uint8Array | undefined> {
    const bytes = await readIfPresent(join(this.modelFolder, `${name}.oade`));
    return bytes && digest(bytes) === name ? new Uint8Array(bytes) : undefined;
  }
}
