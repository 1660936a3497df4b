import { InputError } from '@oade/core';

export interface DataFile {
  /** Where the bytes came from, for messages. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

export const damaged = (path: string, fault: string): InputError =>
  new InputError(`${path}: ${fault}.\nReplace the file, or delete it and load the set again.`);

export async function sha256Of(bytes: Uint8Array): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes as BufferSource));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export const joinBytes = async (parts: Uint8Array[]): Promise<Uint8Array> =>
  new Uint8Array(await new Blob(parts as BlobPart[]).arrayBuffer());
