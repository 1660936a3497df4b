import type { PeerSuite } from '../trial.js';
import { EPOCH } from './epoch.js';
import { IMPUTE } from './impute.js';
import { MEMORY } from './memory.js';
import { SCALE } from './scale.js';
import { STEP } from './step.js';

export const PEER_SUITES: readonly PeerSuite[] = [STEP, EPOCH, IMPUTE, MEMORY, SCALE];
