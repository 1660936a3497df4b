// The geometry of a grid, in CSS pixels.
import type { TableInfo } from '../types.js';

export const ROW_HEIGHT = 34;
export const HEAD_HEIGHT = 44;
/** Browsers cap an element's height. Past this, a pixel of scrolling moves the rows by more than a pixel. */
const MAX_HEIGHT = 15e6;
const SPARE_ROWS = 6;
/** The width of a character. The cells' digits are all as wide as the widest. */
const [CHARACTER, DIGIT] = [7.8, 8.8];

export interface Viewport {
  readonly top: number;
  readonly left: number;
  readonly width: number;
  readonly height: number;
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** The length of the longer line, when a name is broken at its best space. */
const onTwoLines = (name: string): number =>
  Math.min(name.length, ...[...name.matchAll(/ /g)].map(({ index }) => Math.max(index, name.length - index - 1)));

/** The left edge of each column, and then the right edge of the last. The row numbers come before the first. */
export function columnEdges({ columns, lengths, rowCount }: TableInfo, available: number): number[] {
  const gutter = Math.max(44, 22 + CHARACTER * rowCount.toLocaleString('en-US').length);
  const widthsFor = (heading: (name: string) => number): number[] =>
    columns.map((name, j) => Math.min(260, 28 + Math.max(CHARACTER * heading(name), DIGIT * Math.max(lengths[j], 5))));
  const oneLine = widthsFor((name) => name.length);
  const widths = gutter + sum(oneLine) <= available ? oneLine : widthsFor(onTwoLines);
  const stretch = Math.max(1, (available - gutter) / sum(widths));
  const edges = [Math.round(gutter)];
  for (const width of widths) edges.push(edges[edges.length - 1] + Math.floor(width * stretch));
  return edges;
}

const between = (start: number, end: number): number[] =>
  Array.from({ length: Math.max(0, end - start) }, (_, k) => start + k);

export function visibleColumns(edges: readonly number[], { left, width }: Viewport): number[] {
  return between(0, edges.length - 1).filter((j) => edges[j + 1] > left - 200 && edges[j] < left + width + 200);
}

export function rowLayout(count: number, { top, height }: Viewport) {
  const [full, room] = [count * ROW_HEIGHT, height - HEAD_HEIGHT];
  const scale = full > MAX_HEIGHT ? (full - room) / (MAX_HEIGHT - room) : 1;
  const offset = top * scale;
  const [first, last] = [Math.floor(offset / ROW_HEIGHT), Math.ceil((offset + room) / ROW_HEIGHT)];
  return {
    height: Math.min(full, MAX_HEIGHT),
    lines: between(Math.max(0, first - SPARE_ROWS), Math.min(count, last + SPARE_ROWS)),
    topOf: (line: number): number => line * ROW_HEIGHT - offset + top,
    /** The nearest scroll position at which a line is wholly in view. A line from far away comes to the middle. */
    reveal(line: number): number {
      const nearest = Math.min(line * ROW_HEIGHT, Math.max(offset, (line + 1) * ROW_HEIGHT - room));
      return (Math.abs(nearest - offset) > room ? line * ROW_HEIGHT - room / 2 : nearest) / scale;
    },
  };
}
