import { toTable } from '@oade/auto';
import { type ImageModel, listImages, readImage } from '@oade/auto/images';
import { chunksOf, singlePrecision } from '@oade/core/internal';
import type { QueryFlags } from '../flags.js';
import { checkOutput } from '../output.js';
import { CHUNK_CELLS, deliver, type Result } from '../query.js';
import type { Messages } from '../terminal/messages.js';

/** Writes a row for each image of a folder. */
export async function scoreImages(
  path: string,
  model: ImageModel,
  flags: QueryFlags,
  messages: Messages,
): Promise<void> {
  await checkOutput(flags, [path]);
  const files = await listImages(path);
  async function* scored(): AsyncIterable<Result> {
    for (const span of chunksOf(files.length, CHUNK_CELLS / model.summary.columns)) {
      const some = files.slice(...span);
      const images = [];
      for (const file of some) images.push(await readImage(file));
      const { values, bitsPerDimension, bound, ...answer } = await model.logProb(images, { seed: flags.seed });
      if (bound)
        messages.note({ level: 'note', message: 'For this family, log_prob is an estimate of a lower bound.' });
      const table = toTable(some.map((file) => ({ file })))
        .withColumn('log_prob', singlePrecision(values))
        .withColumn('bits_per_dimension', singlePrecision(bitsPerDimension));
      yield { ...answer, table };
    }
  }
  await deliver(scored(), flags, messages, { label: 'Scoring', rows: files.length });
}
