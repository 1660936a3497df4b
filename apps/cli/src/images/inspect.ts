import { listImages, readImage } from '@oade/auto/images';
import type { Messages } from '../terminal/messages.js';
import { printJson, printLines } from '../terminal/print.js';
import { plural } from '../terminal/text.js';

const SIZES_TO_LIST = 8;

export async function inspectFolder(
  path: string,
  { json }: { readonly json?: boolean },
  messages: Messages,
): Promise<void> {
  messages.status('Reading…');
  const files = await listImages(path);
  const counts = new Map<string, number>();
  for (const file of files) {
    const { width, height } = await readImage(file);
    counts.set(`${width}×${height}`, (counts.get(`${width}×${height}`) ?? 0) + 1);
  }
  const sizes = [...counts].sort((a, b) => b[1] - a[1]);
  if (json) return printJson({ type: 'images', images: files.length, sizes: Object.fromEntries(sizes) });
  return printLines([
    `${path}: ${plural(files.length, 'image')}`,
    ...sizes.slice(0, SIZES_TO_LIST).map(([size, count]) => `  ${size}: ${plural(count, 'image')}`),
    ...(sizes.length > SIZES_TO_LIST ? [`  and ${plural(sizes.length - SIZES_TO_LIST, 'more size')}`] : []),
    ...(sizes.length > 1 ? ['To fit them, pass one size, as in --size 32x32.'] : []),
  ]);
}
