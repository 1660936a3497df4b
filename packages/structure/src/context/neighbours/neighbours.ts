import type { NumberVariable, Schema } from '@oade/core';
import { ordinaryPart } from '@oade/core/internal';
import type { ContextColumn, Grid } from '../column.js';
import type { Kernel } from './kriging.js';
import type { Rhythm } from './rhythm.js';
import type { Term } from './terms.js';

/** The names of the columns that say which rows are neighbours. A group's key that was asked for is not modelled. */
export interface Keys {
  readonly orderBy?: string;
  readonly groupBy?: string;
}

/** A column that other rows tell about. */
export interface Watch extends Term {
  readonly kernel: Kernel;
}

export interface Neighbours extends Keys {
  /** The columns that hold one value in each group. */
  readonly constants: readonly number[];
  readonly watches: readonly Watch[];
  readonly rhythm: Rhythm;
}

/** What a watch gives each row. Amounts are in its term's units. */
export type Sign =
  /** The value that the neighbours suggest. For a category of two levels, the chance of the second. */
  | 'near'
  /** The level that has most of their weight, and that weight. */
  | 'vote'
  | 'weight'
  /** The logarithms of the error to expect at their distances, and of how much they differ. */
  | 'doubt'
  | 'swing';

const SPREAD: Grid = { min: -6, max: 2, step: 1 / 16 };
const GRIDS: Partial<Record<Sign, Grid>> = {
  weight: { min: 0, max: 1, step: 1 / 64 },
  doubt: SPREAD,
  swing: SPREAD,
};

export function signsOf({ variables }: Schema, { column }: Term): Sign[] {
  const variable = variables[column];
  if (variable.type === 'number') return ['near', 'doubt', 'swing'];
  return variable.levels > 2 ? ['vote', 'weight'] : ['near', 'doubt'];
}

function gridNear(variable: NumberVariable): Grid {
  const { min, max, step } = ordinaryPart(variable);
  return { min, max, step: step / 8 || (max - min) / 2 ** 20 || 1 };
}

export const neighbourColumns = (schema: Schema, { watches }: Neighbours): ContextColumn[] =>
  watches.flatMap((watch) =>
    signsOf(schema, watch).map((sign): ContextColumn => {
      const about = watch.column;
      const own = schema.variables[about];
      const name = `${own.name}: ${sign}`;
      if (sign === 'vote' && own.type === 'category')
        return { about, role: 'guess', variable: { type: 'category', name, levels: own.levels } };
      const grid = GRIDS[sign] ?? (own.type === 'number' ? gridNear(own) : (GRIDS.weight as Grid));
      return {
        about,
        role: sign === 'near' ? 'guess' : sign === 'doubt' ? 'doubt' : 'hint',
        variable: { type: 'number', name, ...grid },
      };
    }),
  );
