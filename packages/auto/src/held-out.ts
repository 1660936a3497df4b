import { type FitResult, type Model, type Rows, type Schema, takeRows } from '@oade/core';
import { clamp, range } from '@oade/core/internal';
import { type Encoding, residualLogProbs, type Table } from '@oade/tables';
import type { HeldOut } from './summary.js';

/** A table beside its rows as a model takes them. */
export interface Encoded {
  readonly table: Table;
  readonly rows: Rows;
}

// Scoring a row takes a pass for each cell, so a wider table is scored on fewer rows.
const SCORED = { cells: 16_000, fewestRows: 16, mostRows: 2000 };
const BASELINE_CELLS = 2_000_000;
const PARTICLES = 32;

/** At most so many of the items, evenly spaced. */
export function spread(items: ArrayLike<number>, most: number): number[] {
  const count = Math.min(items.length, Math.ceil(most));
  return range(count).map((k) => items[Math.floor((k * items.length) / count)]);
}

/** Independent columns, fitted to a bounded number of the rows. */
export async function fitBaseline(schema: Schema, rows: Rows, without: readonly number[] = []): Promise<Model> {
  const { independent } = await import('@oade/eval/internal');
  const left = new Set(without);
  const some = spread(range(rows.count), BASELINE_CELLS / rows.width).filter((row) => !left.has(row));
  return (await independent.fit(schema, takeRows(rows, some))).model;
}

/** Scores a bounded number of unseen rows, under the fitted model and under independent columns. */
export async function evaluateHeldOut(
  encoding: Encoding,
  fitted: Pick<FitResult, 'model' | 'heldOut'>,
  training: Encoded,
  valid?: Encoded,
): Promise<HeldOut | undefined> {
  const folds = valid ? [{ model: fitted.model, indices: range(valid.rows.count) }] : fitted.heldOut;
  if (folds.length === 0) return undefined;
  const { meanLogLikelihood } = await import('@oade/eval/internal');
  const { table, rows } = valid ?? training;
  const rowsPerFold = clamp(SCORED.cells / rows.width, SCORED.fewestRows, SCORED.mostRows) / folds.length;

  let [count, own, baseline, approximate] = [0, 0, 0, false];
  for (const fold of folds) {
    const indices = spread(fold.indices, rowsPerFold);
    const scored = takeRows(rows, indices);
    const residual = residualLogProbs(encoding, table.take(indices)).reduce((a, b) => a + b, 0);
    const scores = await meanLogLikelihood(fold.model, scored, { particles: PARTICLES });
    const baselineScores = await meanLogLikelihood(
      await fitBaseline(fitted.model.schema, training.rows, valid ? [] : indices),
      scored,
    );
    count += scored.count;
    own += scores.mean * scored.count + residual;
    baseline += baselineScores.mean * scored.count + residual;
    approximate ||= scores.approximate;
  }
  if (!Number.isFinite(own + baseline)) return undefined;
  return { rows: count, logLikelihood: own / count, baseline: baseline / count, approximate };
}
