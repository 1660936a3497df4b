import type { CellDistribution } from '../../distribution.js';
import { logSumExp, range } from '../../math.js';
import { checkIn, watchedChunks, watchedItems, within } from '../../progress.js';
import { columnOf, type Rows, takeRows } from '../../rows.js';
import { gridOf, type Variable } from '../../schema.js';
import { readLoneBlanks, scoreCandidates } from '../lone-blank.js';
import { effectiveSize, type Query } from '../particles.js';
import type { Component, Part } from '../parts.js';
import { MOST_SURPRISE, windowEnds, windowSurprise } from './windows.js';

// In a fixed order, p(v | the rest of a complete row) ∝ p(v | earlier cells) · p(later cells | v and earlier cells).
// A few values of v cover that sum. Some always lie in the cell's own window, which random draws may never reach.

const MAX_CELLS = 1 << 20;
/** The quantiles of a thinner slice are mostly rounding. */
const LEAST_SLICE = 1e-9;
/** The slices on each side of a window. */
const SLICES = { fewest: 6, particlesEach: 16 };

/** A value that stands for a slice of a cell's distribution. */
interface Candidate {
  readonly value: number;
  /** log(the slice's probability / the value's own). */
  readonly logSpan: number;
  readonly inWindow: boolean;
}

/** A cell's value, and how far its window reaches each way. */
interface Window {
  readonly value: number;
  readonly reach: number;
}

/** Cuts the quantiles from `low` to `high` into slices. They are thinner at the ends, which later cells may favour. */
function slicesOf(cell: CellDistribution, low: number, high: number, count: number, inWindow: boolean): Candidate[] {
  if (high - low < LEAST_SLICE) return [];
  const cut = (k: number): number => low + (high - low) * Math.sin((Math.PI * k) / (2 * count)) ** 2;
  return range(count).flatMap((k) => {
    const value = cell.quantile((cut(k) + cut(k + 1)) / 2);
    const logSpan = Math.log(cut(k + 1) - cut(k)) - cell.logProb(value);
    return Number.isFinite(value + logSpan) ? { value, logSpan, inWindow } : [];
  });
}

function sliced(variable: Variable, cell: CellDistribution, { value, reach }: Window, count: number): Candidate[] {
  const [low, high] = windowEnds(variable, value, reach).map((end) => cell.cdf(end));
  const inside = slicesOf(cell, low, high, Math.ceil(count / 2), true);
  if (inside.length === 0) {
    const logSpan = -windowSurprise(variable, cell, value, reach) - cell.logProb(value);
    inside.push({ value, logSpan: Number.isFinite(logSpan) ? logSpan : 0, inWindow: true });
  }
  return [...slicesOf(cell, 0, low, count, false), ...inside, ...slicesOf(cell, high, 1, count, false)];
}

/** Every value of a category or of a short grid, which makes the sum exact. */
function listed(variable: Variable, { value, reach }: Window, count: number): Candidate[] | undefined {
  const { min, step, levels } = gridOf(variable);
  if (variable.type === 'number' && levels > 3 * count) return undefined;
  const [low, high] = windowEnds(variable, value, reach);
  const all = range(levels).map((k) => min + k * step);
  const candidates = all.map((each) => ({ value: each, logSpan: 0, inWindow: each > low && each <= high }));
  return candidates.some(({ inWindow }) => inWindow) ? candidates : undefined;
}

/**
 * −log p(a cell's window | the rest of its row) under a fixed-order part, for one column of the complete rows at
 * `indices`. `use` also gets the effective number of candidates, or `Infinity` where the answer is exact.
 */
export async function forEachWindowSurprise(
  { components }: Part,
  rows: Rows,
  indices: readonly number[],
  { column, reach }: { readonly column: number; readonly reach: number },
  query: Query,
  use: (row: number, surprise: number, size: number) => void,
): Promise<void> {
  const { width } = rows;
  const variable = components[0].model.schema.variables[column];
  const count = Math.max(SLICES.fewest, Math.ceil(query.particles / SLICES.particlesEach / components.length));
  const isLast = components.length === 1 && components[0].order[width - 1] === column;

  async function weigh(component: Component, hidden: Rows, windows: readonly Window[], control: Query) {
    const whole = windows.map((window) => listed(variable, window, count));
    const cells = whole.includes(undefined) ? await readLoneBlanks(component, hidden, within(control, 0, 0.1)) : [];
    const candidates: Candidate[][] = [];
    for (const [i, window] of windows.entries()) {
      candidates.push(whole[i] ?? sliced(variable, cells[i], window, count));
      await checkIn(control, 0.1 + (0.3 * i) / windows.length);
    }
    const values = candidates.map((ofRow) => ofRow.map(({ value }) => value));
    const scores = await scoreCandidates(component, hidden, values, within(control, 0.4, 1));
    return candidates.map((ofRow, i) =>
      ofRow.map(({ logSpan, inWindow }, k) => ({
        logWeight: Math.log(component.share) + logSpan + scores[i][k],
        inWindow,
        exact: whole[i] !== undefined,
      })),
    );
  }

  const perRow = components.length * (variable.type === 'category' ? variable.levels : 3 * count);
  const chunk = MAX_CELLS / (perRow * Math.max(width, 32));
  for (const [start, end, control] of watchedChunks(indices.length, chunk, query)) {
    const some = indices.slice(start, end);
    const hidden = takeRows(rows, some);
    const windows = Array.from(columnOf(hidden, column), (value) => ({ value, reach }));
    for (const i of some.keys()) hidden.values[i * width + column] = Number.NaN;
    if (isLast) {
      for (const [i, cell] of (await readLoneBlanks(components[0], hidden, control)).entries()) {
        use(some[i], windowSurprise(variable, cell, windows[i].value, reach), Infinity);
      }
      continue;
    }
    const weighed: Awaited<ReturnType<typeof weigh>>[] = [];
    for (const [component, ofComponent] of watchedItems(components, control)) {
      weighed.push(await weigh(component, hidden, windows, ofComponent));
    }
    for (const [i, row] of some.entries()) {
      const terms = weighed.flatMap((ofComponent) => ofComponent[i]);
      const all = Float64Array.from(terms, ({ logWeight }) => logWeight);
      const inside = logSumExp(all.filter((_, k) => terms[k].inWindow));
      const surprise = inside > -Infinity ? Math.min(MOST_SURPRISE, logSumExp(all) - inside) : MOST_SURPRISE;
      use(row, surprise, terms[0].exact ? Infinity : effectiveSize(all) || 1);
    }
  }
}
