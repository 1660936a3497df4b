import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { type Analysis, type Pooled, poolAnalyses } from '@oade/eval';
import { mean } from '../queries/curves.js';
import { numbersOf, type Sheet } from './sheets.js';

export const TRUE_SLOPE = 0.5;

/**
 * y = ½x + ½z + noise, where x and z are standard normal with a correlation of ½. About 30% of x is blank, mostly where y
 * is high, so that leaving those rows out biases the slope of x.
 */
export function simulate(rows: number, seed: number): Sheet {
  const random = new Random(seed);
  return range(rows).map(() => {
    const z = random.normal();
    const x = (z + Math.sqrt(3) * random.normal()) / 2;
    const y = TRUE_SLOPE * x + z / 2 + random.normal();
    const isBlank = random.uniform() < 1 / (1 + Math.exp(1.4 - 1.5 * y));
    return { x: isBlank ? '' : x.toFixed(3), z: z.toFixed(3), y: y.toFixed(3) };
  });
}

const dot = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** What is left of `values` after a regression through the origin. */
function without(values: readonly number[], other: readonly number[]): number[] {
  const slope = dot(values, other) / dot(other, other);
  return values.map((value, i) => value - slope * other[i]);
}

/** The slope of x in the least-squares regression of y on x, z and a constant. */
export function slopeOf(sheet: Sheet): Analysis {
  const [x, z, y] = ['x', 'z', 'y'].map((name) => {
    const values = numbersOf(sheet, name);
    const centre = mean(values);
    return values.map((value) => value - centre);
  });
  const [ownX, ownY] = [without(x, z), without(y, z)];
  const [residuals, spread] = [without(ownY, ownX), dot(ownX, ownX)];
  return {
    estimate: dot(ownX, ownY) / spread,
    standardError: Math.sqrt(dot(residuals, residuals) / (sheet.length - 3) / spread),
  };
}

export const pooledSlope = (draws: readonly Sheet[]): Pooled => poolAnalyses(draws.map(slopeOf), draws[0].length - 3);
