// Context is columns that a model only reads. They follow its own: first those from other rows, then the calendar's.
import type { Schema } from '@oade/core';
import { type Calendar, calendarColumns } from './calendar/calendar.js';
import { type Neighbours, neighbourColumns } from './neighbours/neighbours.js';

/** Plain JSON. Columns are named by their indices in the model's own schema. */
export interface Context {
  readonly calendars: readonly Calendar[];
  readonly neighbours?: Neighbours;
}

/** What a family is fitted to. */
export function contextSchema(own: Schema, { calendars, neighbours }: Context): Schema {
  const columns = [
    ...(neighbours ? neighbourColumns(own, neighbours) : []),
    ...calendars.flatMap((calendar) => calendarColumns(own, calendar)),
  ];
  if (columns.length === 0) return own;
  const names = new Set(own.variables.map(({ name }) => name));
  const free = (name: string): string => (names.has(name) ? free(`${name}'`) : name);
  return {
    variables: [...own.variables, ...columns.map(({ variable }) => ({ ...variable, name: free(variable.name) }))],
    context: columns.map(({ about, role }) => ({ about, role })),
  };
}
