import { Random, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { mapSplits } from '../dataset.js';
import { damaged } from '../file.js';
import { parseNumbers } from '../formats/text.js';
import { continuousSchema, standardize, tenths } from '../prepare.js';
import type { Recipe } from '../recipe.js';
import type { Source } from '../store.js';

export const UCI = 'https://archive.ics.uci.edu/ml/machine-learning-databases';
const FOLDS_CAVEAT = 'The folds of the papers are not published, so these are drawn from the seed.';

/** A small table in ten folds, standardised. `columns` names the file's columns, with `-` before those to drop. */
function foldedSet(source: Source, columns: readonly string[], caveat = FOLDS_CAVEAT): Recipe {
  const kept = range(columns.length).filter((j) => !columns[j].startsWith('-'));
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

/** Column names from a list parted by spaces. */
const columnsOf = (list: string): string[] => list.trim().split(/\s+/);

const WINE = columnsOf(`fixed_acidity volatile_acidity citric_acid residual_sugar chlorides free_sulfur_dioxide
  total_sulfur_dioxide density ph sulphates alcohol -quality`);
// Without the three discrete columns, and four that correlate at 0.98 or more with another.
const PARKINSONS = columnsOf(`-subject -age -sex test_time motor_updrs total_updrs jitter_percent jitter_abs -jitter_rap
  jitter_ppq5 -jitter_ddp -shimmer shimmer_db shimmer_apq3 shimmer_apq5 shimmer_apq11 -shimmer_dda nhr hnr rpde dfa ppe`);
const ENERGY = columnsOf(`compactness surface_area wall_area roof_area height orientation glazing_area
  glazing_distribution heating_load cooling_load`);
const YACHT = columnsOf(`buoyancy_position prismatic_coefficient length_displacement beam_draught length_beam
  froude_number resistance`);
const CONCRETE = columnsOf('cement slag fly_ash water superplasticizer coarse_aggregate fine_aggregate age strength');

const REPEATS_CAVEAT = `${FOLDS_CAVEAT} Some columns take few values, so a density on them has no upper bound.`;

const wine = (colour: string): Recipe =>
  foldedSet({ path: `uci/winequality-${colour}.csv`, url: `${UCI}/wine-quality/winequality-${colour}.csv` }, WINE);

export const UCI_SETS = {
  'red-wine': wine('red'),
  'white-wine': wine('white'),
  parkinsons: foldedSet(
    { path: 'uci/parkinsons_updrs.tsv', url: `${UCI}/parkinsons/telemonitoring/parkinsons_updrs.data` },
    PARKINSONS,
    `${FOLDS_CAVEAT} Which 15 columns the papers kept is unconfirmed.`,
  ),
  energy: foldedSet(
    { path: 'uci/energy_ENB2012.csv', spreadsheet: `${UCI}/00242/ENB2012_data.xlsx` },
    ENERGY,
    REPEATS_CAVEAT,
  ),
  yacht: foldedSet({ path: 'uci/yacht.txt', url: `${UCI}/00243/yacht_hydrodynamics.data` }, YACHT, REPEATS_CAVEAT),
  concrete: foldedSet(
    { path: 'uci/concrete.csv', spreadsheet: `${UCI}/concrete/compressive/Concrete_Data.xls` },
    CONCRETE,
    REPEATS_CAVEAT,
  ),
};
