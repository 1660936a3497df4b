import { InputError } from '@oade/core';
import { auroc } from '../auroc.js';

/** A row's most suspect cell. */
export interface Suspect<Column> {
  readonly column: Column;
  readonly surprise: number;
}

export interface WrongCellScores {
  /** How well the surprises part the rows that have a wrong cell from the others. */
  readonly auroc: number;
  /** The share of those rows in which the suspect is the wrong cell. */
  readonly named: number;
}

/** Scores each row's suspect against the column of its wrong cell, which is `undefined` in a sound row. */
export function scoreSuspects<Column>(
  suspects: readonly Suspect<Column>[],
  wrong: readonly (Column | undefined)[],
): WrongCellScores {
  if (suspects.length !== wrong.length) {
    throw new InputError(`${suspects.length} suspects cannot be paired with ${wrong.length} rows.`);
  }
  const [spoiled, sound] = [false, true].map((isSound) =>
    suspects.filter((_, row) => (wrong[row] === undefined) === isSound).map(({ surprise }) => surprise),
  );
  const named = suspects.filter(({ column }, row) => column === wrong[row]).length;
  return { auroc: auroc(spoiled, sound), named: named / spoiled.length };
}
