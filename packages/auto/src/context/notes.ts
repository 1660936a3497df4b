import type { Schema } from '@oade/core';
import { listOf, quote } from '@oade/core/internal';
import type { Calendar, Keys, Neighbours } from '@oade/structure/internal';
import type { Note } from '@oade/tables';
import { inWords } from '@oade/tables/internal';

function keysInWords({ orderBy, groupBy }: Keys): string {
  if (orderBy === undefined) return `in groups by ${quote(groupBy as string)}`;
  return `in the order of ${quote(orderBy)}${groupBy === undefined ? '' : `, within each ${quote(groupBy)}`}`;
}

export function suggestion(keys: Keys): Note {
  const flags = [
    ...(keys.orderBy === undefined ? [] : ['--order-by']),
    ...(keys.groupBy === undefined ? [] : ['--group-by']),
  ];
  const message = `Each row is taken alone. Read ${keysInWords(keys)}, its neighbours would make the answers better.`;
  return { level: 'note', message, flag: flags.join(', ') };
}

export function notesOnNeighbours({ variables }: Schema, neighbours: Neighbours, isGuessed: boolean): Note[] {
  const { groupBy, constants, watches } = neighbours;
  const names = constants.map((column) => variables[column].name).filter((name) => name !== groupBy);
  if (watches.length + names.length === 0)
    return [
      {
        level: 'warning',
        message: `Read ${keysInWords(neighbours)}, neighbouring rows tell nothing about each other.`,
      },
    ];
  const same = names.length > 0 ? ` A group has one value of ${listOf(names)}.` : '';
  const message = `Rows are read ${keysInWords(neighbours)}, and answers use their neighbours.${same}`;
  return [{ level: 'note', message, ...(isGuessed && { flag: '--no-context' }) }];
}

export const notesOnCalendars = ({ variables }: Schema, calendars: readonly Calendar[]): Note[] =>
  calendars.map(({ column, parts, hours, days }): Note => {
    const kept = new Set([
      ...parts,
      ...(hours ? ['hour'] : []),
      ...(days ? [days.length === 7 ? 'weekday' : 'day of the month'] : []),
    ]);
    const words = inWords([...kept]);
    return {
      level: 'note',
      message: `Column ${quote(variables[column].name)}: the model goes by its ${words}.`,
      flag: '--no-context',
    };
  });
