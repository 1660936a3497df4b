import { type FitResult, InputError } from '@oade/core';
import type { AnyFamily } from './any-family.js';
import { BASELINES, FAMILIES } from './family-list.js';

export type FamilyName = keyof typeof FAMILIES;

const RESERVED = ['ensemble', ...Object.keys({ ...FAMILIES, ...BASELINES })];

export const isFamily = (value: unknown): value is AnyFamily => {
  const { name, fit, restore } = (value ?? {}) as Partial<AnyFamily>;
  return typeof name === 'string' && name !== '' && typeof fit === 'function' && typeof restore === 'function';
};

/** Throws unless each is a family with a name of its own, by which a model file can tell it from the others. */
export function checkFamilies(families: readonly AnyFamily[] = []): readonly AnyFamily[] {
  if (!Array.isArray(families) || !families.every(isFamily)) {
    throw new InputError('Expected a list of families, each with a name, a fit and a restore.');
  }
  const distinct = [...new Set(families)];
  const names = [...RESERVED, ...distinct.map(({ name }) => name)];
  const taken = names.find((name, k) => names.indexOf(name) < k);
  if (taken !== undefined)
    throw new InputError(`The name ${JSON.stringify(taken)} is taken. Give your family another.`);
  return distinct;
}

export async function findFamily(choice: string | AnyFamily, families?: readonly AnyFamily[]): Promise<AnyFamily> {
  const isBuiltIn = (name: string): name is keyof typeof FAMILIES => Object.hasOwn(FAMILIES, name);
  if (typeof choice !== 'string') {
    if (isFamily(choice) && isBuiltIn(choice.name) && choice === (await FAMILIES[choice.name]())) return choice;
    return checkFamilies([choice])[0];
  }
  const added = checkFamilies(families);
  const found = isBuiltIn(choice) ? await FAMILIES[choice]() : added.find(({ name }) => name === choice);
  if (found) return found;
  const names = [...Object.keys(FAMILIES), ...added.map((family) => family.name)].join(', ');
  throw new InputError(
    `There is no family ${JSON.stringify(choice)}. Choose from ${names}.\nLoad one of your own with \`families\`.`,
  );
}

/** A family that is imported when it is first called. */
export const lazyFamily = ([name, load]: [string, () => Promise<AnyFamily>]): AnyFamily => ({
  name,
  fit: async (...given) => (await load()).fit(...given),
  async fitFrom(...given): Promise<FitResult> {
    const family = await load();
    if (family.fitFrom) return family.fitFrom(...given);
    throw new InputError(`The family ${name} cannot start from a fitted model.`);
  },
  restore: async (...saved) => (await load()).restore(...saved),
});

/** Every family that a model file may hold, with any of the user's. */
export const knownFamilies = (added?: readonly AnyFamily[]): AnyFamily[] => [
  ...Object.entries(FAMILIES).map(lazyFamily),
  ...checkFamilies(added),
];
