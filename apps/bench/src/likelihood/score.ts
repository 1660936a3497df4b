import { rm } from 'node:fs/promises';
import { logProb, type Model, type Rows, sliceRows } from '@oade/core';
import { type Executor, queryInJobs } from '@oade/core/jobs';
import { type Estimate, estimateMean } from '@oade/eval';
import { likelihoodBound } from '@oade/sfarm';
import { type Cost, finite, measure, onCluster, totalCost } from '../machine.js';
import { readIfPresent, writeWhole } from '../store.js';
import type { Score } from './cell.js';
import { atMost } from './data.js';

export interface Scoring {
  readonly limit?: number;
  readonly boundDraws?: number;
  readonly executor?: Executor;
  /** A file for the scores so far. Those of a large ensemble take longer than its fit. */
  readonly checkpoint?: string;
  log(line: string): void;
}

interface Scored {
  /** JSON writes −∞ as null. */
  readonly values: readonly (number | null)[];
  readonly costs: readonly Cost[];
}

type Mean = [Omit<Estimate, 'count'>, Cost];

// A network's whole batch. A quarter of it takes a third longer for each row.
export const PIECE_ROWS = 1024;
const LOG_SECONDS = 60;

async function meanInPieces(model: Model, rows: Rows, checkpoint: string, log: Scoring['log']): Promise<Mean> {
  const kept = await readIfPresent(checkpoint);
  let { values, costs }: Scored = kept ? JSON.parse(kept.toString()) : { values: [], costs: [] };
  let loggedAt = 0;
  while (values.length < rows.count) {
    const piece = sliceRows(rows, values.length, values.length + PIECE_ROWS);
    const [scores, cost] = await measure(() => logProb(model, piece));
    [values, costs] = [values.concat(...scores.values), [...costs, cost]];
    await writeWhole(checkpoint, JSON.stringify({ values, costs }));
    const seconds = totalCost(costs).wallSeconds;
    if (seconds - loggedAt < LOG_SECONDS) continue;
    loggedAt = seconds;
    log(`    scored ${values.length} of ${rows.count} rows, ${Math.round(seconds)} s`);
  }
  await rm(checkpoint, { force: true });
  return [estimateMean(values.map((value) => value ?? -Infinity)), totalCost(costs)];
}

async function meanOf(model: Model, rows: Rows, { boundDraws, executor, checkpoint, log }: Scoring): Promise<Mean> {
  if (boundDraws) return measure(() => likelihoodBound(model, rows, { draws: boundDraws }));
  if (checkpoint && !executor) return meanInPieces(model, rows, checkpoint, log);
  const [{ values }, cost] = await measure(() =>
    executor ? queryInJobs('logProb', model, rows, {}, { executor }) : logProb(model, rows),
  );
  return [estimateMean(values), executor ? onCluster(cost) : cost];
}

export async function score(model: Model, all: Rows, scoring: Scoring): Promise<Score> {
  const rows = atMost(all, scoring.limit);
  const [{ mean, standardError }, cost] = await meanOf(model, rows, scoring);
  const sizes = { rows: rows.count, outOf: all.count, dimensions: all.width };
  return { nll: finite(-mean), standardError: finite(standardError), ...sizes, boundDraws: scoring.boundDraws, cost };
}
