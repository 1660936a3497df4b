import { applied } from '../arithmetic.js';
import { commonest, type Probed } from '../column.js';
import type { Expression } from '../rule.js';
import { isHopeless } from './evidence.js';
import { bestOf, type Proposal } from './proposal.js';
import { LONGEST_RUN } from './sums.js';

const MOST_PAIRS = 200_000;
const MOST_FITS = 1000;
/** Some line passes through any few levels. */
const LEAST_LEVELS = 5;
const DIGITS = [1, 2, 3, 4, 5, 6];
const SHARPNESS_ROWS = 4000;
const MOST_NEAR_MISSES = 0.002;
const RUN_PROBES = 24;

const medianOf = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

/** A value with ever more digits. */
const roundingsOf = (value: number): number[] => [
  ...new Set(DIGITS.map((digits) => Number(value.toPrecision(digits)))),
];

/** Whether each three probes lie on a line, as far as rounding lets one tell. */
function isStraight({ values: y, probes, unit }: Probed, x: Float64Array): boolean {
  let first = -1;
  let second = -1;
  let hits = 0;
  let misses = 0;
  for (const row of probes) {
    if (Number.isNaN(x[row])) continue;
    if (first >= 0) {
      const near = x[second] - x[first];
      const far = x[row] - x[first];
      const bend = (y[row] - y[first]) * near - (y[second] - y[first]) * far;
      if (Math.abs(bend) <= (unit + 1e-9 * Math.abs(y[row])) * (Math.abs(near) + Math.abs(far))) hits++;
      // One wrong cell spoils three comparisons.
      else if (isHopeless(hits / 3, ++misses / 3)) return false;
    }
    first = second;
    second = row;
  }
  return hits > 2 * misses;
}

function lineOf(slope: number, column: string, offset: number): Expression {
  const scaled = (by: number): Expression => (by === 1 ? { column } : applied('*', by, { column }));
  if (slope < 0) return applied('-', offset, scaled(-slope));
  return applied(offset < 0 ? '-' : '+', scaled(slope), Math.abs(offset));
}

/** Mistakes miss by any amount. A line that only comes close to a coarse column misses by one unit, and more often. */
function isSharp({ target: { values, unit }, predict }: Proposal): boolean {
  let tested = 0;
  let nearMisses = 0;
  for (let row = 0; row < values.length; row += Math.ceil(values.length / SHARPNESS_ROWS)) {
    const units = Math.abs(values[row] - predict(row)) / unit;
    if (!Number.isNaN(units)) tested++;
    if (units > 0.501 && units < 1.5) nearMisses++;
  }
  return nearMisses <= MOST_NEAR_MISSES * tested;
}

function proposeLine(target: Probed, { name, values: x }: Probed, pairs: number): Proposal[] {
  const { values: y, unit } = target;
  const rows = target.probes.filter((row) => !Number.isNaN(x[row])).sort((a, b) => x[a] - x[b]);
  const half = rows.length >> 1;
  const slopes = rows.slice(0, half).map((row, i) => (y[rows[i + half]] - y[row]) / (x[rows[i + half]] - x[row]));
  const median = medianOf(slopes.filter(Number.isFinite));
  if (!median) return [];
  // A line through 0 is a rate, and those have had their turn.
  const offsetsFor = (slope: number): number[] =>
    roundingsOf(medianOf(rows.map((row) => y[row] - slope * x[row]))).filter((offset) => offset !== 0);
  const lines = roundingsOf(median).flatMap((slope, slopeDigits) =>
    offsetsFor(slope).map(
      (offset, offsetDigits): Proposal => ({
        formula: {
          kind: 'equation',
          column: target.name,
          value: lineOf(slope, name, offset),
          rounding: { unit, mode: 'nearest' },
        },
        predict: (row) => slope * x[row] + offset,
        target,
        // A fitted number is one of all those with as many digits.
        candidates: pairs * 10 ** (slopeDigits + offsetDigits + 4),
      }),
    ),
  );
  return bestOf(lines.sort((a, b) => a.candidates - b.candidates)).filter(isSharp);
}

/** Columns that are a multiple of another plus a constant. Of a line's two directions, that with fewer digits is first. */
export function* proposeLines(numbers: readonly Probed[]): Generator<Proposal> {
  const varied = numbers.filter(({ values, probes }) => new Set(probes.map((row) => values[row])).size >= LEAST_LEVELS);
  const reach = Math.min(varied.length - 1, MOST_PAIRS / varied.length / 2);
  let fits = MOST_FITS;
  for (const [index, later] of varied.entries()) {
    for (const earlier of varied.slice(Math.max(0, index - Math.floor(reach)), index)) {
      const solveFor = (target: Probed, other: Probed): Proposal[] =>
        fits > 0 && isStraight(target, other.values) && fits-- > 0
          ? proposeLine(target, other, 2 * varied.length * reach)
          : [];
      yield* [...solveFor(later, earlier), ...solveFor(earlier, later)].sort((a, b) => a.candidates - b.candidates);
    }
  }
}

/** Adjacent columns that come to a constant, such as shares of 100, solved for the last. */
export function* proposeRemainders(numbers: readonly Probed[]): Generator<Proposal> {
  const candidates = 1000 * Math.min(LONGEST_RUN, numbers.length) * numbers.length;
  for (const [index, target] of numbers.entries()) {
    const rows = target.probes.slice(0, 4 * RUN_PROBES);
    const totals = rows.map((row) => target.values[row]);
    for (let start = index - 1; start >= Math.max(0, index - LONGEST_RUN); start--) {
      for (let i = 0; i < rows.length; i++) totals[i] += numbers[start].values[rows[i]];
      const known = totals.filter(Number.isFinite).slice(0, RUN_PROBES);
      const { value: whole, count } = commonest(known.map((total) => Math.round(1e6 * total) / 1e6));
      if (!whole || count <= 0.7 * known.length) continue;
      const parts = numbers.slice(start, index);
      const value = parts.reduce<Expression>((rest, { name }) => applied('-', rest, { column: name }), whole);
      const rounding = { unit: target.unit, mode: 'nearest' } as const;
      const predict = (row: number): number => parts.reduce((rest, { values }) => rest - values[row], whole);
      yield* bestOf([
        { formula: { kind: 'equation', column: target.name, value, rounding }, target, predict, candidates },
      ]);
    }
  }
}
