import { clamp, snapToGrid } from '@oade/core/internal';
import { commonest } from '../tally.js';
import type { Grid } from './encoding.js';

const SAMPLE_SIZE = 20_000;
/** A few values with more decimals, such as the mean that someone typed into a gap, do not make the grid finer. */
const OFF_GRID_SHARE = 0.02;

/** Looking a power up is quicker than raising it. */
const SCALES = Array.from({ length: 16 }, (_, decimals) => 10 ** decimals);

function hasDecimals(value: number, decimals: number): boolean {
  const scale = SCALES[decimals] ?? 10 ** decimals;
  const rounded = Math.round(value * scale) / scale;
  // 0.30000000000000004 has one decimal, and so has 0.10000000149011612, which was once a 32-bit float.
  return Math.abs(rounded - value) <= 4e-16 * Math.abs(value) || (decimals > 0 && Math.fround(rounded) === value);
}

function magnitudeOf(value: number): number {
  return value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)));
}

export function decimalsOf(value: number): number {
  const most = clamp(15 - magnitudeOf(value), 0, 300);
  let decimals = clamp(-magnitudeOf(value), 0, most);
  while (decimals < most && !hasDecimals(value, decimals)) decimals++;
  return decimals;
}

/** Decimals that tell values apart even where they lie closest. */
function usefulDecimals(sorted: Float64Array): number {
  const quantiles = Array.from({ length: 21 }, (_, k) => sorted[Math.round((k * (sorted.length - 1)) / 20)]);
  const gaps = quantiles.slice(1).map((value, k) => value - quantiles[k]);
  return Math.max(0, 5 - magnitudeOf(Math.min(Number.MAX_VALUE, ...gaps.filter((gap) => gap > 0))));
}

function decimalsOfColumn(sample: Float64Array): number {
  // The many zeros of a sparse column say nothing of its other values.
  const mode = commonest(sample) ?? 0;
  const others = sample.filter((value) => value !== mode).sort();
  if (others.length === 0) return decimalsOf(mode);
  const needs = others.map(decimalsOf).sort();
  const needed = Math.max(decimalsOf(mode), needs[Math.ceil((1 - OFF_GRID_SHARE) * needs.length) - 1]);
  const typicalSize = others.map(Math.abs).sort()[others.length >> 1];
  const unrounded = needed + magnitudeOf(typicalSize) >= 12;
  return unrounded ? Math.min(needed, usefulDecimals(Float64Array.of(mode, ...others).sort())) : needed;
}

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

/** The value with no more decimals than its grid has. */
function tidy(value: number, decimals: number): number {
  // Where that is exact, arithmetic is many times quicker than text.
  const scale = SCALES[decimals];
  const units = value * scale;
  if (Math.abs(units) < 2 ** 40 && Math.abs(units - Math.round(units)) < 0.25) return Math.round(units) / scale + 0;
  return Number(decimals <= 100 ? value.toFixed(decimals) : value.toPrecision(15)) + 0;
}

/** Evenly spaced values, without blanks. */
export function sampleOf(values: Float64Array, size = SAMPLE_SIZE): Float64Array {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) count++;
  const sample = new Float64Array(Math.min(count, size));
  for (let i = 0, seen = 0; i < values.length; i++) {
    if (!Number.isNaN(values[i])) sample[Math.floor((seen++ * sample.length) / count)] = values[i];
  }
  return sample;
}

export function rangeOf(values: Float64Array): { min: number; max: number } {
  let min = Number.POSITIVE_INFINITY;
  let max = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return { min, max };
}

/** The coarsest grid that some values show. Blanks are NaN. Where they are too few to show one, the step is `unit`. */
export function gridOf(values: Float64Array, unit?: number): Grid {
  const sample = sampleOf(values);
  const { min, max } = rangeOf(values);
  const decimals = Math.min(decimalsOfColumn(sample), Math.max(0, 300 - magnitudeOf(Math.max(-min, max))));
  const scale = Number(`1e${decimals}`);
  const onGrid = sample.filter((value) => hasDecimals(value, decimals));
  const origin = Math.round((onGrid.length > 0 ? onGrid.map(Math.abs).sort()[0] : 0) * scale);
  const anchor = onGrid.includes(origin / scale) ? origin : -origin;
  let units = 2 * onGrid.length > sample.length ? 0 : 1;
  for (let i = 0; i < values.length && units !== 1; i++) {
    if (hasDecimals(values[i], decimals)) units = gcd(Math.abs(Math.round(values[i] * scale) - anchor), units);
  }
  // k different values share a step of g units by chance about once in g^(k − 2) times.
  const distinct = new Set(sample).size;
  const fitsUnit = unit !== undefined && units % (unit * scale) === 0;
  const coarseness = fitsUnit ? units / (unit * scale) : units;
  const shown =
    units > 0 && Number.isFinite(units) && (coarseness ** (distinct - 2) >= 200 || sample.length >= 5 * distinct);
  const step = !shown && fitsUnit ? unit : Number(`${shown ? BigInt(units) : 1}e-${decimals}`);
  const inward = (end: number, direction: number): number => {
    const nearest = tidy(snapToGrid({ min: anchor / scale, step }, end), decimals);
    if (!Number.isFinite(nearest) || Math.abs(end) > step * 2 ** 52) return end;
    const outside = (end - nearest) * direction > 1e-6 * step && !hasDecimals(end, decimals);
    return outside ? tidy(nearest + direction * step, decimals) : nearest;
  };
  const low = inward(min, 1);
  return { min: low, max: Math.max(low, inward(max, -1)), step, decimals };
}

export const isOnGrid = (grid: Grid, value: number): boolean =>
  Math.abs(snapToGrid(grid, value) - value) <= 1e-6 * grid.step + 1e-7 * Math.min(grid.step * 1e5, Math.abs(value));

/** The last place to which a value is written: the grid's step, or less for a value between its points. */
export const resolutionOf = (grid: Grid, value: number): number =>
  isOnGrid(grid, value) ? grid.step : 10 ** -Math.max(grid.decimals, decimalsOf(value));

/** The grid point nearest to a value, within the grid's range. What a rule has worked out stays as it is. */
export function roundToGrid(grid: Grid, value: number): number {
  const { min, max, step, decimals, unit } = grid;
  const isExact = unit !== undefined && (unit > 1 ? (value - min) % unit === 0 : hasDecimals(value, decimals));
  if (isExact) return tidy(value, decimals);
  // Counting steps from a far-off minimum would lose the digits of small values.
  const snapped = snapToGrid({ min: Math.abs(min) > step * 2 ** 40 ? min % step : min, step }, value);
  const rounded = tidy(Number.isFinite(snapped) ? snapped : value, decimals);
  return unit === undefined ? clamp(rounded, min, max) : rounded;
}
