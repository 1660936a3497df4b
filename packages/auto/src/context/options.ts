import { InputError } from '@oade/core';
import { listOf, quote } from '@oade/core/internal';
import type { Keys } from '@oade/structure/internal';
import type { Table } from '@oade/tables';

export interface ContextOptions {
  /** A column of dates or numbers by which rows follow each other. A row's answers then depend on its neighbours. */
  readonly orderBy?: string;
  /** A column that says which rows belong to one patient, shop or sensor. It is not modelled, so a new one needs no new fit. */
  readonly groupBy?: string;
  /**
   * With `suggest`, the default, dates give their calendar, and a note names an order or a group that would help. `guess` also
   * uses those, and `none` uses only what is asked for.
   */
  readonly context?: 'guess' | 'suggest' | 'none';
}

const MODES = [undefined, 'guess', 'suggest', 'none'];
const FIXED_ORDER = ['nade', 'made', 'lbarn'];
/** The families that get context without asking for it. */
const BY_DEFAULT = ['auto', 'forest', 'orderless-nade', 'deformer'];

export const cannotUseNeighbours = (family: string): InputError =>
  new InputError(
    `The family ${family} has a fixed order of columns, so it cannot read neighbouring rows.\nUse the default family.`,
  );

/** The keys that are asked for, and what is to be found besides. */
export function checkContextOptions(
  { orderBy, groupBy, context }: ContextOptions,
  { columns }: Table,
  family: string,
): { asked?: Keys; mode: NonNullable<ContextOptions['context']> } {
  if (!MODES.includes(context)) throw new InputError("`context` is 'guess', 'suggest' or 'none'.");
  const mode = BY_DEFAULT.includes(family) ? (context ?? 'suggest') : 'none';
  if (orderBy === undefined && groupBy === undefined) return { mode };
  for (const name of [orderBy, groupBy]) {
    if (name === undefined || columns.includes(name)) continue;
    throw new InputError(
      `There is no column ${quote(String(name))} to order or group by. The columns are ${listOf(columns)}.`,
    );
  }
  if (orderBy === groupBy) throw new InputError('The order and the groups need a column each.');
  if (FIXED_ORDER.includes(family)) throw cannotUseNeighbours(family);
  return { mode, asked: { ...(orderBy !== undefined && { orderBy }), ...(groupBy !== undefined && { groupBy }) } };
}
