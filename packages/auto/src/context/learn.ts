import { InputError, Random, type Rows, type Schema } from '@oade/core';
import { quote, range } from '@oade/core/internal';
import type { Rule } from '@oade/structure';
import {
  type Calendar,
  type Clock,
  type Context,
  contextSchema,
  findCalendars,
  fitNeighbours,
  type Keys,
  Surroundings,
  trainingGaps,
  withParts,
} from '@oade/structure/internal';
import { type Encoding, encodeRows, type InferOptions, type Kind, type Note, schemaOf, type Table } from '@oade/tables';
import { exactIn, isTimeOnly, modelledColumns } from '@oade/tables/internal';
import type { Encoded } from '../held-out.js';
import { pooled } from '../held-to-rules.js';
import { isCounter, keysThatFit } from './guess.js';
import { lineupOf } from './lineup.js';
import { notesOnCalendars, notesOnNeighbours } from './notes.js';

/** As many columns as the forest takes. */
const MOST_COLUMNS = 100;
/** The share of the error in held-out gaps that guessed neighbours must take off. */
const LEAST_GAIN = 0.03;
const MOST_ROWS_TO_GUESS = 20_000;
const GAP_STREAM = 3;

const roomIn = ({ variables }: Schema): number =>
  MOST_COLUMNS - (variables.length > MOST_COLUMNS ? 0 : variables.length);

function clocksOf(encoding: Encoding): Clock[] {
  return modelledColumns(encoding).flatMap((known, column) => {
    if (known.kind !== 'date' || isTimeOnly(known.notation)) return [];
    const { offset, zone } = known.notation;
    return { column, offset: 60 * offset, ...(zone && { zone }) };
  });
}

/** A rare value of a category keeps its own code here, so that a group's rows can hand it on. */
const exactRows = (encoding: Encoding, table: Table): Rows =>
  encodeRows(
    exactIn(encoding, () => true),
    table,
  ).rows;

/** The calendar of the order, if that is a date. */
export function calendarOfOrder(
  encoding: Encoding,
  calendars: readonly Calendar[],
  { orderBy }: Keys,
): Calendar | undefined {
  const clock = clocksOf(encoding).find(({ column }) => modelledColumns(encoding)[column].name === orderBy);
  return clock && (calendars.find(({ column }) => column === clock.column) ?? { ...clock, parts: [] });
}

function neighboursIn(table: Table, encoding: Encoding, keys: Keys, calendars: readonly Calendar[]) {
  const schema = schemaOf(encoding);
  const rows = exactRows(encoding, table);
  const room = roomIn(contextSchema(schema, { calendars }));
  const calendar = calendarOfOrder(encoding, calendars, keys);
  return fitNeighbours({ schema, rows, lineup: lineupOf(table, schema, rows, keys), keys, calendar, room });
}

/** The kinds under which keys serve: an order is a number or a date, and a key that was asked for is not modelled. */
export function kindsForKeys(
  { columns }: Encoding,
  { orderBy, groupBy }: Keys,
  kinds: InferOptions['kinds'] = {},
): Record<string, Kind> {
  const [order, key] = [orderBy, groupBy].map((name) =>
    columns.find((column) => column.name === name && !Object.hasOwn(kinds, name)),
  );
  const isCoded = order && 'labels' in order && order.match === 'number';
  return Object.fromEntries([
    ...(order && (isCounter(order) || isCoded) ? [[order.name, 'number']] : []),
    ...(key && ['number', 'category', 'date'].includes(key.kind) ? [[key.name, 'id']] : []),
  ]);
}

/** Keys that a table seems to have, if held-out gaps show that they help. `encodingFor` reads the table with them. */
export function helpfulKeys(
  table: Table,
  encoding: Encoding,
  declared: readonly string[],
  encodingFor: (keys: Keys) => Encoding,
): Keys | undefined {
  const head = table.rowCount > MOST_ROWS_TO_GUESS ? table.slice(0, MOST_ROWS_TO_GUESS) : table;
  const keys = keysThatFit(head, encoding, encodeRows(encoding, head).rows, declared);
  if (!keys) return undefined;
  return neighboursIn(head, encodingFor(keys), keys, []).gain >= LEAST_GAIN ? keys : undefined;
}

/** The context of a training table, with notes that say what it is. */
export function learnContext(
  { table, rows }: Encoded,
  encoding: Encoding,
  {
    keys,
    isGuessed,
    hasCalendars,
  }: { readonly keys?: Keys; readonly isGuessed: boolean; readonly hasCalendars: boolean },
): { context?: Context; notes: Note[] } {
  const schema = schemaOf(encoding);
  const calendars = hasCalendars ? findCalendars(schema, rows, clocksOf(encoding), roomIn(schema)) : [];
  const notes = notesOnCalendars(schema, calendars);
  if (!keys) return { context: calendars.length > 0 ? { calendars } : undefined, notes };
  const { orderBy } = keys;
  if (orderBy !== undefined && !schema.variables.some(({ name, type }) => name === orderBy && type === 'number')) {
    const kind = encoding.columns.find(({ name }) => name === orderBy)?.kind;
    throw new InputError(
      `Column ${quote(orderBy)} cannot order the rows: its kind is ${kind}, not date or number. \`kinds\` changes that.`,
    );
  }
  const { neighbours } = neighboursIn(table, encoding, keys, calendars);
  return { context: { calendars, neighbours }, notes: [...notesOnNeighbours(schema, neighbours, isGuessed), ...notes] };
}

/** A group does not hand its value on to a row in which the column may not apply. */
export function withoutInapplicable(context: Context, { variables }: Schema, rules: readonly Rule[]): Context {
  const { neighbours } = context;
  const applies = (j: number): boolean =>
    !rules.some(({ kind, column }) => kind === 'blank' && column === variables[j].name);
  return neighbours
    ? { ...context, neighbours: { ...neighbours, constants: neighbours.constants.filter(applies) } }
    : context;
}

export function keysOf(context?: Context): Keys {
  const { orderBy, groupBy } = context?.neighbours ?? {};
  return { ...(orderBy !== undefined && { orderBy }), ...(groupBy !== undefined && { groupBy }) };
}

/** A table's rows as a family learns from them: with their context, as it would be in gaps like the table's own. */
export function trainingRows(
  { table, rows }: Encoded,
  encoding: Encoding,
  context: Context | undefined,
  seed: number,
): Rows {
  if (!context) return rows;
  const own = schemaOf(encoding);
  const whole = contextSchema(own, context);
  const { neighbours, calendars } = context;
  if (!neighbours) return withParts(whole, calendars, rows);
  const exact = exactRows(encoding, table);
  const lineup = lineupOf(table, own, exact, neighbours);
  const gaps = trainingGaps(lineup, exact, new Random(seed, GAP_STREAM));
  const widened = new Surroundings(own, neighbours, lineup, exact).widened(range(rows.count), gaps);
  return pooled(whole, withParts(whole, calendars, widened));
}
