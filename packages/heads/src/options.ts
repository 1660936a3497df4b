import { clamp, type OptionRules, wholeNumber } from '@oade/core/internal';
import * as v from 'valibot';
import type { ProfileOptions } from './profile.js';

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
