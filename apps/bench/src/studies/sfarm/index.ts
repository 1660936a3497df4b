import type { PeerSuite } from '../../peers/trial.js';
import { SFARM_MASKS } from './masks.js';
import { NOT_MNIST } from './not-mnist.js';
import { SFARM_PRESETS } from './presets.js';

export const SFARM_STUDIES: readonly PeerSuite[] = [SFARM_PRESETS, SFARM_MASKS, NOT_MNIST];
