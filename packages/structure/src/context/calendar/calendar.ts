import type { NumberVariable, Rows, Schema } from '@oade/core';
import { columnOf, ORDINARY, offsetIn, stateReader } from '@oade/core/internal';
import { type ContextColumn, type Grid, onGrid } from '../column.js';

export const HOUR = 3600;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;
export const YEAR = 365.2425 * DAY;

export const PARTS = ['hour', 'weekday', 'season'] as const;
export type Part = (typeof PARTS)[number];

/** A column of seconds since 1970 in UTC, and the clock that its owner reads them on. */
export interface Clock {
  readonly column: number;
  /** In seconds east of UTC. */
  readonly offset: number;
  /** A zone of the IANA database, where the offset changes with the season. */
  readonly zone?: string;
}

export interface Calendar extends Clock {
  /** Those that tell about other columns. */
  readonly parts: readonly Part[];
  /** The share of the rows in each hour of the day, where that is uneven. */
  readonly hours?: readonly number[];
  /** The same for each of the 7 days of the week, from Monday, or else for each of the 31 of the month. */
  readonly days?: readonly number[];
}

const PERIODS: Record<Part, number> = { hour: DAY, weekday: WEEK, season: YEAR };
/** 1970 began on a Thursday. */
const FIRST_WEEKDAY = 3;
const MOST_OFFSETS = 1 << 16;
/** The dates of JavaScript end here. */
const LAST_SECOND = 8e12;

const offsets = new Map<string, number>();

/** The seconds that the owner's clock shows. */
export function localTime({ offset, zone }: Clock, time: number): number {
  if (!zone || !(Math.abs(time) < LAST_SECOND)) return time + offset;
  const hour = Math.floor(time / HOUR);
  const key = `${zone} ${hour}`;
  if (!offsets.has(key)) {
    if (offsets.size >= MOST_OFFSETS) offsets.clear();
    offsets.set(key, 60 * offsetIn(zone, hour * HOUR));
  }
  return time + (offsets.get(key) as number);
}

/** How many days, weeks or years have passed at a local time, with the fraction of the present one. */
export const turnsOf = (part: Part, local: number): number =>
  (local + (part === 'weekday' ? FIRST_WEEKDAY * DAY : 0)) / PERIODS[part];

/** Which of so many equal slots of its day, week or year a local time lies in. */
export function slotOf(part: Part, local: number, slots: number): number {
  // A moment later, or rounding could put the start of a slot into the one before.
  const turns = turnsOf(part, local + 1e-3);
  return Math.floor(slots * (turns - Math.floor(turns)));
}

interface Reading {
  readonly name: string;
  readonly grid: Grid;
  read(local: number): number;
}

/** A linear model can use the waves, and a tree the slot. */
const waves = (part: Part): Reading[] =>
  [Math.cos, Math.sin].map((wave) => ({
    name: `${wave.name} of the ${part}`,
    grid: { min: -1, max: 1, step: 1 / 128 },
    read: (local) => wave(2 * Math.PI * turnsOf(part, local)),
  }));

const slots = (part: Part, count: number): Reading => ({
  name: part,
  grid: { min: 0, max: count - 1, step: 1 },
  read: (local) => slotOf(part, local, count),
});

const READINGS: Record<Part, readonly Reading[]> = {
  hour: [slots('hour', 96), ...waves('hour')],
  weekday: [slots('weekday', 7)],
  season: waves('season'),
};

export const MOST_READINGS = Object.values(READINGS).flat().length;

export const readingsOf = ({ parts }: Calendar): Reading[] => parts.flatMap((part) => READINGS[part]);

export const calendarColumns = ({ variables }: Schema, calendar: Calendar): ContextColumn[] =>
  readingsOf(calendar).map(({ name, grid }) => ({
    variable: { type: 'number', name: `${variables[calendar.column].name}: ${name}`, ...grid },
    about: calendar.column,
    role: 'part',
  }));

/** For each of a calendar's columns, its cells beside these dates. They are blank beside a blank or a state. */
export function partsOf(schema: Schema, calendar: Calendar, dates: Float64Array): Float64Array[] {
  const stateOf = stateReader(schema.variables[calendar.column] as NumberVariable);
  const locals = dates.map((date) => (stateOf(date) === ORDINARY ? localTime(calendar, date) : Number.NaN));
  return readingsOf(calendar).map(({ grid, read }) => locals.map((local) => onGrid(grid, read(local))));
}

/** The rows as a family takes them: blank in any columns of neighbours that they lack, and with the calendars' parts. */
export function withParts(schema: Schema, calendars: readonly Calendar[], rows: Rows): Rows {
  const { count } = rows;
  const width = schema.variables.length;
  if (width === rows.width) return rows;
  const values = new Float64Array(count * width).fill(Number.NaN);
  for (let row = 0; row < count; row++)
    for (let j = 0; j < rows.width; j++) values[row * width + j] = rows.values[row * rows.width + j];
  const added = calendars.flatMap((calendar) => partsOf(schema, calendar, columnOf(rows, calendar.column)));
  for (const [k, cells] of added.entries())
    for (let row = 0; row < count; row++) values[(row + 1) * width - added.length + k] = cells[row];
  return { count, width, values };
}
