import { fileURLToPath } from 'node:url';
import { decodeModel, logProb, rowsFrom } from '@oade/core';
import { knownFamilies } from '../dist/families.js';
import { loadAny } from '../dist/index.js';

export const STORED_MODELS = fileURLToPath(new URL('fixtures/models', import.meta.url));

const exactOnly = (rows, { effectiveSampleSizes }) => rows.filter((_, row) => effectiveSampleSizes[row] === Infinity);

/** What a model file must go on saying, as JSON. Nothing here is drawn at random, so the way of drawing may change. */
export async function answersOf(bytes, asked) {
  const model = await loadAny(bytes, { threads: 1 });
  if (model.kind === 'images') {
    const bare = (await decodeModel(bytes, knownFamilies(), { threads: 1 })).model;
    return { summary: model.summary, logProbs: [...(await logProb(bare, rowsFrom(asked))).values] };
  }
  const scores = await model.logProb(asked);
  const filled = await model.impute(asked, { round: false });
  return {
    summary: model.summary,
    columns: model.columns,
    logProbs: exactOnly([...scores.values], scores),
    filled: exactOnly(filled.table.toObjects(), filled),
  };
}
