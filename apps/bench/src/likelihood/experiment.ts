import { range } from '@oade/core/internal';
import { hashOf } from '../store.js';

export type Options = Readonly<Record<string, unknown>>;

/** One row of a table, on one data set. Every figure is a negative log-likelihood (NLL), by default in nats a row. */
export interface Experiment {
  readonly suite: string;
  readonly label: string;
  /** Whose network, optimiser and schedule it has. A baseline has neither. */
  readonly recipe?: 'paper' | 'ours';
  readonly family: string;
  readonly dataset: string;
  /** Runs the folds 0 … folds − 1. Each chooses its settings on its own validation rows. */
  readonly folds?: number;
  /** 0 by default. */
  readonly seed?: number;
  readonly options: Options;
  /** Overrides of `options` to choose between. An empty list means `options` alone. */
  readonly grid: readonly Options[];
  /** The most validation rows that the choice is made on. Training always sees all of them. */
  readonly validRows?: number;
  /** The most test rows to score. Tables say so when this leaves any out. */
  readonly testRows?: number;
  /** Scores by the likelihood bound, with this many draws a row, in place of the exact NLL. Tables say so. */
  readonly boundDraws?: number;
  /** Gives the figures, `published` among them, in bits per dimension. Cells always hold nats. */
  readonly inBits?: boolean;
  readonly published?: number;
  /** Makes it a point of a line in the report, with this option along the axis. */
  readonly along?: string;
}

/** All that decides a fit. */
export interface CellSpec {
  readonly family: string;
  readonly dataset: string;
  readonly fold: number;
  readonly seed: number;
  readonly options: Options;
}

export const keyOf = ({ family, dataset, fold, seed, options }: CellSpec): string =>
  `${dataset}.${family}.${hashOf({ family, dataset, fold, seed, options })}`;

export const gridOf = ({ grid }: Experiment): readonly Options[] => (grid.length > 0 ? grid : [{}]);

/** For each fold, a cell for each point of the grid. */
export function cellsOf(experiment: Experiment): CellSpec[][] {
  const { family, dataset, folds = 1, seed = 0, options } = experiment;
  return range(folds).map((fold) =>
    gridOf(experiment).map((point) => ({ family, dataset, fold, seed, options: { ...options, ...point } })),
  );
}

export const nameOf = ({ label, recipe, dataset }: Experiment): string =>
  `${label}${recipe === 'paper' ? ', as published' : ''}/${dataset}`;
