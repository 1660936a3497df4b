import { blankRows, InputError, type Model, Random, type Rows } from '@oade/core';
import {
  checkIn,
  checkRows,
  finished,
  range,
  resolveOptions,
  SEED_RULE,
  watchedItems,
  wholeNumber,
} from '@oade/core/internal';
import type { JobControl } from '@oade/core/jobs';
import * as v from 'valibot';
import { anyOrderMembers, cellsOf, type Stepped, visitAtOnce } from './elements.js';

export interface BoundOptions {
  /** Passes of the network for each row, 2 or more. 16 by default. */
  readonly draws?: number;
  readonly seed?: number;
  /** Columns that are shown from the start, and not scored. */
  readonly given?: readonly number[];
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

/** A Monte Carlo estimate of a lower bound on log-likelihood, in nats. It is not the likelihood itself. */
export interface LikelihoodBound {
  readonly kind: 'lower-bound';
  /** Each row's estimate, which is unbiased for its bound. */
  readonly values: Float64Array;
  /** The Monte Carlo standard error of each. It errs on the high side. */
  readonly errors: Float64Array;
  readonly mean: number;
  /** The mean's standard error over rows, which includes the Monte Carlo error. For a single row, that error alone. */
  readonly standardError: number;
}

type Settings = Required<Omit<BoundOptions, keyof JobControl>>;

const total = (values: Float64Array): number => values.reduce((a, b) => a + b, 0);

/** For each row and draw: the number of steps, times the mean log-probability of the elements left at a random step. */
async function drawTerms(model: Stepped, rows: Rows, options: Settings & JobControl): Promise<Float64Array> {
  const { draws, seed, given } = options;
  const { cellsPerStep = 1, batchRows } = model;
  const { width, values } = rows;
  const isGiven = new Uint8Array(width);
  for (const column of given) isGiven[column] = 1;
  const terms = new Float64Array(rows.count * draws);

  for (let start = 0; start < terms.length; start += batchRows) {
    await checkIn(options, start / terms.length);
    const shown = blankRows(Math.min(batchRows, terms.length - start), width);
    const cellOf = (slot: number, column: number): number =>
      values[Math.floor((start + slot) / draws) * width + column];
    const weights = new Float64Array(shown.count);
    const hidden = range(shown.count).map((slot) => {
      const [row, draw] = [Math.floor((start + slot) / draws), (start + slot) % draws];
      const scored: number[] = [];
      for (let column = 0; column < width; column++) {
        const element = Math.floor(column / cellsPerStep);
        if (!isGiven[column] && !Number.isNaN(cellOf(slot, column)) && scored.at(-1) !== element) scored.push(element);
      }
      const random = new Random(seed, row, draw);
      const order = random.permutation(scored.length).map((k) => scored[k]);
      // Each draw takes its step from its own stretch of the schedule.
      const step = Math.floor(((draw + random.uniform()) / draws) * order.length);
      for (const column of [...given, ...cellsOf(order.subarray(0, step), cellsPerStep)]) {
        shown.values[slot * width + column] = cellOf(slot, column);
      }
      weights[slot] = order.length / (order.length - step);
      return order.subarray(step);
    });
    await visitAtOnce(model, shown, hidden, (read, slot, column) => {
      const value = cellOf(slot, column);
      if (!Number.isNaN(value)) terms[start + slot] += weights[slot] * read(slot, column).logProb(value);
      return value;
    });
  }
  return terms;
}

/** Neighbouring draws come from neighbouring stretches, so their differences show the noise within one. */
function monteCarloError(terms: Float64Array): number {
  const squares = terms.subarray(1).map((term, k) => (term - terms[k]) ** 2);
  return Math.sqrt(total(squares) / (2 * squares.length) / terms.length);
}

/**
 * E[log p(row | order)] over uniformly random orders, from a few passes of the network where one order takes a pass
 * for every element. By Jensen's inequality it is at most log E[p(row | order)]. Blanks are left out.
 */
export async function likelihoodBound(model: Model, rows: Rows, options: BoundOptions = {}): Promise<LikelihoodBound> {
  checkRows(model.schema, rows);
  if (rows.count === 0) throw new InputError('There are no rows to score.');
  const rules = { draws: wholeNumber(2, 1 << 20), seed: SEED_RULE, given: v.array(wholeNumber(0, rows.width - 1)) };
  const { signal, onProgress, ...given } = options;
  const settings = resolveOptions<Settings>('likelihoodBound', rules, { draws: 16, seed: 0, given: [] }, given);
  const { draws } = settings;
  const terms = new Float64Array(rows.count * draws);
  const members = anyOrderMembers(model, 'The likelihood bound');
  for (const [{ model: member, share }, ofMember] of watchedItems(members, { ...settings, signal, onProgress })) {
    for (const [at, term] of (await drawTerms(member, rows, ofMember)).entries()) terms[at] += share * term;
  }
  const byRow = range(rows.count).map((row) => terms.subarray(row * draws, (row + 1) * draws));
  const values = Float64Array.from(byRow, (ofRow) => total(ofRow) / draws);
  const errors = Float64Array.from(byRow, monteCarloError);
  const mean = total(values) / rows.count;
  const variance = total(values.map((value) => (value - mean) ** 2)) / (rows.count - 1);
  const standardError = rows.count > 1 ? Math.sqrt(variance / rows.count) : errors[0];
  return finished(options, { kind: 'lower-bound', values, errors, mean, standardError });
}
