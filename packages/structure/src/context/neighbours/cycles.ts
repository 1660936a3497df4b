import { GOLDEN_STEP, range, sweep } from '@oade/core/internal';
import type { Lineup } from './lineup.js';

/** Σ aₖ cos(2πk·t / period) + bₖ sin(2πk·t / period), with the waves listed as a₁, b₁, a₂ and so on. */
export interface Cycle {
  readonly period: number;
  readonly waves: readonly number[];
}

export const MOST_WAVES = 24;
const HARMONICS = [1, 2, 3, 4, 6, 8, 12];
const FEWEST_TURNS = 3;
const MOST_POINTS = 4000;
/** The share of the variance that a cycle must explain in turns that it was not fitted to, and that times their points. */
const LEAST_GAIN = { share: 0.02, points: 20 };
const LAGS = { most: 400, pairs: 600 };
/** Values a period apart must differ by less than this share of what they do at some shorter lag. */
const DIP = 0.75;

function writeWaves(period: number, time: number, waves: Float64Array): void {
  const angle = 2 * Math.PI * ((time / period) % 1);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  waves[0] = cos;
  waves[1] = sin;
  for (let k = 2; k < waves.length; k += 2) {
    waves[k] = waves[k - 2] * cos - waves[k - 1] * sin;
    waves[k + 1] = waves[k - 1] * cos + waves[k - 2] * sin;
  }
}

const scratch = new Float64Array(MOST_WAVES);

/** What the cycles add at a time. */
export function cyclesAt(cycles: readonly Cycle[], time: number): number {
  let total = 0;
  for (const { period, waves } of cycles) {
    writeWaves(period, time, scratch);
    for (let k = 0; k < waves.length; k++) total += waves[k] * scratch[k];
  }
  return total || 0;
}

/** Each known value less the mean of the turn around it, where its group has that whole turn. */
function detrended(
  { count, times, starts, ends }: Lineup,
  series: Float64Array,
  period: number,
): [time: number, value: number][] {
  const known = range(count).filter((place) => !Number.isNaN(series[place] + times[place]));
  const points: [number, number][] = [];
  let [from, to, sum] = [0, 0, 0];
  for (const place of known) {
    const [early, late] = [times[place] - period / 2, times[place] + period / 2];
    while (to < known.length && known[to] < ends[place] && (known[to] <= place || times[known[to]] < late))
      sum += series[known[to++]];
    while (known[from] < starts[place] || times[known[from]] < early) sum -= series[known[from++]];
    const isWhole = times[starts[place]] <= early && to < known.length && known[to] < ends[place];
    if (isWhole && to - from > 2) points.push([times[place], series[place] - sum / (to - from)]);
  }
  return points.filter((_, k) => (k * GOLDEN_STEP) % 1 < MOST_POINTS / points.length);
}

/** The cycle of this period, with as many harmonics as carry over between its odd and even turns, if any do. */
function fitCycle(lineup: Lineup, series: Float64Array, period: number, step: number): Cycle | undefined {
  const points = detrended(lineup, series, period);
  if (period < 3 * step || new Set(points.map(([time]) => Math.floor(time / period))).size < FEWEST_TURNS)
    return undefined;
  const size = MOST_WAVES + 1;
  // For each half of the turns, the sums of products of the waves and then the value.
  const halves = [0, 1].map(() => new Float64Array(size * size));
  const line = new Float64Array(size);
  for (const [time, value] of points) {
    writeWaves(period, time, line.subarray(0, MOST_WAVES));
    line[MOST_WAVES] = value;
    const sums = halves[Math.floor(time / period) & 1];
    for (let a = 0; a < size; a++) for (let b = 0; b < size; b++) sums[a * size + b] += line[a] * line[b];
  }
  function wavesOf(sums: Float64Array, length: number): number[] {
    const swept = sums.map((sum, at) => sum + Number(at % (size + 1) === 0));
    for (const k of range(length)) sweep(swept, size, k);
    return range(length).map((k) => swept[k * size + MOST_WAVES]);
  }
  function errorOf(sums: Float64Array, waves: readonly number[]): number {
    const weights = range(size).map((k) => (k === MOST_WAVES ? -1 : (waves[k] ?? 0)));
    return sums.reduce((total, sum, at) => total + sum * weights[Math.floor(at / size)] * weights[at % size], 0);
  }
  const lengths = [
    0,
    ...HARMONICS.filter((harmonic) => 2 * harmonic * step <= 1.05 * period).map((harmonic) => 2 * harmonic),
  ];
  const errors = lengths.map(
    (length) => errorOf(halves[0], wavesOf(halves[1], length)) + errorOf(halves[1], wavesOf(halves[0], length)),
  );
  const best = errors.indexOf(Math.min(...errors));
  const gain = 1 - errors[best] / errors[0];
  if (!(gain > Math.max(LEAST_GAIN.share, LEAST_GAIN.points / points.length))) return undefined;
  return {
    period,
    waves: wavesOf(
      halves[0].map((sum, at) => sum + halves[1][at]),
      lengths[best],
    ),
  };
}

/** The first number of places after which a series comes back to much the same values, if there is one. */
function recurringLag({ count, ends }: Lineup, series: Float64Array): number | undefined {
  const anchors = range(Math.min(count, LAGS.pairs)).map((k) => Math.floor(((k * GOLDEN_STEP) % 1) * count));
  let highest = 0;
  const ratios = range(Math.min(LAGS.most, Math.floor(count / (FEWEST_TURNS + 1)))).map((lag) => {
    let [sum, pairs] = [0, 0];
    for (const place of anchors) {
      const square = place + lag < ends[place] ? (series[place + lag] - series[place]) ** 2 : Number.NaN;
      if (square >= 0) [sum, pairs] = [sum + square, pairs + 1];
    }
    if (lag === 0 || pairs < anchors.length / 4) return 1;
    highest = Math.max(highest, sum / pairs);
    return sum / pairs / highest || 1;
  });
  const least = Math.min(...ratios);
  const isDip = (ratio: number, lag: number): boolean =>
    ratio < Math.min(DIP, least + 0.15) && ratio <= (ratios[lag + 1] ?? 0);
  const lag = ratios.findIndex(isDip);
  return lag < 0 ? undefined : lag;
}

/** The cycles that a series shows: any of the `periods`, and one more of its own. */
export function fitCycles(lineup: Lineup, series: Float64Array, periods: readonly number[], step: number): Cycle[] {
  const cycles: Cycle[] = [];
  let left = series;
  function attempt(period: number): void {
    const cycle = fitCycle(lineup, left, period, step);
    if (!cycle) return;
    cycles.push(cycle);
    left = left.map((value, place) => value - cyclesAt([cycle], lineup.times[place]));
  }
  for (const period of periods) attempt(period);
  const lag = recurringLag(lineup, left);
  if (lag) attempt(lag * step);
  return cycles;
}
