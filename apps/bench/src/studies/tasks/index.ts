import type { PeerSuite } from '../../peers/trial.js';

export const TASK_STUDIES: readonly PeerSuite[] = [];
