import type { CellDistribution } from './distribution.js';
import type { Rows } from './rows.js';
import type { Bound, Schema } from './schema.js';
import type { FitControl, TrainingReport } from './training.js';
import type { Weights } from './weights.js';

/** Looks up a predicted cell. A temperature below 1 sharpens its distribution. */
export type CellReader = (row: number, column: number, temperature?: number) => CellDistribution;

/** A batch of rows whose cells are shown to a model bit by bit, so that it can reuse its work. */
export interface Conditioner {
  /** The distributions of the hidden cells in these columns, each given the cells shown in its row so far. */
  predict(columns: readonly number[]): Promise<CellReader>;
  /** Shows one hidden cell of each row. NaN changes nothing. */
  show(column: number, values: Float64Array): void;
  /** The last word on the batch, once its blanks are drawn. It may change those cells, or leave them blank. */
  finish?(drawn: Rows): void;
}

/** All that a query knows of a batch, shown or not. Only a model that must not draw itself into a corner reads it. */
export interface Evidence {
  readonly rows: Rows;
  readonly bounds?: readonly Bound[];
}

/** What a model file keeps of a model: JSON and arrays, never code. */
export interface ModelState {
  readonly options: unknown;
  readonly weights: Weights;
  /** The first version of the model file whose readers understand this state. 1 by default. */
  readonly version?: number;
}

/** How a model is written as ONNX. `@oade/onnx` reads it. */
export interface Exporter {
  /** Imports the model's `ModelGraph`. Models that share this function share one graph and its weights. */
  readonly load: () => Promise<object>;
  /** What tells this model from the others that share `load`, besides its orders. */
  readonly own?: Readonly<Record<string, Float32Array>>;
}

/** Starts from the cells that are not blank. It may bring an `exporter`, which serves a model that has none. */
export type Condition = ((shown: Rows, evidence?: Evidence) => Conditioner) & { readonly exporter?: Exporter };

interface Saveable {
  readonly family: string;
  readonly schema: Schema;
  state(): ModelState;
  /** A model of the same rows that draws new ones better or faster. `sample` uses it where it can. */
  readonly drawer?: Model;
  /** Versions that each left out some of the training rows, and so differ as fits to other tables would. */
  readonly folds?: Folds;
}

export interface Folds {
  readonly models: readonly Model[];
  /** The index of a version that did not learn from this row, whether or not it was among the training rows. */
  foldOf(row: Float64Array): number;
}

/** What a family supplies. Every query is derived from it. */
export interface Autoregressive extends Saveable {
  /**
   * An `any-order` model predicts any hidden cell from any shown ones. A `fixed-order` model starts from blank rows,
   * and is only asked for the next column of its order.
   */
  readonly kind: 'any-order' | 'fixed-order';
  /** The joint distribution is the average over these orders. A fixed-order model has one. */
  readonly orders: readonly Int32Array[];
  /** The most rows that `condition` and `logProbs` take at once. */
  readonly batchRows: number;
  readonly condition: Condition;
  /** A faster way, if there is one, to the log-probabilities of complete rows in one order. */
  logProbs?(rows: Rows, order: Int32Array): Promise<ArrayLike<number>>;
  /** Changes one row's guesses, each the best for its own cell, so that they are possible together. */
  reconcile?(given: Float64Array, guesses: Float64Array, cellAt: (column: number) => CellDistribution): void;
  readonly exporter?: Exporter;
}

/** A mixture of whole-row distributions. */
export interface Ensemble extends Saveable {
  readonly kind: 'ensemble';
  readonly members: readonly Model[];
  /** The members' weights, which sum to 1. */
  readonly shares: readonly number[];
}

export type Model = Autoregressive | Ensemble;

export interface FitResult {
  readonly model: Model;
  readonly training: TrainingReport;
  /** Without `valid`, the rows that were set aside: each with the model, or member, that never trained on them. */
  readonly heldOut: readonly { readonly model: Model; readonly indices: Int32Array }[];
}

/** A kind of model. `Context` is what it needs to compute, such as a choice of back end. */
export interface Family<Options = object, Context = object> {
  readonly name: string;
  /** Set when a fit hands its own jobs to the executor. Otherwise a whole fit is one job. */
  readonly makesJobs?: boolean;
  /** Options that are left out get defaults that suit the size of the rows. */
  fit(schema: Schema, rows: Rows, options?: Partial<Options>, context?: FitControl & Context): Promise<FitResult>;
  /** Goes on from a model of this family, with its schema and its shape. The options set how it trains. */
  fitFrom?(start: Model, rows: Rows, options?: Partial<Options>, context?: FitControl & Context): Promise<FitResult>;
  /** Rebuilds a model from its state, and throws an `InputError` if any of it is wrong. */
  restore(schema: Schema, state: ModelState, context?: Context): Promise<Model>;
}
