// New rows for a model with neighbours: whole groups, or one long series.
import { type Bound, blankRows, complete, InputError, Random, type Rows, type SampleOptions } from '@oade/core';
import { checkIn, checkRowCount, concatenate, quote, range, rowOf } from '@oade/core/internal';
import { drawPaths, Lineup, type Neighbours, Surroundings } from '@oade/structure/internal';
import type { Fitted } from '../answers/answer.js';
import { beside } from '../held-to-rules.js';
import { type Place, placesOf } from './places.js';

/** Rows are drawn in blocks that do not depend on how many are asked for. */
const BLOCK_ROWS = { fewest: 1024, most: 4096 };
/** The rows that the next block goes on from, where one ends within a group. */
const CARRIED_ROWS = 64;
const WAVE_STREAM = 5;
/** A drawer takes the time first, so that needs few. */
const PARTICLES_FOR_TIME = 2;

export interface Series {
  readonly rows: Rows;
  /** The number of each row's group. */
  readonly groups: Float64Array;
}

interface Conditions extends Pick<SampleOptions, 'temperature' | 'particles'> {
  readonly seed: number;
  readonly given: ArrayLike<number>;
  readonly bounds: readonly Bound[];
}

async function* blocksOf(
  fitted: Fitted,
  neighbours: Neighbours,
  { given, seed, ...query }: Conditions,
): AsyncGenerator<Series, never> {
  const { schema } = fitted.learned.model;
  const width = schema.variables.length;
  const order = schema.variables.findIndex(({ name }) => name === neighbours.orderBy);
  const isGrouped = neighbours.groupBy !== undefined;
  // A group's first row, and categories that no neighbour tells about, are drawn as in any other table, which keeps their shares.
  const linked = [...neighbours.constants, ...neighbours.watches.map(({ column }) => column)];
  const unlinked = range(width).filter(
    (j) => schema.variables[j].type === 'category' && !linked.includes(j) && fitted.rulebook.waits[j].length === 0,
  );
  const isFree = query.bounds.length === 0 && Array.from(given).every(Number.isNaN);
  const particles = isFree ? PARTICLES_FOR_TIME : query.particles;
  const all = placesOf(fitted.learned, neighbours, seed);
  let next = all.next().value;
  let carried = { places: [] as Place[], values: new Float64Array() as Float64Array };
  for (let block = 0; ; block++) {
    const places = [...carried.places];
    const start = places.length;
    const goesOn = (): boolean => next.group === places.at(-1)?.group;
    while (places.length < start + (isGrouped && goesOn() ? BLOCK_ROWS.most : BLOCK_ROWS.fewest)) {
      places.push(next);
      next = all.next().value;
    }
    const blank = blankRows(places.length, width);
    for (const [row, { time }] of places.entries()) {
      blank.values.set(given, row * width);
      if (order >= 0) rowOf(blank, row)[order] = time;
    }
    const ofBlock = (wave: number): number => new Random(seed, block, wave, WAVE_STREAM).integer(2 ** 32);
    const { rows: alone } = await complete(fitted.model.drawer ?? fitted.model, blank, {
      ...query,
      particles,
      seed: ofBlock(-1),
    });
    for (const [row, { group }] of places.entries()) {
      if (group !== places[row - 1]?.group) rowOf(blank, row).set(rowOf(alone, row));
      else for (const column of unlinked) rowOf(blank, row)[column] = rowOf(alone, row)[column];
    }
    blank.values.set(carried.values);
    const groups = Int32Array.from(places, ({ group }) => group);
    const lineup = new Lineup({ groups, times: order < 0 ? undefined : Float64Array.from(places, ({ time }) => time) });
    const draw = async (rows: Rows, wave: number): Promise<Rows> =>
      (await complete(beside(fitted).model, rows, { ...query, seed: ofBlock(wave) })).rows;
    const { values } = await drawPaths(new Surroundings(schema, neighbours, lineup, blank), draw);
    yield {
      rows: { count: places.length - start, width, values: values.subarray(start * width) },
      groups: Float64Array.from(groups.subarray(start)),
    };
    const kept = goesOn() ? places.length - CARRIED_ROWS : places.length;
    carried = { places: places.slice(kept), values: values.subarray(kept * width) };
  }
}

/** The most drawn rows that can stand for the training table. A lone series would go on past its last date. */
export const mostAlike = ({ learned, trainingRows }: Fitted): number => {
  const { orderBy, groupBy } = learned.context?.neighbours ?? {};
  return orderBy !== undefined && groupBy === undefined ? trainingRows : Infinity;
};

interface Run {
  readonly conditions: string;
  readonly blocks: AsyncGenerator<Series, never>;
  block: Series;
  /** The position of the block's first row. */
  start: number;
}

/** Where each model's last draw stopped, so that a long run in chunks need not start again for each. */
const runs = new WeakMap<Fitted, Run>();

/** The rows from `firstRow` on, of the endless run that the conditions name. */
export async function drawSeries(
  fitted: Fitted,
  neighbours: Neighbours,
  count: number,
  conditions: Conditions,
  { firstRow = 0, ...control }: SampleOptions,
): Promise<Series> {
  const { variables } = fitted.learned.model.schema;
  const isGiven = (column: number): boolean =>
    !Number.isNaN(conditions.given[column]) || conditions.bounds.some((bound) => bound.column === column);
  const key = range(variables.length).find(
    (column) => isGiven(column) && [neighbours.orderBy, neighbours.groupBy].includes(variables[column].name),
  );
  if (key !== undefined)
    throw new InputError(
      `Column ${quote(variables[key].name)} says which rows are neighbours, so new rows cannot be given it.`,
    );
  checkRowCount(count);
  const text = JSON.stringify({ ...conditions, bounds: conditions.bounds.map((bound) => Object.values(bound).join()) });
  const kept = runs.get(fitted);
  runs.delete(fitted);
  const none = { rows: blankRows(0, variables.length), groups: new Float64Array() };
  const run =
    kept?.conditions === text && kept.start <= firstRow
      ? kept
      : { conditions: text, blocks: blocksOf(fitted, neighbours, conditions), block: none, start: 0 };
  const [cells, groups]: Float64Array[][] = [[], []];
  for (let row = firstRow; row < firstRow + count; ) {
    await checkIn(control, (row - firstRow) / count);
    const end = Math.min(run.block.rows.count, firstRow + count - run.start);
    if (row < run.start + end) {
      cells.push(run.block.rows.values.subarray((row - run.start) * variables.length, end * variables.length));
      groups.push(run.block.groups.subarray(row - run.start, end));
      row = run.start + end;
    } else {
      run.start += run.block.rows.count;
      run.block = (await run.blocks.next()).value;
    }
  }
  runs.set(fitted, run);
  return {
    rows: { count, width: variables.length, values: concatenate(cells, Float64Array) },
    groups: concatenate(groups, Float64Array),
  };
}
