import type { PeerSuite } from '../../peers/trial.js';
import { DEFORMER_PRESETS } from './presets.js';
import { DEFORMER_STEP } from './step.js';

export const DEFORMER_STUDIES: readonly PeerSuite[] = [DEFORMER_STEP, DEFORMER_PRESETS];
