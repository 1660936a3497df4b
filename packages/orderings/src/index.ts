export { type Degrees, drawDegrees, type MadeMasks, type Mask, madeMasks } from './degrees.js';
export { drawMask, type MaskPolicy } from './masks.js';
export { drawStep, firstStage, MASKING_MODES, type MaskingMode, type Step } from './modes.js';
export { chooseOrder, naturalOrder, type OrderChoice, randomOrders } from './orders.js';
