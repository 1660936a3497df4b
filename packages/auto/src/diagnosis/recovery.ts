import { type Model, predict, type QueryOptions, type Rows, sliceRows } from '@oade/core';
import { bestGuess, byState, clamp, ORDINARY, range, stateReader } from '@oade/core/internal';
import { centralCoverage, type Guess, imputationLoss, type Rank, type ReliabilityBin, reliability } from '@oade/eval';

import { narrowed } from '../context/view.js';

const LEVELS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95];
const GUESSES_A_GROUP = 20;
const CHUNK_CELLS = 4096;

/** How well the hidden cells were guessed. */
export interface Recovery {
  readonly cells: number;
  /** The mean over columns of error ÷ baseline. Absent if no baseline ever erred. */
  readonly loss?: number;
  /** The lowest ratio first. An error is the root mean square for a number or date, and else the share that is wrong. */
  readonly columns: readonly {
    readonly name: string;
    readonly count: number;
    readonly error: number;
    /** The error of the mean or mode. */
    readonly baseline: number;
    readonly ratio?: number;
  }[];
}

/** Whether the stated chances came true in the hidden cells. */
export interface Calibration {
  readonly numbers: number;
  /** The share of the numbers that fell in central intervals of each stated probability. */
  readonly intervals: readonly { readonly stated: number; readonly observed: number }[];
  readonly categories: readonly ReliabilityBin[];
  /** All of the guessed categories together. */
  readonly overall?: ReliabilityBin;
}

async function guessHidden(model: Model, truth: Rows, holes: Rows, query: QueryOptions) {
  const { count, width } = truth;
  const own = narrowed(holes, width);
  const filled = { count, width, values: own.values.slice() };
  const [ranks, guesses]: [Rank[], Guess[]] = [[], []];
  const chunk = Math.ceil(CHUNK_CELLS / width);
  for (let start = 0; start < count; start += chunk) {
    const some = sliceRows(own, start, start + chunk);
    const { at } = await predict(model, sliceRows(holes, start, start + chunk), query);
    for (const place of range(some.values.length)) {
      const value = truth.values[start * width + place];
      if (Number.isNaN(value) || !Number.isNaN(some.values[place])) continue;
      const [variable, cell] = [model.schema.variables[place % width], at(Math.floor(place / width), place % width)];
      // Only ordinary cells are hidden.
      const ordinary = variable.type === 'number' ? byState(variable, cell) : undefined;
      const guess = ordinary?.mean() ?? bestGuess(variable, cell);
      const rankOf = (point: number): number => Math.min(1, cell.cdf(point) / (ordinary?.ordinaryChance ?? 1));
      filled.values[start * width + place] = guess;
      if (variable.type === 'number') ranks.push([rankOf(value - variable.step), rankOf(value)]);
      else if (variable.levels > 1)
        guesses.push({ probability: Math.exp(cell.logProb(guess)), right: guess === value });
    }
  }
  return { filled, ranks, guesses };
}

/** The baseline's mean must not cross states either. */
function withoutStates({ schema }: Model, rows: Rows): Rows {
  const readers = schema.variables.map(stateReader);
  const values = rows.values.map((value, at) => (readers[at % rows.width](value) === ORDINARY ? value : Number.NaN));
  return { ...rows, values };
}

/** `holes` has any context that the model takes. */
export async function recover(
  model: Model,
  truth: Rows,
  holes: Rows,
  query: QueryOptions,
): Promise<{ recovery: Recovery; calibration: Calibration }> {
  const { filled, ranks, guesses } = await guessHidden(model, truth, holes, query);
  const { loss, columns } = imputationLoss(
    { variables: model.schema.variables.slice(0, truth.width) },
    {
      truth: withoutStates(model, truth),
      holes: withoutStates(model, narrowed(holes, truth.width)),
      filled,
    },
  );
  const named = columns.map(({ column, ...errors }) => ({
    name: model.schema.variables[column].name,
    ...errors,
    ratio: errors.baseline > 0 ? errors.error / errors.baseline : undefined,
  }));
  return {
    recovery: {
      cells: columns.reduce((total, { count }) => total + count, 0),
      loss: Number.isNaN(loss) ? undefined : loss,
      columns: named.sort((a, b) => (a.ratio ?? 1) - (b.ratio ?? 1)),
    },
    calibration: {
      numbers: ranks.length,
      intervals:
        ranks.length > 0 ? LEVELS.map((stated) => ({ stated, observed: centralCoverage(ranks, stated).mean })) : [],
      categories: reliability(guesses, clamp(Math.floor(guesses.length / GUESSES_A_GROUP), 1, 10)),
      overall: reliability(guesses, 1).at(0),
    },
  };
}
