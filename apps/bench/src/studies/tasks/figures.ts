import type { CellOf, Trial, TrialCell } from '../../peers/trial.js';
import { duration, NOT_RUN } from '../../table.js';
import { mean } from '../queries/curves.js';

export const threePlaces = (value: number): string => value.toFixed(3);
export const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

export const geometricMean = (values: readonly number[]): number => Math.exp(mean(values.map(Math.log)));

/** A contestant's score, and the time of its whole job, which is kept as `NAME seconds`. */
export const scoreAndTime = ({ figures, cost }: TrialCell, name: string): string =>
  `${threePlaces(figures[name])} in ${duration(figures[`${name} seconds`], cost.shared)}`;

/** The cells of all of the trials. A summary of only some would mislead. */
export function everyCell(trials: readonly Trial[], cellOf: CellOf): TrialCell[] | undefined {
  const cells = trials.map((trial) => cellOf(trial));
  return cells.every((cell) => cell !== undefined) ? cells : undefined;
}

/** The row of means over some trials, `width` cells wide. `columns` gets the mean of any figure. */
export function meansRow(
  name: string,
  cells: readonly TrialCell[] | undefined,
  width: number,
  columns: (meanOf: (figure: string) => number) => string[],
): string[] {
  const row = [name, ...(cells ? columns((figure) => mean(cells.map(({ figures }) => figures[figure]))) : [NOT_RUN])];
  return Array.from({ length: width }, (_, j) => row[j] ?? '');
}

/** Each figure's sum over some cells. */
export const totalsOf = (cells: readonly TrialCell[], names = Object.keys(cells[0].figures)): Record<string, number> =>
  Object.fromEntries(names.map((name) => [name, cells.reduce((total, { figures }) => total + figures[name], 0)]));
