export type { Dataset, ImageShape, Labels, LoadOptions, LoadProgress } from './dataset.js';
export { DATASET_NAMES, type DatasetName, loadDataset } from './load.js';
