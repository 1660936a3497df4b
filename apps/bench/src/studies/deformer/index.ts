import type { PeerSuite } from '../../peers/trial.js';
import { DEFORMER_PRESETS } from './presets.js';

export const DEFORMER_STUDIES: readonly PeerSuite[] = [DEFORMER_PRESETS];
