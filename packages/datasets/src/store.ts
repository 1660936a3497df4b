import { InputError } from '@oade/core';
import { readFileBytes } from '@oade/core/files';
import { gunzipSync } from 'fflate';
import { defaultFolders, exists, joinPath } from '#disk';
import type { LoadOptions } from './dataset.js';

export interface Source {
  /** Where the file stands in a data folder. It may also be gzipped, with `.gz` added. */
  readonly path: string;
  readonly url?: string;
  readonly sha256?: string;
}

export interface File {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export class Store {
  constructor(readonly options: LoadOptions) {}

  async read(source: Source): Promise<File> {
    const defaults = defaultFolders();
    const { dataDir = defaults.dataDir, cacheDir = defaults.cacheDir, signal, onProgress } = this.options;
    for (const folder of [dataDir, cacheDir]) {
      for (const suffix of folder ? ['', '.gz'] : []) {
        const path = joinPath(folder ?? '', source.path + suffix);
        signal?.throwIfAborted();
        if (!(await exists(path))) continue;
        const bytes = await readFileBytes(path);
        onProgress?.({ stage: 'read', file: source.path, loaded: bytes.length, total: bytes.length });
        return { path, bytes: suffix ? gunzipSync(bytes) : bytes };
      }
    }
    throw new InputError(`${source.path} is missing.\nPut it in the folder that OADE_DATA_DIR names.`);
  }
}
