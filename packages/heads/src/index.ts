export type { Head, Score, Strided } from './head.js';
export { defaultHeadOptions, type HeadOptions } from './options.js';
export { chooseHeads } from './outputs.js';
export { type Profile, type ProfileOptions, type Profiles, profileColumns } from './profile.js';
