/** A column whose cells are the codes 0 … levels − 1. */
export interface CategoryVariable {
  readonly type: 'category';
  readonly name: string;
  readonly levels: number;
  /** Set when the last level pools several rare values: the share of that pool which its commonest value holds. */
  readonly poolShare?: number;
}

/** A column of numbers on the grid min + k·step. A step of 0 means continuous: the model then gives densities. */
export interface NumberVariable {
  readonly type: 'number';
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

export type Variable = CategoryVariable | NumberVariable;

/** What a model knows of its columns. */
export interface Schema {
  readonly variables: readonly Variable[];
}

/** The schema of `width` columns of zeros and ones. */
export function binarySchema(width: number): Schema {
  return { variables: Array.from({ length: width }, (_, j) => ({ type: 'category', name: `x${j + 1}`, levels: 2 })) };
}

/** The grid point nearest to a value. */
export function snapToGrid({ min, step }: Pick<NumberVariable, 'min' | 'step'>, value: number): number {
  return step === 0 ? value : min + Math.round((value - min) / step) * step;
}
