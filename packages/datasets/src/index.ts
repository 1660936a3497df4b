export type { ImageShape } from '@oade/core';
export type { Dataset, Labels, LoadOptions, LoadProgress } from './dataset.js';
export { type ImageFolder, type ImageFolderOptions, loadImageFolder } from './image-folder.js';
export { encodePng, type GridOptions, type Image, imageGrid, listImages, readImage, reshapeImage } from './images.js';
export { DATASET_NAMES, type DatasetName, isImageSet, loadDataset } from './load.js';
