import type { PeerSuite } from '../../peers/trial.js';
import { ACQUISITION } from './acquisition.js';

export const QUERIES_STUDIES: readonly PeerSuite[] = [ACQUISITION];
