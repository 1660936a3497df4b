import { InputError, type Schema } from '@oade/core';
import { decodeValue, type Encoding, encodeValue, type Note } from '@oade/tables';

const NAMES_TO_LIST = 12;

/** Throws unless the training table had each of these columns, modelled or not. */
export function checkNames({ columns }: Encoding, names: readonly string[]): void {
  const known = new Set(columns.map(({ name }) => name));
  const unknown = names.find((name) => !known.has(name));
  if (unknown === undefined) return;
  const listed = columns.slice(0, NAMES_TO_LIST).map(({ name }) => JSON.stringify(name));
  const more = known.size > NAMES_TO_LIST ? ` and ${known.size - NAMES_TO_LIST} more` : '';
  throw new InputError(`There is no column ${JSON.stringify(unknown)}.\nThe columns are ${listed.join(', ')}${more}.`);
}

/** The schema's indices of those of the named columns that are modelled. */
export function indicesOf({ variables }: Schema, names: readonly string[]): number[] {
  return variables.flatMap(({ name }, j) => (names.includes(name) ? [j] : []));
}

/**
 * One row of evidence, with NaN in the columns that are free. New rows keep to each column's range and grid, so a
 * number outside the range is refused, and one between the grid's points is moved, with a note.
 */
export function encodeConditions(
  encoding: Encoding,
  { variables }: Schema,
  given: Readonly<Record<string, unknown>>,
): { values: Float64Array; notes: Note[] } {
  checkNames(encoding, Object.keys(given));
  const values = new Float64Array(variables.length).fill(Number.NaN);
  const notes: Note[] = [];
  for (const [name, asked] of Object.entries(given)) {
    if (asked === undefined || asked === null) continue;
    const value = encodeValue(encoding, name, asked);
    const j = variables.findIndex((variable) => variable.name === name);
    const variable = variables[j];
    values[j] = value;
    if (variable.type !== 'number') continue;
    const { min, max, step } = variable;
    const [place, spelled] = [`Column ${JSON.stringify(name)}`, (at: number) => decodeValue(encoding, j, at)];
    if (value < min - step / 2 || value > max + step / 2) {
      throw new InputError(
        `${place}: ${asked} is outside the range seen in training, ${spelled(min)} to ${spelled(max)}.`,
      );
    }
    values[j] = encodeValue(encoding, j, spelled(value));
    if (Math.abs(values[j] - value) > 1e-6 * step) {
      notes.push({
        level: 'note',
        message: `${place}: ${asked} is taken as ${spelled(value)}, the nearest on its grid.`,
      });
    }
  }
  return { values, notes };
}
