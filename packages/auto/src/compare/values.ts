// Whether one column's values are spread as they were.
import { quote, range } from '@oade/core/internal';
import type { Note } from '@oade/tables';
import {
  commonest,
  countsOf,
  type DateColumn,
  isTimeOnly,
  type LabelColumn,
  type NumberColumn,
  wordFor,
} from '@oade/tables/internal';
import { timeMovesOn } from '../answers/later-dates.js';
import { type Candidate, isSignificant } from './finding.js';
import { knownIn, type Paired, type Samples } from './samples.js';
import { testShare } from './share-test.js';
import {
  bothSides,
  jointSize,
  largestGap,
  logPOfGap,
  logPOfNormal,
  logPOfShares,
  meanAndVariance,
  quantileOf,
  type Sides,
} from './tests.js';

/** A shift matters if it moves this share of the values past some point, or makes amounts typically larger or smaller by this ratio. */
export const MATTERS = { gap: 0.1, ratio: 1.1 };
const MOST_LEVELS = 50;
const FEWEST_AMOUNTS = 5;
const TEN_YEARS = 10 * 365.25 * 86_400;

export function compareLabels(samples: Samples, { name, cells }: Paired, { labels }: LabelColumn): Candidate[] {
  const known = bothSides(cells, knownIn);
  const counts = bothSides(known, (codes) => {
    const tally = new Int32Array(labels.length);
    for (const code of codes) tally[code]++;
    return tally;
  });
  const levels = range(labels.length)
    .sort((a, b) => counts.old[b] + counts.new[b] - counts.old[a] - counts.new[a])
    .slice(0, labels.length === 2 ? 1 : MOST_LEVELS);
  const found = levels.flatMap((level) =>
    testShare(samples, {
      ...{ kind: 'shift', column: name, among: samples.columns.length * levels.length },
      tallies: {
        old: { count: counts.old[level], of: known.old.length },
        new: { count: counts.new[level], of: known.new.length },
      },
      says: (share) => `Column ${quote(name)} holds ${quote(labels[level].text)} in ${share} of its cells`,
    }),
  );
  return found.sort((a, b) => a.logP - b.logP).slice(0, 1);
}

/** The logarithms of a column's sizes, if they keep to one sign. Zeros are left out. */
export function logAmounts(cells: Sides<Float64Array>): Sides<Float64Array> | undefined {
  const [above, below] = [1, -1].map((sign) => cells.old.filter((value) => sign * value > 0).length);
  if (Math.min(above, below) > 0.01 * (above + below)) return undefined;
  const sign = above >= below ? 1 : -1;
  return bothSides(cells, (side) => side.map((value) => (sign * value > 0 ? Math.log(sign * value) : Number.NaN)));
}

const ratioInWords = (ratio: number): string =>
  ratio >= 2 || ratio <= 0.5
    ? `${Number(Math.max(ratio, 1 / ratio).toPrecision(2)).toLocaleString('en')} times ${ratio > 1 ? 'larger' : 'smaller'}`
    : `${Math.round(100 * Math.abs(ratio - 1))}% ${ratio > 1 ? 'larger' : 'smaller'}`;

/** A column of amounts that are all scaled holds values that it never did, even where its spread hides the change. */
function logPOfNewValues({ old, new: now }: Sides<Float64Array>): number {
  const [before, after] = [countsOf(old), countsOf(now)];
  // By Good and Turing, the share of the old values that occur once is that of further ones which would be new.
  const singles = { count: [...before.values()].filter((count) => count === 1).length, of: old.length };
  const unseen = [...after].filter(([value]) => !before.has(value)).reduce((total, [, count]) => total + count, 0);
  return unseen / now.length > 2 * (singles.count / singles.of)
    ? logPOfShares({ old: singles, new: { count: unseen, of: now.length } })
    : 0;
}

