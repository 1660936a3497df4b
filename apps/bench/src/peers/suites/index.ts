import { CLUSTER_STUDIES } from '../../studies/cluster/index.js';
import { DEFORMER_STUDIES } from '../../studies/deformer/index.js';
import { DEMO_STUDIES } from '../../studies/demo/index.js';
import { LBARN_STUDIES } from '../../studies/lbarn/index.js';
import { ORDER_STUDIES } from '../../studies/orders/index.js';
import { QUERIES_STUDIES } from '../../studies/queries/index.js';
import { SERVER_STUDIES } from '../../studies/server/index.js';
import { SFARM_STUDIES } from '../../studies/sfarm/index.js';
import { TASK_STUDIES } from '../../studies/tasks/index.js';
import type { PeerSuite } from '../trial.js';
import { EPOCH } from './epoch.js';
import { MEMORY } from './memory.js';
import { SCALE } from './scale.js';
import { STEP } from './step.js';

export const PEER_SUITES: readonly PeerSuite[] = [
  STEP,
  EPOCH,
  MEMORY,
  SCALE,
  ...LBARN_STUDIES,
  ...DEFORMER_STUDIES,
  ...SFARM_STUDIES,
  ...ORDER_STUDIES,
  ...QUERIES_STUDIES,
  ...TASK_STUDIES,
  ...SERVER_STUDIES,
  ...DEMO_STUDIES,
  ...CLUSTER_STUDIES,
];
