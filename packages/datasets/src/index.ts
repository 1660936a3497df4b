export type { ImageShape } from '@oade/core';
export type { Dataset, Labels, LoadOptions, LoadProgress } from './dataset.js';
export { type ImageFolder, type ImageFolderOptions, loadImageFolder } from './image-folder.js';
export { DATASET_NAMES, type DatasetName, loadDataset } from './load.js';
