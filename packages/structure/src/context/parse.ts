import { InputError, type Schema } from '@oade/core';
import { isZone, realNumber, validate, wholeNumber } from '@oade/core/internal';
import * as v from 'valibot';
import { type Calendar, PARTS } from './calendar/calendar.js';
import type { Context } from './context.js';
import { MOST_WAVES } from './neighbours/cycles.js';
import { QUANTILES } from './neighbours/rhythm.js';

const INDEX = wholeNumber(0, 2 ** 31);
const POSITIVE = realNumber(Number.MIN_VALUE);
const MOST_LENGTH = 2 ** 26;

const sharesOf = (...lengths: number[]) =>
  v.optional(
    v.pipe(
      v.array(realNumber(0, 2)),
      v.check((shares) => lengths.includes(shares.length), 'has the wrong number of shares'),
    ),
  );

const quantilesOf = (entry: v.GenericSchema<number>) => v.pipe(v.array(entry), v.nonEmpty(), v.maxLength(QUANTILES));

const CALENDARS = v.array(
  v.object({
    column: INDEX,
    offset: realNumber(-86_400, 86_400),
    zone: v.optional(v.pipe(v.string(), v.check(isZone, 'is no known zone'))),
    parts: v.pipe(v.array(v.picklist(PARTS)), v.maxLength(PARTS.length)),
    hours: sharesOf(24),
    days: sharesOf(7, 31),
  }),
);

const KERNEL = v.object({
  noise: POSITIVE,
  level: realNumber(0),
  rough: realNumber(0),
  roughTime: POSITIVE,
  smooth: realNumber(0),
  smoothTime: POSITIVE,
});

const WATCH = v.object({
  kernel: KERNEL,
  column: INDEX,
  level: v.optional(INDEX),
  log: v.optional(v.boolean()),
  centre: realNumber(),
  spread: POSITIVE,
  cycles: v.array(v.object({ period: POSITIVE, waves: v.pipe(v.array(realNumber()), v.maxLength(MOST_WAVES)) })),
});

const CONTEXT = v.object({
  calendars: v.unknown(),
  neighbours: v.optional(
    v.object({
      orderBy: v.optional(v.string()),
      groupBy: v.optional(v.string()),
      constants: v.array(INDEX),
      watches: v.array(WATCH),
      rhythm: v.object({
        lengths: quantilesOf(wholeNumber(0, MOST_LENGTH)),
        starts: quantilesOf(realNumber()),
        steps: quantilesOf(realNumber(0)),
      }),
    }),
  ),
});

const MISMATCH = 'Its context does not match its columns.';

export function parseCalendars(data: unknown, { variables }: Schema): Calendar[] {
  const calendars = validate('The calendars', CALENDARS, data);
  const isSound = ({ column, hours, days }: Calendar): boolean => {
    const variable = variables[column];
    return variable?.type === 'number' && (variable.step > 0 || !(hours ?? days));
  };
  if (!calendars.every(isSound)) throw new InputError(MISMATCH);
  return calendars;
}

/** A saved context, checked against the model's own columns. */
export function parseContext(data: unknown, schema: Schema): Context {
  const { neighbours, ...saved } = validate('The context', CONTEXT, data);
  const calendars = parseCalendars(saved.calendars, schema);
  if (!neighbours) return { calendars };
  const { orderBy, constants, watches } = neighbours;
  const isSound =
    (orderBy === undefined || schema.variables.some(({ name, type }) => name === orderBy && type === 'number')) &&
    [...constants, ...watches.map(({ column }) => column)].every((column) => column < schema.variables.length);
  if (!isSound) throw new InputError(MISMATCH);
  return { calendars, neighbours };
}
