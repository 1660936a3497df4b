// The base and the trees learn one correction for gaps of all lengths. In a short gap it is mostly noise, and the
// neighbours' own guess is better. So a guess is drawn towards that by 1 / (1 + 1 / (pull · the base's variance ÷ theirs)).
import { ownWidth } from '@oade/core/internal';
import type { Layout } from '../layout.js';
import { unwarped, type Warp } from '../terms.js';

const PULLS = [0, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 3000];

/** Reads the context of one number from a row's terms, which start at `first`. */
export interface Anchor {
  guess(terms: Float64Array, first: number): number;
  /** The variance of that guess, as a multiple of the usual one. NaN if the row has no neighbours. */
  variance(terms: Float64Array, variances: Float64Array, first: number): number;
}

export function anchorOf({ schema, columns, starts }: Layout, column: number): Anchor | undefined {
  const [near, doubt] = ['guess', 'doubt'].map((wanted) => {
    const k = schema.context?.findIndex(({ about, role }) => about === column && role === wanted) ?? -1;
    const warp = k < 0 ? undefined : columns[ownWidth(schema) + k].warp;
    return warp && { term: starts[ownWidth(schema) + k], warp };
  });
  if (!near || !doubt || !columns[column].warp) return undefined;
  const read = ({ term, warp }: { term: number; warp: Warp }, terms: Float64Array, first: number): number =>
    unwarped(terms[first + term], warp);
  const usual = unwarped(0, doubt.warp);
  return {
    guess: (terms, first) => read(near, terms, first),
    variance: (terms, variances, first) =>
      variances[first + doubt.term] > 0 ? Number.NaN : Math.exp(2 * (read(doubt, terms, first) - usual)),
  };
}

/** `anchors` has the neighbours' guess and the ratio of the variances for each of the guesses, one after the other. */
export function anchored<Guesses extends Float32Array | Float64Array>(
  guesses: Guesses,
  anchors: Float32Array,
  pull: number,
): Guesses {
  if (pull === 0) return guesses;
  return guesses.map((guess, k) =>
    anchors[2 * k + 1] > 0 ? guess + (anchors[2 * k] - guess) / (1 + 1 / (pull * anchors[2 * k + 1])) : guess,
  ) as Guesses;
}

/** The pull under which guesses of unseen cells err least. */
export function learnPull(guesses: Float32Array, anchors: Float32Array, values: Float32Array): number {
  if (anchors.length === 0) return 0;
  const errors = PULLS.map((pull) =>
    anchored(guesses, anchors, pull).reduce((total, guess, k) => total + ((guess - values[k]) ** 2 || 0), 0),
  );
  return PULLS[errors.indexOf(Math.min(...errors))];
}
