import { type Family, InputError } from '@oade/core';
import type { BackendOptions } from '@oade/tensor';

export type AnyFamily = Family<object, BackendOptions>;

// Imported on first use, so that a program pays only for the family that it runs.
const FAMILIES = {
  'orderless-nade': async (): Promise<AnyFamily> => (await import('@oade/nade')).orderlessNade,
  nade: async (): Promise<AnyFamily> => (await import('@oade/nade')).nade,
  made: async (): Promise<AnyFamily> => (await import('@oade/made')).made,
  lbarn: async (): Promise<AnyFamily> => (await import('@oade/lbarn')).lbarn,
  deformer: async (): Promise<AnyFamily> => (await import('@oade/deformer')).deformer,
  sfarm: async (): Promise<AnyFamily> => (await import('@oade/sfarm')).sfarm,
  independent: async (): Promise<AnyFamily> => (await import('@oade/eval')).independent,
};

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
