import { writeFileAtomically } from '@oade/core/internal/files';
import { encodePng, type Image } from '@oade/datasets';

/** An existing file is replaced only by a complete new one. */
export async function writePng(image: Image, path: string): Promise<void> {
  await writeFileAtomically(path, encodePng(image));
}
