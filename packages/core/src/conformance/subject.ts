import type { Family, Model, ModelState } from '../model.js';
import { decodeModel } from '../model-file/model-file.js';
import type { Rows } from '../rows.js';
import type { Schema } from '../schema.js';
import type { FitControl } from '../training.js';
import { type Known, knownChain } from './known.js';

export interface ConformanceOptions<Options, Context> {
  /** Small enough to be quick, and large enough to learn four dependent columns from 2,000 rows. */
  readonly options?: Partial<Options>;
  /** Such as the back end. */
  readonly context?: Context;
  /** Whether the family trains on rows that have blanks. By default, no. */
  readonly blanks?: boolean;
  /** Whether the family takes number columns. By default, no. */
  readonly numbers?: boolean;
  /** Whether the family takes categories of more than two levels. By default, yes. */
  readonly categories?: boolean;
  /** @internal How often the second column follows from the first. Near 1, that is a rule. */
  readonly firstLink?: number;
}

/** The family under test, with its settings bound. */
export interface Subject {
  readonly known: Known;
  /** The model of `known`, fitted once for all the checks. */
  model(): Promise<Model>;
  fit(schema: Schema, rows: Rows, control?: FitControl): Promise<Model>;
  load(bytes: Uint8Array): Promise<Model>;
  restore(state: ModelState): Promise<Model>;
}

export type Checks = Readonly<Record<string, (subject: Subject) => Promise<void>>>;

export function subjectOf<Options, Context>(
  family: Family<Options, Context>,
  { options, context, categories = true, firstLink }: ConformanceOptions<Options, Context>,
): Subject {
  const known = knownChain(categories ? [2, 3, 2, 2] : [2, 2, 2, 2], firstLink);
  const fit: Subject['fit'] = async (schema, rows, control) =>
    (await family.fit(schema, rows, options, { seed: 1, ...(context as Context), ...control })).model;
  let fitted: Promise<Model> | undefined;
  return {
    known,
    fit,
    model(): Promise<Model> {
      fitted ??= fit(known.schema, known.rows);
      return fitted;
    },
    load: async (bytes) => (await decodeModel(bytes, [family], context)).model,
    restore: (state) => family.restore(known.schema, state, context),
  };
}
