import type { PeerSuite } from '../../peers/trial.js';
import { CLEAN } from './clean.js';
import { COMPARE } from './compare.js';
import { IMPUTE } from './impute.js';
import { IMPUTE_HARD } from './impute-hard.js';
import { ODD_ROWS } from './odd-rows.js';
import { POOLING } from './pooling.js';
import { PREDICT } from './predict.js';
import { SERIES } from './series.js';
import { SERIES_DRAWS } from './series-draws.js';
import { SYNTHESIS } from './synthesis.js';
import { WRONG_CELLS } from './wrong-cells.js';

export const TASK_STUDIES: readonly PeerSuite[] = [
  IMPUTE,
  IMPUTE_HARD,
  SERIES,
  SERIES_DRAWS,
  POOLING,
  PREDICT,
  WRONG_CELLS,
  CLEAN,
  COMPARE,
  ODD_ROWS,
  SYNTHESIS,
];
