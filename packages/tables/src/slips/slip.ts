/** One way in which a cell may have come to be typed as it was. */
export interface Slip {
  /** What was meant: a number, a date's seconds, or the index of a label. NaN is a blank. */
  readonly value: number;
  /** P(the cell is typed as it was | this was meant). */
  readonly chance: number;
  readonly reason: string;
}

/** The share of cells that are taken to hold a mistake. Each kind of slip has a part of it. */
export const MISTAKES = 1e-3;

/** One slip for each value, with the chance of all ways to it, and the likeliest as its reason. */
export function merged(slips: readonly Slip[]): Slip[] {
  const byValue = new Map<number, Slip>();
  for (const slip of slips.toSorted((a, b) => b.chance - a.chance)) {
    const first = byValue.get(slip.value);
    byValue.set(slip.value, first ? { ...first, chance: first.chance + slip.chance } : slip);
  }
  return [...byValue.values()];
}

/** The texts in which two neighbouring digits that differ have changed places. A decimal point may stand between them. */
export function withDigitsSwapped(text: string): string[] {
  return [...text.matchAll(/(\d)(?=(\.?)(\d))/g)]
    .filter(([, first, , second]) => first !== second)
    .map(
      ({ 1: first, 2: point, 3: second, index }) =>
        text.slice(0, index) + second + point + first + text.slice(index + point.length + 2),
    );
}

export const MARKER = 'a marker for a missing value';
export const SWAPPED_DIGITS = 'two digits swapped';
