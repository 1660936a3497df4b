import type { Family } from '@oade/core';
import type { BackendOptions } from '@oade/tensor';

export type AnyFamily = Family<object, BackendOptions>;

/** A family of its own, and the network of the default's blend. */
export const loadOrderlessNade = async (): Promise<AnyFamily> => (await import('@oade/nade')).orderlessNade;
