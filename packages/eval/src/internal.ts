// What every fit needs, apart from the main entry, whose baselines load the tensor library.
export { independent } from './baselines/independent.js';
export { meanLogLikelihood } from './likelihood.js';
export { imputationLoss } from './tasks/imputation.js';
