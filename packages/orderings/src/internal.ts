// Shared among the @oade packages, which are released together. It may change in any release.

export { completedStage } from './modes.js';
export { ORDER_RULE, positionsIn } from './orders.js';
