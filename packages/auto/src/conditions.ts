import { type Bound, InputError, type NumberVariable, type Schema } from '@oade/core';
import { ordinaryPart } from '@oade/core/internal';
import { decodeValue, type Encoding, encodeValue, type Note } from '@oade/tables';

/** Limits on a number or date. */
export interface Range {
  readonly above?: unknown;
  readonly atLeast?: unknown;
  readonly below?: unknown;
  readonly atMost?: unknown;
}

const NAMES_TO_LIST = 12;
const LIMITS = ['above', 'atLeast', 'below', 'atMost'];
/** This share of a step takes a strict limit off its own grid point. */
const NUDGE = 1e-3;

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

export const isInRange = ({ min, max, step }: NumberVariable, value: number): boolean =>
  value >= min - step / 2 && value <= max + step / 2;

const isRange = (asked: unknown): asked is Range => Object.getPrototypeOf(asked) === Object.prototype;

export function trainingRange(encoding: Encoding, variable: NumberVariable): string {
  const { name, min, max } = ordinaryPart(variable);
  return `the range seen in training, ${decodeValue(encoding, name, min)} to ${decodeValue(encoding, name, max)}`;
}

function boundOf(encoding: Encoding, variable: NumberVariable, column: number, range: Range): Bound {
  const { name, min, max, step } = ordinaryPart(variable);
  const place = `Column ${JSON.stringify(name)}`;
  const unknown = Object.keys(range).find((key) => !LIMITS.includes(key));
  if (unknown !== undefined) throw new InputError(`${place}: a range has no "${unknown}". Use ${LIMITS.join(', ')}.`);
  const limit = (asked: unknown, none: number): number => (asked == null ? none : encodeValue(encoding, name, asked));
  const low = Math.max(limit(range.atLeast, -Infinity), limit(range.above, -Infinity) + NUDGE * step);
  const high = Math.min(limit(range.atMost, Infinity), limit(range.below, Infinity) - NUDGE * step);
  if (low > high) throw new InputError(`${place}: the lower limit lies above the upper one.`);
  if (low <= max && high >= min) return { column, low, high: Math.min(high, max) };
  throw new InputError(`${place}: no value meets the condition within ${trainingRange(encoding, variable)}.`);
}

/**
 * One row of evidence, with NaN in the columns that are free or only held to a range. New rows keep to each column's
 * range and grid, so a number outside the range is refused, and one between the grid's points is moved, with a note.
 */
export function encodeConditions(
  encoding: Encoding,
  { variables }: Schema,
  given: Readonly<Record<string, unknown>>,
): { values: Float64Array; bounds: Bound[]; notes: Note[] } {
  checkNames(encoding, Object.keys(given));
  const values = new Float64Array(variables.length).fill(Number.NaN);
  const notes: Note[] = [];
  const bounds: Bound[] = [];
  for (const [name, asked] of Object.entries(given)) {
    if (asked === undefined || asked === null) continue;
    const j = variables.findIndex((variable) => variable.name === name);
    const variable = variables[j];
    if (variable && isRange(asked)) {
      if (variable.type !== 'number') {
        throw new InputError(`Column ${JSON.stringify(name)} holds categories, which have no ranges. Give it a value.`);
      }
      bounds.push(boundOf(encoding, variable, j, asked));
      if (variable.states) {
        const message = `Column ${JSON.stringify(name)}: a range holds only ordinary values, and no marker or censored one.`;
        notes.push({ level: 'note', message });
      }
      continue;
    }
    const value = encodeValue(encoding, name, asked);
    values[j] = value;
    if (variable.type !== 'number') continue;
    const [place, spelled] = [`Column ${JSON.stringify(name)}`, (at: number) => decodeValue(encoding, j, at)];
    if (!isInRange(variable, value))
      throw new InputError(`${place}: ${asked} is outside ${trainingRange(encoding, variable)}.`);
    values[j] = encodeValue(encoding, j, spelled(value));
    if (Math.abs(values[j] - value) > 1e-6 * variable.step) {
      notes.push({
        level: 'note',
        message: `${place}: ${asked} is taken as ${spelled(value)}, the nearest on its grid.`,
      });
    }
  }
  return { values, bounds, notes };
}
