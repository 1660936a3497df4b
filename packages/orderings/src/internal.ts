// Shared among the @oade packages, which are released together. It may change in any release.

export { type MaskWeight, tieredMasks } from './masks.js';
