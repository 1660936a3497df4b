export { drawMask, type MaskPolicy } from './masks.js';
export { naturalOrder, positionsIn, randomOrders } from './orders.js';
