export type ChangeKind =
  | 'missing-column'
  | 'new-column'
  | 'kind'
  | 'blanks'
  | 'new-categories'
  | 'shift'
  | 'range'
  | 'rule'
  | 'repeats'
  | 'link';

/** A difference that is too large to be chance, and large enough to matter. */
export interface Difference {
  readonly kind: ChangeKind;
  /** Null if it is about whole rows. */
  readonly column: string | null;
  readonly message: string;
}

/** A difference that is large enough to matter, if it is no chance. */
export interface Candidate extends Difference {
  /** The logarithm of its p-value, after allowing for how many like it were tried. */
  readonly logP: number;
}

/** The most that each kind of test may raise false alarms. Most raise far fewer, since a change must be large too. */
const FALSE_ALARMS = 0.008;

export const isSignificant = ({ logP }: Pick<Candidate, 'logP'>): boolean => logP < Math.log(FALSE_ALARMS);

/** With enough digits to tell a small share from none. */
export const percent = (share: number): string =>
  `${share < 0.0995 || share > 0.99 ? Number((100 * share).toPrecision(share > 0.5 ? 4 : 2)) : Math.round(100 * share)}%`;
