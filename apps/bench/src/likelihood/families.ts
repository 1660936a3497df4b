import { type AnyFamily, BASELINES, FAMILIES as NAMED } from '@oade/auto/families';
import { decodeModel, InputError, type Model } from '@oade/core';
import type { Store } from '../store.js';
import type { Cell } from './cell.js';
import type { Options } from './experiment.js';

export const FAMILIES = await Promise.all(Object.values({ ...NAMED, ...BASELINES }).map((load) => load()));

export function familyNamed(name: string, families: readonly AnyFamily[]): AnyFamily {
  const family = families.find((each) => each.name === name);
  if (family) return family;
  throw new InputError(`There is no family "${name}". They are ${families.map((each) => each.name).join(', ')}.`);
}

/** A model's options with its family's defaults filled in, and without what it learnt of the columns. */
export function settingsOf(model: Model): Options {
  const first = model.kind === 'ensemble' && model.family === 'ensemble' ? model.members[0] : model;
  const { profiles: _, ...settings } = (first.state().options ?? {}) as Options;
  return settings;
}

/** A cell's model, if the cache still holds it. */
export async function cachedModel(
  cell: Cell,
  { store, families, threads }: { store: Store; families: readonly AnyFamily[]; threads: number },
): Promise<Model | undefined> {
  const bytes = await store.readModel(cell.model);
  return bytes && (await decodeModel(bytes, families, { threads })).model;
}
