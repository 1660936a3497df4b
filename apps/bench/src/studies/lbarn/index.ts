import type { PeerSuite } from '../../peers/trial.js';
import { IRRELEVANT_SUITE } from './irrelevant.js';
import { LEAVES_SUITE } from './leaves.js';
import { MIXTURE_SUITE } from './mixture.js';
import { ORDERS_SUITE } from './orders.js';
import { SELECTIONS_SUITE } from './selections.js';
import { SPEED_SUITE } from './speed.js';

export const LBARN_STUDIES: readonly PeerSuite[] = [
  SELECTIONS_SUITE,
  LEAVES_SUITE,
  IRRELEVANT_SUITE,
  MIXTURE_SUITE,
  ORDERS_SUITE,
  SPEED_SUITE,
];
