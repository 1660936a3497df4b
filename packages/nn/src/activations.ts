import { relu, sigmoid, silu, softplus, tanh } from '@oade/tensor';

export const ACTIVATIONS = { relu, sigmoid, silu, softplus, tanh } as const;

export type ActivationName = keyof typeof ACTIVATIONS;
