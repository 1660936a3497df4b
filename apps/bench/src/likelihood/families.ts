import { decodeModel, type Family, InputError, type Model } from '@oade/core';
import { deformer } from '@oade/deformer';
import { bernoulliMixture, fullGaussian, fvsbn, independent } from '@oade/eval';
import { lbarn } from '@oade/lbarn';
import { made } from '@oade/made';
import { nade, orderlessNade } from '@oade/nade';
import { sfarm } from '@oade/sfarm';
import type { BackendOptions } from '@oade/tensor';
import type { Store } from '../store.js';
import type { Cell } from './cell.js';

export type AnyFamily = Family<object, BackendOptions>;

const BASELINES = [independent, bernoulliMixture, fvsbn, fullGaussian];

export const FAMILIES: readonly AnyFamily[] = [nade, orderlessNade, made, lbarn, deformer, sfarm, ...BASELINES];

export function familyNamed(name: string, families: readonly AnyFamily[]): AnyFamily {
  const family = families.find((each) => each.name === name);
  if (family) return family;
  throw new InputError(`There is no family "${name}". They are ${families.map((each) => each.name).join(', ')}.`);
}

/** A cell's model, if the cache still holds it. */
export async function cachedModel(
  cell: Cell,
  { store, families, threads }: { store: Store; families: readonly AnyFamily[]; threads: number },
): Promise<Model | undefined> {
  const bytes = await store.readModel(cell.model);
  return bytes && (await decodeModel(bytes, families, { threads })).model;
}