function compareAmounts(samples: Samples, name: string, sorted: Sides<Float64Array>): Candidate[] {
  const logs = logAmounts(sorted);
  const known = logs && bothSides(logs, knownIn);
  if (!known || Math.min(known.old.length, known.new.length) < FEWEST_AMOUNTS) return [];
  const moments = bothSides(known, meanAndVariance);
  const shift = moments.new.mean - moments.old.mean;
  const sizes = samples.sizes(bothSides(known, ({ length }) => length));
  const { variance } = meanAndVariance([...known.old, ...known.new]);
  const ofMeans = logPOfNormal(shift / Math.sqrt(variance / jointSize(sizes)) || 0);
  // A model draws values of its own.
  const ofValues = samples.baseline.model ? 0 : logPOfNewValues(known);
  if (Math.abs(shift) < Math.log(MATTERS.ratio)) return [];
  const allowance = Math.log(2 * samples.columns.length);
  const how = isSignificant({ logP: ofMeans + allowance })
    ? 'has values that are'
    : 'has many values that it never had, and they are';
  const message = `Column ${quote(name)} ${how} typically ${ratioInWords(Math.exp(shift))} than ${samples.before}.`;
  return [{ kind: 'shift', column: name, message, logP: Math.min(ofMeans, ofValues) + allowance }];
}

function compareFarValues(
  samples: Samples,
  name: string,
  column: NumberColumn | DateColumn,
  sorted: Sides<Float64Array>,
): Candidate[] {
  const [low, high] = [0.005, 0.995].map((share) => quantileOf(sorted.old, share));
  const reach = Math.max(high - low, column.kind === 'date' ? TEN_YEARS : column.step);
  const far = bothSides(sorted, (side) => side.filter((value) => value < low - reach || value > high + reach));
  const example = (): string => wordFor({ ...column, states: undefined }, commonest(far.new) as number);
  return testShare(samples, {
    ...{ kind: 'range', column: name, among: samples.columns.length, onlyUp: true },
    tallies: {
      old: { count: far.old.length, of: sorted.old.length },
      new: { count: far.new.length, of: sorted.new.length },
    },
    says: (share) =>
      `In column ${quote(name)}, ${share} of the values lie far outside the usual range, such as ${example()}`,
  });
}

/** Whether a column is of dates that lie later, as next month's do. */
export function hasMovedOn({ column, cells }: Paired): boolean {
  if (column.kind !== 'date' || isTimeOnly(column.notation)) return false;
  const sorted = bothSides(cells, (side) => knownIn(side).sort());
  return quantileOf(sorted.new, 0.95) > quantileOf(sorted.old, 1);
}

export function compareNumbers(
  samples: Samples,
  paired: Paired,
  column: NumberColumn | DateColumn,
  notes: Note[],
): Candidate[] {
  const { name, cells } = paired;
  const sorted = bothSides(cells, (side) => knownIn(side).sort());
  if (sorted.old.length === 0 || sorted.new.length === 0) return [];
  const far = compareFarValues(samples, name, column, sorted);
  const middles = bothSides(sorted, (side) =>
    [0.1, 0.5, 0.9].map((share) => wordFor(column, quantileOf(side, share), true)),
  );
  if (hasMovedOn(paired)) {
    notes.push(timeMovesOn(name));
    return far;
  }
  const gap = largestGap(sorted);
  const spread = ([low, median, high]: string[]): string => `${median} (most from ${low} to ${high})`;
  const message = `Column ${quote(name)} has shifted: its median is ${spread(middles.new)}, against ${spread(middles.old)} ${samples.before}.`;
  const logP =
    logPOfGap(gap, samples.sizes(bothSides(sorted, ({ length }) => length))) + Math.log(samples.columns.length);
  return [
    ...(column.kind === 'number' ? compareAmounts(samples, name, sorted) : []),
    ...(gap >= MATTERS.gap ? [{ kind: 'shift' as const, column: name, message, logP }] : []),
    ...far,
  ];
}
