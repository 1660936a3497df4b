export type { ExportedHeads, Head, HeadExporter, Score, Strided } from './head.js';
export { chooseHeads, defaultHeadOptions, type HeadOptions } from './options.js';
export { pixelHead } from './pixel/head.js';
export type { PixelHead } from './pixel/layout.js';
export { type Profile, type ProfileOptions, type Profiles, profileColumns } from './scale/profile.js';
export { Scale } from './scale/scale.js';
