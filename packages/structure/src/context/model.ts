import type { Autoregressive, Conditioner, Model, NumberVariable, Rows, Schema } from '@oade/core';
import { ownWidth, range, type Waits } from '@oade/core/internal';
import { wrapModel } from '../model/wrap.js';
import { type Calendar, partsOf, readingsOf, withParts } from './calendar/calendar.js';
import { inSlots } from './calendar/date-cell.js';
import { slotsOf } from './calendar/slots.js';
import type { Context } from './context.js';

export const IN_CONTEXT = 'in-context';

/** `alone` takes a row's own cells. `beside` takes those that its neighbours give too. */
export type Company = 'alone' | 'beside';

/** The first of each calendar's columns. */
function startsOf({ variables }: Schema, calendars: readonly Calendar[]): number[] {
  return calendars.map((_, k) => variables.length - calendars.slice(k).flatMap(readingsOf).length);
}

/**
 * A date's parts are drawn straight after it, and what neighbours give is drawn last. Where no rule comes first, the other
 * columns wait for the order of the rows, and for the dates that have parts.
 */
export function waitsInContext(schema: Schema, { calendars, neighbours }: Context, ofRules: Waits): Waits {
  const { variables } = schema;
  const own = range(ownWidth(schema));
  const starts = startsOf(schema, calendars);
  const waits = variables.map((_, column) => [...(ofRules[column] ?? [])]);
  const partsOfDate = (date: number): number[] =>
    calendars.flatMap((calendar, k) =>
      calendar.column === date ? readingsOf(calendar).map((_, part) => starts[k] + part) : [],
    );
  const leads = (column: number): boolean =>
    !ofRules[column]?.length && (partsOfDate(column).length > 0 || variables[column].name === neighbours?.orderBy);
  const first = own.filter(leads).flatMap((column) => [column, ...partsOfDate(column)]);
  for (const column of own) {
    for (const part of partsOfDate(column)) waits[part].push(column);
    if (!leads(column)) waits[column].push(...first);
  }
  const ofCalendars = own.flatMap(partsOfDate);
  for (const column of range(starts[0] ?? variables.length).slice(own.length))
    waits[column].push(...own, ...ofCalendars);
  return waits;
}

/** A model that was fitted with context, as one that needs none from its caller, or only that from other rows. */
export function inContext(model: Model, calendars: readonly Calendar[], company: Company): Model {
  const whole = model.schema;
  const own = ownWidth(whole);
  const starts = startsOf(whole, calendars);
  const width = company === 'alone' ? own : (starts[0] ?? whole.variables.length);
  const schema: Schema = {
    variables: whole.variables.slice(0, width),
    ...(width > own && { context: whole.context?.slice(0, width - own) }),
  };
  const slots = new Map(calendars.map((calendar) => [calendar.column, slotsOf(calendar)]));
  const conditionerOf = (leaf: Autoregressive, shown: Rows): Conditioner => {
    const inner = leaf.condition(withParts(whole, calendars, shown));
    return {
      async predict(columns) {
        const read = await inner.predict(columns);
        return (row, column, temperature) =>
          inSlots(read(row, column, temperature), whole.variables[column] as NumberVariable, slots.get(column) ?? []);
      },
      show(column, values): void {
        inner.show(column, values);
        const k = calendars.findIndex((calendar) => calendar.column === column);
        if (k < 0) return;
        for (const [part, cells] of partsOf(whole, calendars[k], values).entries()) inner.show(starts[k] + part, cells);
      },
    };
  };
  // Other cells say little about a date's parts, so it comes first. Context that a row lacks must not be drawn before them.
  const rankOf = (column: number): number =>
    column >= own ? 1 : -Number(calendars.some((calendar) => calendar.column === column && calendar.parts.length > 0));
  return wrapModel(model, {
    family: IN_CONTEXT,
    schema,
    options: { calendars, company },
    leafOf: (leaf) => ({
      orders: leaf.orders.map((order) => {
        const kept = order.filter((column) => column < width);
        return leaf.kind === 'any-order' ? Int32Array.from([...kept].sort((a, b) => rankOf(a) - rankOf(b))) : kept;
      }),
      condition: (shown) => conditionerOf(leaf, shown),
    }),
  });
}
