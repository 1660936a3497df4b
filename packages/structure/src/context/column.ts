import type { NumberVariable, Variable } from '@oade/core';
import { type ContextRole, clamp, snapToGrid } from '@oade/core/internal';

/** One column of context, with the index of the column that it tells about. */
export interface ContextColumn {
  readonly variable: Variable;
  readonly about: number;
  readonly role: ContextRole;
}

export type Grid = Pick<NumberVariable, 'min' | 'max' | 'step'>;

/** The nearest point within a grid's range. */
export const onGrid = (grid: Grid, value: number): number => snapToGrid(grid, clamp(value, grid.min, grid.max));
