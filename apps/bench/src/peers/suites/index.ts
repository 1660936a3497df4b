import { DEFORMER_STUDIES } from '../../studies/deformer/index.js';
import { LBARN_STUDIES } from '../../studies/lbarn/index.js';
import { QUERIES_STUDIES } from '../../studies/queries/index.js';
import { SFARM_STUDIES } from '../../studies/sfarm/index.js';
import type { PeerSuite } from '../trial.js';
import { EPOCH } from './epoch.js';
import { IMPUTE } from './impute.js';
import { MEMORY } from './memory.js';
import { SCALE } from './scale.js';
import { STEP } from './step.js';

export const PEER_SUITES: readonly PeerSuite[] = [
  STEP,
  EPOCH,
  IMPUTE,
  MEMORY,
  SCALE,
  ...LBARN_STUDIES,
  ...DEFORMER_STUDIES,
  ...SFARM_STUDIES,
  ...QUERIES_STUDIES,
];
