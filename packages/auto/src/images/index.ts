export { encodePng, type GridOptions, type Image, imageGrid, isImageSet, listImages, readImage } from '@oade/datasets';
export { loadImageModel } from '../load.js';
export { type FitImagesOptions, fitImages } from './fit-images.js';
export type { DrawOptions, ImageAnswer, ImageModel, ImageScores } from './image-model.js';
export { writePng } from './write-png.js';
