// Goessling (2017), table 1, as NLLs. `best` is the lowest figure of any model in a column, the refit included.
export const PUBLISHED = {
  adult: {
    leaves: 2,
    shrinkage: 0.1,
    error: 0.023,
    individual: 13.09,
    common: 13.29,
    forward: 13.07,
    refit: 13.07,
    single: 13.32,
    best: 13.07,
  },
  connect4: {
    leaves: 4,
    shrinkage: 0.5,
    error: 0.007,
    individual: 12.1,
    common: 12.54,
    forward: 12.14,
    refit: 12.06,
    single: 13.83,
    best: 11.68,
  },
  dna: {
    leaves: 16,
    shrinkage: 0.02,
    error: 0.32,
    individual: 78.79,
    common: 78.64,
    forward: 78.91,
    refit: 77.93,
    single: 80.72,
    best: 77.93,
  },
  mushrooms: {
    leaves: 8,
    shrinkage: 0.02,
    error: 0.023,
    individual: 9.62,
    common: 9.71,
    forward: 9.71,
    refit: 9.54,
    single: 9.59,
    best: 9.54,
  },
  nips: {
    leaves: 2,
    shrinkage: 0.02,
    error: 0.488,
    individual: 272.95,
    common: 271.53,
    forward: 271.72,
    refit: 272.32,
    single: 283.14,
    best: 271.11,
  },
  'ocr-letters': {
    leaves: 64,
    shrinkage: 0.02,
    error: 0.085,
    individual: 24.6,
    common: 24.74,
    forward: 24.63,
    refit: 24.47,
    single: 26.95,
    best: 24.47,
  },
  web: {
    leaves: 32,
    shrinkage: 0.02,
    error: 0.103,
    individual: 27.6,
    common: 27.67,
    forward: 27.65,
    refit: 27.4,
    single: 29.65,
    best: 27.4,
  },
} as const;

export type SetName = keyof typeof PUBLISHED;

export const SETS = Object.keys(PUBLISHED) as SetName[];

/** Two standard errors above the paper's individual selection, or 0.5% if that is more. */
export function targetOf(dataset: SetName): number {
  const { individual, error } = PUBLISHED[dataset];
  return individual + Math.max(2 * error, 0.005 * individual);
}
