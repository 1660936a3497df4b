import { InputError } from '@oade/core';
import { type AnyFamily, FAMILIES } from './family-list.js';

export type FamilyName = 'auto' | keyof typeof FAMILIES;

export async function findFamily(name: FamilyName): Promise<AnyFamily> {
  const chosen = name === 'auto' ? 'orderless-nade' : name;
  if (Object.hasOwn(FAMILIES, chosen)) return FAMILIES[chosen]();
  throw new InputError(`There is no family "${name}". Choose from auto, ${Object.keys(FAMILIES).join(', ')}.`);
}

/** A family that is imported when it is first called. */
export const lazyFamily = ([name, load]: [string, () => Promise<AnyFamily>]): AnyFamily => ({
  name,
  fit: async (...given) => (await load()).fit(...given),
  restore: async (...saved) => (await load()).restore(...saved),
});

/** Every family that a model file may hold. */
export const RESTORERS = Object.entries(FAMILIES).map(lazyFamily);
