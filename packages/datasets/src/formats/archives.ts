import { unzipSync } from 'fflate';
import { parseTar } from 'nanotar';
import { type DataFile, damaged } from '../file.js';

export const isGzipped = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** A file's contents, whether or not it is gzipped. */
export async function gunzip({ path, bytes }: DataFile): Promise<DataFile> {
  if (!isGzipped(bytes)) return { path, bytes };
  // The platform's decoder checks the CRC, which fflate's does not.
  const stream = new Blob([bytes as BlobPart]).stream().pipeThrough(new DecompressionStream('gzip'));
  const contents = await new Response(stream).arrayBuffer().catch(() => {
    throw damaged(path, 'its gzip data is damaged or cut short');
  });
  return { path, bytes: new Uint8Array(contents) };
}

function entriesOf({ path, bytes }: DataFile): [name: string, bytes: Uint8Array | undefined][] {
  try {
    if (bytes[0] === 0x50 && bytes[1] === 0x4b) return Object.entries(unzipSync(bytes));
    // parseTar reads the whole buffer behind a view.
    const whole = bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice();
    return parseTar(whole).map(({ name, data }) => [name, data]);
  } catch {
    throw damaged(path, 'the archive is damaged or cut short');
  }
}

/** Opens a zip or tar archive in memory. The result finds the members that match a pattern, at least one, by name. */
export function openArchive(file: DataFile): (pattern: RegExp) => DataFile[] {
  const entries = entriesOf(file).sort(([a], [b]) => (a < b ? -1 : 1));
  return (pattern) => {
    const found = entries.flatMap(([name, bytes]) =>
      bytes && pattern.test(name) ? [{ path: `${file.path} (${name})`, bytes }] : [],
    );
    if (found.length === 0) throw damaged(file.path, `nothing in the archive matches ${pattern}`);
    return found;
  };
}
