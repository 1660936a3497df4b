import type { Progress } from '@oade/core';
import { spread } from '../held-out.js';

const POINTS = 120;

export interface CurvePoint {
  /** The share of training that was done. */
  readonly fraction: number;
  /** The mean loss of the training rows since the point before. */
  readonly training: number;
  readonly validation?: number;
}

/** A point for each of a bounded number of validations or, in a fit that had none, of steps. */
export function learningCurve(events: readonly Progress[]): CurvePoint[] {
  const finite = events.filter(({ loss }) => Number.isFinite(loss));
  const validated = [...finite.keys()].filter((k) => Number.isFinite(finite[k].validationLoss));
  const marks = spread((validated.length > 0 ? validated : [...finite.keys()]).reverse(), POINTS).reverse();
  return marks.map((mark, k) => {
    const since = finite.slice(k > 0 ? marks[k - 1] + 1 : 0, mark + 1);
    const training = since.reduce((total, { loss }) => total + loss, 0) / since.length;
    return { fraction: finite[mark].fraction, training, validation: finite[mark].validationLoss };
  });
}
