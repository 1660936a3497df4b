// For @oade/neural. It may change in any release.

export { HEAD_RULES } from './options.js';
export { checkProfiles, outlineRows } from './scale/profile.js';
export { statesHead } from './states/head.js';
