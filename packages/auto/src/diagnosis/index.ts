export type { Blanks } from './blanks.js';
export { type CategoryChart, type CellChart, chartCell, type NumberChart } from './cell-chart.js';
export { type GradedFills, gradeFills } from './certainty.js';
export { type DiagnoseOptions, type Diagnosis, diagnose } from './diagnose.js';
export type { Distribution, Pair } from './distributions.js';
export type { CurvePoint } from './learning-curve.js';
export type { Links } from './links.js';
export type { Calibration, Recovery } from './recovery.js';
export type { Suspects } from './suspects.js';
