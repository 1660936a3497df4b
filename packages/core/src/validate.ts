import * as v from 'valibot';
import { InputError } from './errors.js';

/** Checks data from outside against a valibot schema, and names the first fault. */
export function validate<T extends v.GenericSchema>(what: string, schema: T, data: unknown): v.InferOutput<T> {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = v.getDotPath(issue);
  const expected = issue.expected ?? `a finite ${issue.type === 'integer' ? 'whole ' : ''}number`;
  const fault = issue.input === undefined ? 'is missing' : `is ${issue.received.slice(0, 60)}; expected ${expected}`;
  throw new InputError(`${what}${path ? ` "${path}"` : ''} ${issue.type === 'check' ? issue.message : fault}.`);
}

export const wholeNumber = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

export const realNumber = (min = -Number.MAX_VALUE, max = Number.MAX_VALUE): v.GenericSchema<number> =>
  v.pipe(v.number(), v.finite(), v.minValue(min), v.maxValue(max));

/** A check for each of a family's options. */
export type OptionRules<Options> = { readonly [Name in keyof Options]: v.GenericSchema<Options[Name]> };

/** A family's defaults, overridden by the user's options. Unknown names and values out of range are refused. */
export function resolveOptions<Options extends object>(
  family: string,
  rules: OptionRules<Options>,
  defaults: Options,
  given: Partial<Options> = {},
): Options {
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name] of set) {
    if (Object.hasOwn(rules, name)) continue;
    throw new InputError(`${family} has no option "${name}".\nIts options are ${Object.keys(rules).join(', ')}.`);
  }
  return validate(`The ${family} option`, v.object(rules), { ...defaults, ...Object.fromEntries(set) }) as Options;
}

/** Throws if an option that is `fixed` by the model that a fit starts from is given another value. */
export function checkUnchanged(family: string, start: object, wanted: object, fixed: readonly string[]): void {
  const shown = (options: object, name: string): string =>
    JSON.stringify((options as Record<string, unknown>)[name]) ?? 'unset';
  const changed = fixed.find((name) => shown(start, name) !== shown(wanted, name));
  if (changed === undefined) return;
  throw new InputError(
    `The ${family} option "${changed}" is ${shown(start, changed).slice(0, 60)} in the model to start from, and cannot change.`,
  );
}

export const SEED_RULE: v.GenericSchema<number> = wholeNumber(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
