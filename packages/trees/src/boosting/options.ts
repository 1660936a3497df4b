import { type OptionRules, realNumber, wholeNumber } from '@oade/core/internal';
import * as v from 'valibot';
import { MAX_LEAVES } from '../tree.js';

/** How each question's trees are grown. They mean what LBARN's options of these names do. */
export interface BoostingOptions extends Readonly<Record<Setting, number>> {
  readonly learner: 'boosting' | 'single-tree';
  readonly start: 'zero' | 'marginal' | 'logistic';
}

type Setting = 'leaves' | 'rounds' | 'shrinkage' | 'patience' | 'ridge' | 'features' | LeafSetting;
type LeafSetting = 'l2' | 'minWeight' | 'minGain' | 'maxStep' | 'pseudocount';

export const BOOSTING_RULES: OptionRules<BoostingOptions> = {
  learner: v.picklist(['boosting', 'single-tree']),
  leaves: wholeNumber(2, MAX_LEAVES),
  rounds: wholeNumber(0, 50_000),
  shrinkage: realNumber(1e-6, 1),
  patience: wholeNumber(0, 1e9),
  start: v.picklist(['zero', 'marginal', 'logistic']),
  ridge: realNumber(1e-6, 1e9),
  features: realNumber(1e-6, 1),
  l2: realNumber(0, 1e9),
  minWeight: realNumber(0, 1e9),
  minGain: realNumber(0, 1e9),
  maxStep: realNumber(0),
  pseudocount: realNumber(1e-9, 1e9),
};
