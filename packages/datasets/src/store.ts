import { InputError } from '@oade/core';
import { readFileBytes, writeFileAtomically } from '@oade/core/internal/files';
import { defaultFolders, exists, joinPath, listFiles, prepareToWrite } from '#disk';
import type { LoadOptions } from './dataset.js';
import { download, type Failure } from './download.js';
import { type DataFile, damaged, sha256Of } from './file.js';
import { gunzip, isGzipped } from './formats/archives.js';

export interface Source {
  /** Where the file stands in a data folder. It may also be gzipped, with `.gz` added. */
  readonly path: string;
  /** Of the unzipped contents, wherever they are found. */
  readonly sha256?: string;
  /** The file's home. */
  readonly url?: string;
  /** Of the bytes that the home serves. */
  readonly urlSha256?: string;
  /** A home that holds the data as a spreadsheet, which a person has to save as CSV. */
  readonly spreadsheet?: string;
}

export interface Found extends DataFile {
  readonly source: Source;
}

export interface Listed {
  /** Below its folder. */
  readonly name: string;
  read(): Promise<DataFile>;
}

const SUFFIXES = ['', '.gz'];

/** Finds the files of the sets: in the data folder, then the cache, then at a mirror or else their home. */
export class Store {
  readonly #options: LoadOptions;
  readonly #folders: readonly string[];

  constructor(options: LoadOptions) {
    const defaults = defaultFolders();
    const { dataDir = defaults.dataDir, cacheDir = defaults.cacheDir } = options;
    this.#options = { ...options, dataDir, cacheDir };
    this.#folders = [dataDir, cacheDir].flatMap((folder) => folder || []);
  }

  /** The unzipped contents of the first of these alternatives that is on disk, or else can be downloaded. */
  async read(...sources: readonly Source[]): Promise<Found> {
    for (const source of sources) {
      for (const path of this.#places(...SUFFIXES.map((suffix) => source.path + suffix))) {
        if (!(await exists(path))) continue;
        return this.#open(source, await this.#readFile(path, source.path));
      }
    }
    return this.#download(sources);
  }

  /** The files with fitting names in a folder on disk, each yet to be read. Empty if there is no such folder. */
  async listFolder(folder: string, fits: (name: string) => boolean): Promise<Listed[]> {
    for (const place of this.#places(folder)) {
      const names = (await exists(place)) ? (await listFiles(place)).map((parts) => parts.join('/')).filter(fits) : [];
      if (names.length === 0) continue;
      return names.map((name) => ({ name, read: () => this.#readFile(joinPath(place, name), `${folder}/${name}`) }));
    }
    return [];
  }

  async readFolder(folder: string, fits: (name: string) => boolean): Promise<DataFile[]> {
    const files: DataFile[] = [];
    for (const { read } of await this.listFolder(folder, fits)) files.push(await read());
    return files;
  }

  /** For a folder of images whose terms of use a person has to accept at their home. */
  missingFolder(folder: string, home: string): InputError {
    const [place = `a data folder's ${folder}`] = this.#places(folder);
    return new InputError(
      `${folder} is missing.\nOpen ${home} to get a copy, and put its PNG or JPEG images in ${place}`,
    );
  }

  #places(...paths: readonly string[]): string[] {
    return this.#folders.flatMap((folder) => paths.map((path) => joinPath(folder, path)));
  }

  async #readFile(path: string, file: string): Promise<DataFile> {
    this.#options.signal?.throwIfAborted();
    const bytes = await readFileBytes(path);
    this.#options.onProgress?.({ stage: 'read', file, loaded: bytes.length, total: bytes.length });
    return { path, bytes };
  }

  async #open(source: Source, stored: DataFile): Promise<Found> {
    const file = await gunzip(stored);
    if (source.sha256 && (await sha256Of(file.bytes)) !== source.sha256) {
      throw damaged(file.path, `its SHA-256 checksum is not ${source.sha256}`);
    }
    this.#options.signal?.throwIfAborted();
    return { ...file, source };
  }

  #addresses(sources: readonly Source[]): { source: Source; url: string; sha256?: string }[] {
    const { mirror, download: allowed = true } = this.#options;
    if (!allowed) return [];
    return sources.flatMap((source) => {
      if (!mirror) return source.url ? [{ source, url: source.url, sha256: source.urlSha256 }] : [];
      return SUFFIXES.map((suffix) => ({ source, url: `${mirror.replace(/\/$/, '')}/${source.path}${suffix}` }));
    });
  }

  async #download(sources: readonly Source[]): Promise<Found> {
    const { cacheDir, signal, onProgress } = this.#options;
    let failure: Failure | undefined;
    for (const { source, url, sha256 } of this.#addresses(sources)) {
      if (cacheDir) await prepareToWrite(joinPath(cacheDir, source.path));
      const bytes = await download(url, {
        signal,
        onBytes: (loaded, total) => onProgress?.({ stage: 'download', file: source.path, loaded, total }),
      });
      if ('reason' in bytes) {
        failure = bytes;
        if (failure.absent) continue;
        break;
      }
      const intact = !sha256 || (await sha256Of(bytes)) === sha256;
      const found = intact && (await this.#open(source, { path: url, bytes }).catch(() => undefined));
      signal?.throwIfAborted();
      if (!found) throw this.#missing(sources, { reason: `${url} failed its checksum` });
      if (!cacheDir) return found;
      const path = joinPath(cacheDir, source.path + (isGzipped(bytes) && !source.path.endsWith('gz') ? '.gz' : ''));
      await writeFileAtomically(path, bytes);
      return { ...found, path };
    }
    throw this.#missing(sources, failure);
  }

  #missing(sources: readonly Source[], failure?: Failure): InputError {
    const { path, url, spreadsheet } = sources.find((source) => source.url) ?? sources[0];
    const [place] = this.#places(path + (url?.endsWith('.gz') ? '.gz' : ''));
    const target = place ?? `${path} at the address that the option "mirror" names`;
    const what = `${path} is missing${failure ? `, and the download failed (${failure.reason})` : ''}.`;
    if (spreadsheet) return new InputError(`${what}\nOpen ${spreadsheet} and save it as CSV to ${target}`);
    return new InputError(`${what}\n${url ? `Save ${url}` : 'Put a copy'} as ${target}`);
  }
}
