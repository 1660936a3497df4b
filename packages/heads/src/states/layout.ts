import type { NumberVariable } from '@oade/core';
import type { Head } from '../head.js';

/** Its parameters are those of `ordinary`, then the logit of the ordinary state, then one for each other state. */
export interface StatesHead extends Head {
  readonly variable: NumberVariable;
  readonly ordinary: Head;
}
