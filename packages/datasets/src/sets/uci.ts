import { Random, range, rowsFrom } from '@oade/core';
import { mapSplits } from '../dataset.js';
import { damaged, parseNumbers } from '../formats/text.js';
import { continuousSchema, standardize, tenths } from '../prepare.js';
import type { Recipe } from '../recipe.js';
import type { Source } from '../store.js';

const UCI = 'https://archive.ics.uci.edu/ml/machine-learning-databases';
const DROP = '';
const FOLDS_CAVEAT = 'The folds of the papers are not published, so these are drawn from the seed.';

/** A small table in ten folds, standardised. `columns` names each column of the file, or drops it. */
function foldedSet(source: Source, columns: readonly string[], caveat = FOLDS_CAVEAT): Recipe {
  const kept = range(columns.length).filter((j) => columns[j] !== DROP);
  const names = kept.map((j) => columns[j]);
  return {
    folds: 10,
    async load({ store, seed, fold }) {
      const file = await store.read(source);
      const { count, width, values } = parseNumbers(file, columns.length);
      if (count < 10) throw damaged(file.path, `${count} rows are too few for ten folds`);
      const indices = tenths(new Random(seed).permutation(count), fold);
      const splits = standardize(
        mapSplits((split) => rowsFrom(Array.from(indices[split], (i) => kept.map((j) => values[i * width + j])))),
      );
      return { schema: continuousSchema(names, splits.train), ...splits, caveat };
    },
  };
}

const wine = (colour: string): Recipe =>
  foldedSet({ path: `uci/winequality-${colour}.csv`, url: `${UCI}/wine-quality/winequality-${colour}.csv` }, [
    ...['fixed_acidity', 'volatile_acidity', 'citric_acid', 'residual_sugar', 'chlorides', 'free_sulfur_dioxide'],
    ...['total_sulfur_dioxide', 'density', 'ph', 'sulphates', 'alcohol', DROP],
  ]);

export const UCI_SETS = {
  'red-wine': wine('red'),
  'white-wine': wine('white'),
};
