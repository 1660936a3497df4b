import { type Completion, type Model, Random, type Rows, takeRows } from '@oade/core';
import {
  checkIn,
  checkRows,
  finished,
  range,
  realNumber,
  resolveOptions,
  SEED_RULE,
  watchedChunks,
  watchedItems,
  wholeNumber,
} from '@oade/core/internal';
import type { JobControl } from '@oade/core/jobs';
import { byTier } from '@oade/orderings';
import * as v from 'valibot';
import { anyOrderMembers, type Stepped, visitAtOnce } from './elements.js';

export interface StepOptions {
  /** The most passes of the network for each row. By default, one for each element that has a blank. */
  readonly steps?: number;
  readonly seed?: number;
  /** Below 1, draws are more typical and less varied. */
  readonly temperature?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

const DEFAULTS = { steps: Number.MAX_SAFE_INTEGER, seed: 0, temperature: 1 };
const RULES = {
  steps: wholeNumber(1, DEFAULTS.steps),
  seed: SEED_RULE,
  temperature: v.pipe(
    realNumber(),
    v.check((value) => value > 0, 'must be above 0'),
  ),
};

/** Fills the blanks of one batch, in place. */
async function fill(
  model: Stepped,
  rows: Rows,
  randoms: readonly Random[],
  options: typeof DEFAULTS & JobControl,
): Promise<void> {
  const { cellsPerStep = 1, tiers } = model;
  const inTiers = (order: Int32Array): Int32Array => (tiers ? byTier(order, tiers) : order);
  const { width, values } = rows;
  const orders = randoms.map((random, row) =>
    inTiers(random.permutation(width / cellsPerStep)).filter((element) => {
      const first = row * width + element * cellsPerStep;
      return values.subarray(first, first + cellsPerStep).includes(Number.NaN);
    }),
  );
  // A stream for each cell, so that a row's draws do not depend on the order in which its batch is visited.
  const seeds = randoms.map((random) => [random.integer(2 ** 32), random.integer(2 ** 32)]);
  const stepsOf = ({ length }: Int32Array): number => Math.min(options.steps, length);
  const longest = Math.max(...orders.map(stepsOf));
  for (let step = 0; step < longest; step++) {
    await checkIn(options, step / longest);
    const groups = orders.map((order) => {
      const edge = (at: number): number => Math.floor((at * order.length) / stepsOf(order));
      return order.subarray(edge(step), edge(step + 1));
    });
    await visitAtOnce(model, { ...rows, values: values.slice() }, groups, (read, row, column) => {
      values[row * width + column] = read(row, column, options.temperature).draw(new Random(...seeds[row], column));
      return values[row * width + column];
    });
  }
}

/**
 * The rows with their blanks drawn in a random order, in `steps` equal groups. A group's elements are drawn together
 * and so independently of one another: fewer steps are quicker, and further from the model's distribution.
 */
export async function sampleInSteps(model: Model, rows: Rows, options: StepOptions = {}): Promise<Completion> {
  checkRows(model.schema, rows);
  const { signal, onProgress, ...given } = options;
  const settings = { ...resolveOptions('sampleInSteps', RULES, DEFAULTS, given), signal, onProgress };
  const members = anyOrderMembers(model, 'Sampling in steps');
  const shares = members.map(({ share }) => share);
  const randoms = range(rows.count).map((row) => new Random(settings.seed, row));
  const picks = randoms.map((random) => random.pick(shares));
  const drawn = { ...rows, values: rows.values.slice() };
  for (const [{ model: member }, ofMember, k] of watchedItems(members, settings, ({ share }) => share)) {
    const picked = range(rows.count).filter((row) => picks[row] === k);
    for (const [start, end, ofBatch] of watchedChunks(picked.length, member.batchRows, ofMember)) {
      const indices = picked.slice(start, end);
      const batch = takeRows(rows, indices);
      const streams = indices.map((row) => randoms[row]);
      await fill(member, batch, streams, ofBatch);
      for (const [i, row] of indices.entries()) {
        drawn.values.set(batch.values.subarray(i * rows.width, (i + 1) * rows.width), row * rows.width);
      }
    }
  }
  // No importance sampling takes place, which is all that these two report.
  return finished(options, {
    rows: drawn,
    approximate: false,
    effectiveSampleSizes: new Float64Array(rows.count).fill(Infinity),
  });
}
