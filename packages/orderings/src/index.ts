export { type Degrees, drawDegrees, type MadeMasks, type Mask, madeMasks } from './degrees.js';
export { drawMask, type MaskPolicy } from './masks.js';
export { completedStage, drawStep, firstStage, MASKING_MODES, type MaskingMode, type Step } from './modes.js';
export {
  chooseOrder,
  chooseOrders,
  naturalOrder,
  ORDER_LIST_RULE,
  ORDER_RULE,
  type OrderChoice,
  type OrderList,
  positionsIn,
  randomOrders,
} from './orders.js';
export { byTier, ceilingDrawer, type Tiers, tiersOf } from './tiers.js';
