import { type NumberVariable, type Rows, type Schema, takeRows } from '@oade/core';
import { clamp, columnOf, GOLDEN_STEP, momentsOf, ordinaryCells, range } from '@oade/core/internal';
import {
  type Calendar,
  type Clock,
  DAY,
  HOUR,
  localTime,
  MOST_READINGS,
  PARTS,
  type Part,
  readingsOf,
  slotOf,
  turnsOf,
} from './calendar.js';
import { hourSlots, monthSlots, type Slots, weekSlots } from './slots.js';

const MOST_ROWS = 5000;
const MOST_CALENDARS = 3;
const LEVELS_TRIED = 3;
/** For each part: the slots that it is judged in, and the step from which a column cannot show it. */
const JUDGED: Record<Part, { slots: number; coarsest: number }> = {
  hour: { slots: 12, coarsest: DAY },
  weekday: { slots: 7, coarsest: 7 * DAY },
  season: { slots: 12, coarsest: 180 * DAY },
};
/** The least correlation of a column with its slot's mean in other turns, and that in standard errors. */
const LEAST = { correlation: 0.1, errors: 5 };
/** Over fewer blocks, a column's own distribution shows where its rows lie. */
const FEWEST_BLOCKS = 8;
/** An empty slot is taken to be closed if it would have held so many rows. */
const CLOSED_FROM = 5;

/** Each column but the dates, standardised: a number with its tails cut, and a category's commonest levels. */
function outcomesOf({ variables }: Schema, rows: Rows, dates: readonly Clock[]): Float64Array[] {
  return variables.flatMap((variable, column) => {
    if (dates.some((date) => date.column === column)) return [];
    const cells = ordinaryCells(variable, columnOf(rows, column));
    const outcomes =
      variable.type === 'number'
        ? [cells]
        : range(Math.min(LEVELS_TRIED, variable.levels - 1)).map((level) =>
            cells.map((code) => 0 * code + Number(code === level)),
          );
    return outcomes.map((values) => {
      const { centre, scale: spread } = momentsOf(values);
      return values.map((value) => clamp((value - centre) / spread, -3, 3));
    });
  });
}

/** Whether a slot's mean in the odd days, weeks or years foretells the even ones, and the other way round. */
function foretells(part: Part, locals: Float64Array, outcomes: readonly Float64Array[]): boolean {
  const { slots } = JUDGED[part];
  const places = locals.map((local) => 2 * slotOf(part, local, slots) + (Math.floor(turnsOf(part, local)) & 1));
  return outcomes.some((values) => {
    const [sums, counts] = [new Float64Array(2 * slots), new Float64Array(2 * slots)];
    const known = range(values.length).filter((row) => !Number.isNaN(values[row] + places[row]));
    const halves = [0, 1].map((half) => momentsOf(values.filter((_, row) => places[row] % 2 === half)).centre);
    const centred = (row: number): number => values[row] - halves[places[row] & 1];
    for (const row of known) {
      sums[places[row]] += centred(row);
      counts[places[row]]++;
    }
    let [products, guessed, seen] = [0, 0, 0];
    for (const row of known) {
      const guess = sums[places[row] ^ 1] / (counts[places[row] ^ 1] + 1);
      products += guess * centred(row);
      guessed += guess ** 2;
      seen += centred(row) ** 2;
    }
    const correlation = products / Math.sqrt(guessed * seen);
    return correlation > Math.max(LEAST.correlation, LEAST.errors / Math.sqrt(known.length));
  });
}

/** Each slot's share of the times, with the evidence in nats that those differ, if there is much. */
function unevenShares(
  { blockOf, indexOf, most }: Slots,
  times: Float64Array,
): { shares: number[]; nats: number } | undefined {
  if (new Set(times.map((time) => blockOf(time)[0])).size < FEWEST_BLOCKS) return undefined;
  const counts = range(most).map(() => 0);
  for (const time of times) counts[indexOf(time)]++;
  // Only 7 months in 12 have a 31st day.
  const chanceOf = (slot: number): number => (most === 31 && slot === 30 ? 7 / 12 : 1);
  const even = times.length / counts.reduce((total, _, slot) => total + chanceOf(slot), 0);
  const nats = counts.reduce((total, count, slot) => total + (count * Math.log(count / even / chanceOf(slot)) || 0), 0);
  // Rows that share a date are not independent, so the evidence must also be large for each of them.
  if (nats < most + 10 || nats < 0.05 * times.length) return undefined;
  const floor = even >= CLOSED_FROM ? 0 : 0.5;
  return { nats, shares: counts.map((count, slot) => Math.max(floor, count) / chanceOf(slot) / times.length) };
}

function calendarOf(schema: Schema, rows: Rows, clock: Clock, outcomes: readonly Float64Array[]): Calendar {
  const variable = schema.variables[clock.column] as NumberVariable;
  const dates = ordinaryCells(variable, columnOf(rows, clock.column));
  const locals = dates.map((date) => localTime(clock, date));
  const parts = PARTS.filter((part) => variable.step < JUDGED[part].coarsest && foretells(part, locals, outcomes));
  const times = dates.filter((date) => !Number.isNaN(date));
  const sharesIn = (slots: Slots) =>
    variable.step > 0 && variable.step <= slots.length ? unevenShares(slots, times) : undefined;
  const [week, month] = [sharesIn(weekSlots(clock)), sharesIn(monthSlots(clock))];
  const days = ((month?.nats ?? 0) > (week?.nats ?? 0) ? month : week)?.shares;
  const hours = variable.step <= HOUR ? sharesIn(hourSlots(clock))?.shares : undefined;
  return { ...clock, parts, ...(days && { days }), ...(hours && { hours }) };
}

/** The calendars of those dates that have something to tell. They add no more than `room` columns. */
export function findCalendars(schema: Schema, all: Rows, clocks: readonly Clock[], room: number): Calendar[] {
  if (clocks.length === 0) return [];
  const count = Math.min(all.count, MOST_ROWS);
  const some = range(count).map((k) => (count < all.count ? Math.floor(((k * GOLDEN_STEP) % 1) * all.count) : k));
  const rows = takeRows(all, some);
  const outcomes = outcomesOf(schema, rows, clocks);
  const calendars: Calendar[] = [];
  for (const clock of clocks) {
    const withParts = calendars.filter(({ parts }) => parts.length > 0);
    const hasRoom = withParts.length < MOST_CALENDARS && withParts.flatMap(readingsOf).length + MOST_READINGS <= room;
    const calendar = calendarOf(schema, rows, clock, hasRoom ? outcomes : []);
    if (calendar.parts.length > 0 || calendar.days || calendar.hours) calendars.push(calendar);
  }
  return calendars;
}
