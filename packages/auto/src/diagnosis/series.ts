import { imputeWithIntervals, type QueryOptions, takeRows } from '@oade/core';
import { clamp, columnOf, ordinaryCells, range } from '@oade/core/internal';
import type { Lineup } from '@oade/structure/internal';
import { encodeRows, type Table } from '@oade/tables';
import type { Fitted } from '../answers/answer.js';
import { viewOf } from '../context/view.js';
import { readingBlanks } from '../held-to-rules.js';

/** A stretch of one column around its longest gap. */
export interface SeriesChart {
  readonly name: string;
  /** The key of its group, if rows have groups. */
  readonly group?: string;
  /** Whether the times are seconds since 1970, on the table's own clock. */
  readonly isDated: boolean;
  /** A fill has the ends of its 90% interval. */
  readonly points: readonly {
    readonly time: number;
    readonly value: number;
    readonly low?: number;
    readonly high?: number;
  }[];
}

const MOST_CHARTS = 3;
const POINTS = { fewest: 120, most: 400, eachBlank: 4 };

/** The places of a stretch around the longest run of blanks. Of equal runs, that in the longest group is taken. */
function aroundLongestGap({ count, rows, times, starts, ends }: Lineup, cells: Float64Array): number[] {
  let [run, longest, last] = [0, 0, 0];
  const sizeAt = (place: number): number => ends[place] - starts[place];
  for (let place = 0; place < count; place++) {
    run = Number.isNaN(cells[rows[place]]) ? 1 + (starts[place] < place ? run : 0) : 0;
    // A group with nothing known would show no series.
    const isShown = 2 * run <= sizeAt(place);
    if (isShown && (run > longest || (run === longest && sizeAt(place) > sizeAt(last)))) [longest, last] = [run, place];
  }
  const length = Math.min(sizeAt(last), clamp(POINTS.eachBlank * longest, POINTS.fewest, POINTS.most));
  const first = clamp(Math.round(last - (longest + length) / 2), starts[last], ends[last] - length);
  return range(length)
    .map((k) => first + k)
    .filter((place) => !Number.isNaN(times[place]));
}

/** Of the number columns that their neighbours tell about, those with most blanks. */
export async function chartSeries(fitted: Fitted, table: Table, query: QueryOptions): Promise<SeriesChart[]> {
  const { context, encoding } = fitted.learned;
  if (context?.neighbours?.orderBy === undefined) return [];
  const encoded = encodeRows(fitted.encoding, table);
  const view = viewOf(fitted, table, encoded);
  if (!view.surroundings) return [];
  const { lineup, schema, neighbours } = view.surroundings;
  const { model } = readingBlanks(view.fitted, encoded, {});
  const columnNamed = (name?: string) => encoding.columns.find((column) => column.name === name);
  const order = columnNamed(neighbours.orderBy);
  const offset = order?.kind === 'date' ? 60 * order.notation.offset : 0;
  const chosen = neighbours.watches
    .map(({ column }) => column)
    .filter((column) => columnNamed(schema.variables[column].name)?.kind === 'number')
    .map((column) => ({ column, cells: columnOf(encoded.rows, column) }))
    .map((each) => ({ ...each, blanks: each.cells.filter(Number.isNaN).length }))
    .sort((a, b) => b.blanks - a.blanks);

  const charts: SeriesChart[] = [];
  for (const { column, cells } of chosen.slice(0, MOST_CHARTS)) {
    const places = aroundLongestGap(lineup, cells);
    const rows = places.map((place) => lineup.rows[place]);
    if (rows.length === 0) continue;
    const found = await imputeWithIntervals(model, takeRows(view.rows, rows), { ...query, columns: [column] });
    const [values, lows, highs] = [found.rows, found.low, found.high].map((all) =>
      ordinaryCells(schema.variables[column], columnOf(all, column)),
    );
    const points = places.flatMap((place, k) => {
      const ends = !Number.isNaN(lows[k] + highs[k]) && { low: lows[k], high: highs[k] };
      return Number.isNaN(values[k]) ? [] : { time: lineup.times[place] + offset, value: values[k], ...ends };
    });
    const group = neighbours.groupBy !== undefined && { group: table.cell(rows[0], neighbours.groupBy) };
    charts.push({ name: schema.variables[column].name, ...group, isDated: order?.kind === 'date', points });
  }
  return charts;
}
