import type { PeerSuite } from '../../peers/trial.js';

export const DEMO_STUDIES: readonly PeerSuite[] = [];
