import { relu, sigmoid, silu, softplus, tanh } from '@oade/tensor';
import * as v from 'valibot';

export const ACTIVATIONS = { relu, sigmoid, silu, softplus, tanh } as const;

export type ActivationName = keyof typeof ACTIVATIONS;

export const ACTIVATION_RULE: v.GenericSchema<ActivationName> = v.picklist(
  Object.keys(ACTIVATIONS) as ActivationName[],
);
