import * as v from 'valibot';
import { InputError } from './errors.js';
import { realNumber, validate, wholeNumber } from './validate.js';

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
  /**
   * The last points of the grid stand for states, such as a marker or a censored value, and are no quantities. For
   * each, this says where it lies beside the ordinary values.
   */
  readonly states?: readonly StatePlace[];
}

export const STATE_PLACES = ['below', 'above', 'apart'] as const;
export type StatePlace = (typeof STATE_PLACES)[number];

export type Variable = CategoryVariable | NumberVariable;

/** A row holds an image line by line from the top left, with the channels of a pixel side by side. */
export interface ImageShape {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
}

/** What a model knows of its columns. */
export interface Schema {
  readonly variables: readonly Variable[];
  /** Set when the columns are the pixels of an image. */
  readonly image?: ImageShape;
  /** @internal Set when so many of the last columns are context, which is read and never asked for. */
  readonly context?: readonly { readonly about: number; readonly role: 'part' | 'guess' | 'doubt' | 'hint' }[];
}

/**
 * Context is a `part` of a column, blank with it; other rows' `guess` at it; a `doubt`, the logarithm of how far off that may be; or
 * another `hint`. The last two are of use to that column alone.
 */
export const CONTEXT_ROLES = ['part', 'guess', 'doubt', 'hint'] as const;
export type ContextRole = (typeof CONTEXT_ROLES)[number];

/** The number of columns that are not context. */
export const ownWidth = ({ variables, context = [] }: Schema): number => variables.length - context.length;

/** Holds a number column's draws within low … high, both included. */
export interface Bound {
  readonly column: number;
  readonly low: number;
  readonly high: number;
}

/** The schema of `width` columns of zeros and ones. */
export function binarySchema(width: number): Schema {
  return { variables: Array.from({ length: width }, (_, j) => ({ type: 'category', name: `x${j + 1}`, levels: 2 })) };
}

export const isBinary = ({ variables }: Schema): boolean =>
  variables.every((variable) => variable.type === 'category' && variable.levels <= 2);

/** The values that a column can take. A continuous one has a step of 0, and no end of levels. */
export function gridOf(variable: Variable): { min: number; step: number; levels: number } {
  if (variable.type === 'category') return { min: 0, step: 1, levels: variable.levels };
  const { min, max, step } = variable;
  return { min, step, levels: step > 0 ? Math.round((max - min) / step) + 1 : Infinity };
}

/** The grid point nearest to a value. */
export function snapToGrid({ min, step }: Pick<NumberVariable, 'min' | 'step'>, value: number): number {
  return step === 0 ? value : min + Math.round((value - min) / step) * step;
}

const MAX_STATES = 64;

const hasRoomForStates = (variable: Variable): boolean =>
  variable.type !== 'number' ||
  !variable.states ||
  (variable.step > 0 && gridOf(variable).levels > variable.states.length);

const VARIABLE = v.variant('type', [
  v.object({
    type: v.literal('category'),
    name: v.string(),
    levels: wholeNumber(1, 1 << 20),
    poolShare: v.optional(realNumber(0, 1)),
  }),
  v.object({
    type: v.literal('number'),
    name: v.string(),
    min: realNumber(),
    max: realNumber(),
    step: realNumber(0),
    states: v.optional(v.pipe(v.array(v.picklist(STATE_PLACES)), v.minLength(1), v.maxLength(MAX_STATES))),
  }),
]);

const SIDE = wholeNumber(1, 1 << 20);

const SCHEMA = v.object({
  image: v.optional(v.object({ width: SIDE, height: SIDE, channels: SIDE })),
  context: v.optional(v.array(v.object({ about: wholeNumber(0, 1 << 20), role: v.picklist(CONTEXT_ROLES) }))),
  variables: v.pipe(
    v.array(
      v.pipe(
        VARIABLE,
        v.check((variable) => variable.type !== 'number' || variable.min <= variable.max, 'has its min above its max'),
        v.check((variable) => hasRoomForStates(variable), 'has no room on its grid for its states'),
      ),
    ),
    v.check((variables) => variables.length > 0, 'is empty'),
  ),
});

export function checkSchema(data: unknown): Schema {
  const schema = validate('The schema', SCHEMA, data);
  const { image, variables, context = [] } = schema;
  if (context.some(({ about }) => about >= ownWidth(schema))) throw new InputError('The context is about no column.');
  if (!image || image.width * image.height * image.channels === variables.length) return schema;
  throw new InputError(
    `An image of ${image.width} × ${image.height} × ${image.channels} does not have ${variables.length} columns.`,
  );
}

export function checkColumns({ variables }: Schema, columns: readonly number[]): readonly number[] {
  const wrong = columns.find((column) => !Number.isInteger(column) || !variables[column]);
  if (wrong === undefined) return columns;
  throw new InputError(`There is no column ${wrong}: the indices run from 0 to ${variables.length - 1}.`);
}
