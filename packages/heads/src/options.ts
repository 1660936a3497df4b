import type { Schema } from '@oade/core';
import { clamp, type OptionRules, ordinaryPart, wholeNumber } from '@oade/core/internal';
import * as v from 'valibot';
import { bernoulliHead } from './bernoulli/head.js';
import { categoricalHead } from './categorical/head.js';
import type { Head } from './head.js';
import { logistic, normal } from './kernels/host.js';
import { mixtureHead } from './mixture/head.js';
import type { ProfileOptions, Profiles } from './scale/profile.js';
import { Scale } from './scale/scale.js';
import { statesHead } from './states/head.js';

/** How number columns are modelled. A category always gets a Bernoulli or a categorical head. */
export interface HeadOptions extends ProfileOptions {
  readonly head: 'logistic-mixture' | 'gaussian-mixture' | 'gaussian';
  /** The size of a mixture. */
  readonly components: number;
}

export const HEAD_RULES: OptionRules<HeadOptions> = {
  head: v.picklist(['logistic-mixture', 'gaussian-mixture', 'gaussian']),
  components: wholeNumber(1, 1024),
  atoms: wholeNumber(0, 1024),
  ramps: wholeNumber(0, 1024),
};

/** Defaults for a table of this size. A wide table gets less for each column, which bounds the network's size. */
export function defaultHeadOptions(rows: number, columns: number): HeadOptions {
  return {
    head: 'logistic-mixture',
    components: columns > 200 ? 3 : 5,
    atoms: clamp(Math.floor(1200 / columns), 2, 48),
    ramps: Math.min(rows < 3000 ? 8 : 24, Math.max(2, Math.floor(800 / columns))),
  };
}

/** A head for each column: Bernoulli, categorical, or for a number the mixture that the options name. */
export function chooseHeads({ variables }: Schema, profiles: Profiles, { head, components }: HeadOptions): Head[] {
  const mostAtoms = profiles.reduce((most, profile) => Math.max(most, profile?.atoms.length ?? 0), 0);
  return variables.map((variable, j) => {
    const profile = profiles[j];
    if (variable.type === 'category') return variable.levels === 2 ? bernoulliHead : categoricalHead(variable.levels);
    if (!profile) throw new TypeError(`The column "${variable.name}" has no profile.`);
    const mixture = mixtureHead(new Scale(ordinaryPart(variable), profile), {
      kernel: head === 'logistic-mixture' ? logistic : normal,
      components: head === 'gaussian' ? 1 : components,
      atomSlots: profile.atoms.length > 0 ? mostAtoms : 0,
    });
    return variable.states ? statesHead(variable, mixture) : mixture;
  });
}
