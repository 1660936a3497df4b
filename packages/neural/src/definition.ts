import type { Effort, Model, Random, Rows, Schema, Variable, Weights } from '@oade/core';
import type { Head, Profile } from '@oade/heads';
import type { Batch, Inputs } from '@oade/nn';
import type { Tensor } from '@oade/tensor';
import type { GenericSchema } from 'valibot';
import type { InputOptions } from './layouts/inputs.js';
import type { Grouping } from './layouts/outputs.js';
import type { NeuralOptions, SharedOptions } from './options.js';
import type { Blueprint, Masking, Scope, Trained } from './scope.js';

/** A valibot schema for each field, such as `wholeNumber(1, 64)`. */
export type Rules<Fields> = { readonly [Name in keyof Fields]: GenericSchema<Fields[Name]> };

/** What a family's defaults may depend on. `rows` is their number. */
export interface FitRequest<Options> {
  readonly schema: Schema;
  readonly rows: number;
  readonly effort: Effort;
  /** The user's options, which are not checked yet. They override the defaults afterwards. */
  readonly given: Partial<Options>;
}

/** What training minimises. */
export interface Objective<Settings> {
  /** Terms whose sum is, or estimates, −log p of `size` rows. `inputs` declares the arrays of a batch. */
  costs(scope: Scope<Settings>, inputs: Inputs, size: number): Tensor;
  /** The rows at `indices`. `step` counts the batches of training from 0, and is absent in validation. */
  batch(rows: Rows, indices: Int32Array, random: Random, step?: number): Batch;
  /** How many rows a validation draws, with repeats, from `count`. About `affordable` would keep it cheap. */
  validationDraws?(count: number, affordable: number): number;
  /** Bounds the steps that are unrolled into one graph, where one is large already. */
  readonly maxStepsPerCall?: number;
  /** Set if its batches use the blueprint's `masking`. */
  readonly takesMasking?: boolean;
}

/** What is worked out for one network before training. */
export interface Prepared<Settings> {
  readonly settings: Partial<Settings>;
  /** Parameters that training leaves as they are. */
  readonly weights?: Weights;
}

/** A stretch of training. It starts from the weights of the one before, but for those named `last.*`. */
export interface Stage<Settings> {
  readonly settings: Partial<Settings>;
  /** Tells its random numbers from those of the other stages. */
  readonly stream?: number;
}

/** What a neural family adds to the kit. `Settings` are its options and whatever else a model file keeps. */
export interface NeuralDefinition<Options extends NeuralOptions, Settings extends Options = Options> {
  readonly name: string;
  /** Checks for its own options. Those of the heads and of training are known. */
  readonly rules: Rules<Omit<Options, keyof SharedOptions>>;
  defaults(request: FitRequest<Options>): Options;
  objective(blueprint: Blueprint<Settings>): Objective<Settings>;
  model(trained: Trained<Settings>): Model;

  /** Set if it reads rows in one order. It then takes only complete rows, and validates by its exact likelihood. */
  readonly fixedOrder?: boolean;
  /** Set if its orders follow the blueprint's `tiers`. A fit to a table then finds them, and `maskedObjective` heeds them. */
  readonly tiered?: boolean;
  /** Settings that make such a model cheaper to validate with. */
  validationSettings?(settings: Settings): Partial<Settings>;
  /** Throws an `InputError` unless the options suit one another and the schema. It is also called on loading. */
  check?(options: Options, schema: Schema): void;
  /** By default, the network is told which cells are shown unless `fixedOrder` is set. */
  layout?(settings: Settings, schema: Schema): Partial<InputOptions> & { readonly grouping?: Grouping };
  /** Whether the network reads pixels as they are. No column is then profiled, and its layouts are empty. */
  readsPixels?(options: Options): boolean;
  /** Checks for the settings that `settle` and `prepare` add. */
  readonly settingRules?: Rules<Omit<Settings, keyof Options>>;
  /** The settings that the seed decides. */
  settle?(options: Options, schema: Schema, seed: number): Partial<Settings>;
  /** What the rows decide, for each member. `training` holds the indices of the rows that each trains on. */
  prepare?(
    blueprint: Blueprint<Settings>,
    rows: Rows,
    training: readonly Int32Array[],
    seed: number,
  ): Prepared<Settings>[];
  /** The names of the weights that `prepare` may give. */
  readonly untrained?: readonly string[];
  /** Its own options that a fit from a model may change, as the weights do not depend on them. `dropout` always may. */
  readonly adjustable?: readonly (keyof Options & string)[];
  /** The first version of the model file whose readers understand these settings. 1 by default. */
  fileVersion?(settings: Settings): number;
  /** A likelihood of your own for a column, or `undefined` for the usual one. A category has no profile. */
  head?(variable: Variable, profile: Profile | null): Head | undefined;
  /** Chooses the cells that training shows, in place of the `masking` option of `maskedObjective`. */
  readonly masking?: Masking;
  /** By default, training has one stage. */
  stages?(settings: Settings): Stage<Settings>[];
}
