// A column's most extreme cell is as likely to be blank as any other. Where a near twin of the column shows that it was,
// the range makes room for it.
import type { Rows } from '@oade/core';
import { columnOf, snapToGrid } from '@oade/core/internal';
import type { Note } from '../messages.js';
import { type Encoding, modelledColumns, type NumberColumn } from './encoding.js';
import { roundToGrid } from './grid.js';

const LEAST_CORRELATION = 0.995;
const PAIRS = { fewest: 50, most: 1000 };
const MOST_COLUMNS = 200;
/** As a share of the range. A twin that points farther out may be wrong itself. */
const MOST_REACH = 0.25;
/** Values often end at these. */
const CAPS = [0, 1, 100];

/** y = offset + slope · x, give or take `deviation`. */
interface Line {
  readonly x: Float64Array;
  readonly offset: number;
  readonly slope: number;
  readonly deviation: number;
}

function lineOf(x: Float64Array, y: Float64Array): Line | undefined {
  let [count, meanX, meanY, xx, xy, yy] = [0, 0, 0, 0, 0, 0];
  for (let row = 0, stride = Math.ceil(x.length / PAIRS.most); row < x.length; row += stride) {
    const dx = x[row] - meanX;
    const dy = y[row] - meanY;
    if (Number.isNaN(dx + dy)) continue;
    count++;
    meanX += dx / count;
    meanY += dy / count;
    xx += dx * (x[row] - meanX);
    xy += dx * (y[row] - meanY);
    yy += dy * (y[row] - meanY);
  }
  if (count < PAIRS.fewest || !(Math.abs(xy) / Math.sqrt(xx) / Math.sqrt(yy) >= LEAST_CORRELATION)) return undefined;
  const slope = xy / xx;
  return { x, slope, offset: meanY - slope * meanX, deviation: Math.sqrt(Math.max(0, yy - slope * xy) / count) };
}

function reachOf(column: NumberColumn, cells: Float64Array, others: readonly Float64Array[]): NumberColumn {
  if (!cells.includes(Number.NaN)) return column;
  const lines = others.flatMap((x) => lineOf(x, cells) ?? []).sort((a, b) => a.deviation - b.deviation);
  if (lines.length === 0) return column;
  // An end that several cells hold is a limit.
  const reachAt = (end: number): number =>
    cells.filter((value) => value === end).length > 2 ? 0 : MOST_REACH * (column.max - column.min);
  const floor = Math.max(column.min - reachAt(column.min), ...CAPS.filter((cap) => cap <= column.min));
  const ceiling = Math.min(column.max + reachAt(column.max), ...CAPS.filter((cap) => cap >= column.max));
  let { min, max } = column;
  for (let row = 0; row < cells.length; row++) {
    const line = Number.isNaN(cells[row]) ? lines.find(({ x }) => !Number.isNaN(x[row])) : undefined;
    if (!line) continue;
    const guess = line.offset + line.slope * line.x[row];
    if (guess < column.min && guess >= floor) min = Math.min(min, Math.max(floor, guess - 2 * line.deviation));
    if (guess > column.max && guess <= ceiling) max = Math.max(max, Math.min(ceiling, guess + 2 * line.deviation));
  }
  const onGrid = (end: number): number => roundToGrid({ ...column, unit: column.step }, snapToGrid(column, end));
  return { ...column, min: onGrid(min), max: onGrid(max) };
}

/** The encoding, with ranges that hold the blanks of these rows wherever another column all but settles them. */
export function withReach(encoding: Encoding, rows: Rows): { encoding: Encoding; notes: Note[] } {
  const numbers = modelledColumns(encoding).flatMap((column, j) =>
    column.kind === 'number' && !column.states && column.step > 0 ? { column, j } : [],
  );
  if (numbers.length > MOST_COLUMNS || !rows.values.includes(Number.NaN)) return { encoding, notes: [] };
  const cells = numbers.map(({ j }) => columnOf(rows, j));
  const wider = numbers.flatMap(({ column }, k) => {
    const own = reachOf(column, cells[k], cells.toSpliced(k, 1));
    return own.min < column.min || own.max > column.max ? own : [];
  });
  if (wider.length === 0) return { encoding, notes: [] };
  const which = wider.length === 1 ? `"${wider[0].name}"` : `"${wider[0].name}" and ${wider.length - 1} more columns`;
  const message = `Other columns put some blanks of ${which} a little past all the given values, so the range takes them in.`;
  const columns = encoding.columns.map((column) => wider.find(({ name }) => name === column.name) ?? column);
  return { encoding: { ...encoding, columns }, notes: [{ level: 'note', message }] };
}
