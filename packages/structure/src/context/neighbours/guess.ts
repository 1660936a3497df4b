// Which columns look like a table's order and its groups. `fitNeighbours` then says whether they help.
import { range } from '@oade/core/internal';
import { Lineup } from './lineup.js';
import type { Keys } from './neighbours.js';

export interface OrderCandidate {
  readonly name: string;
  readonly times: Float64Array;
  readonly isDate: boolean;
}

export interface GroupCandidate {
  readonly name: string;
  /** Numbered from 0, with none left out. */
  readonly groups: Int32Array;
}

/** A column as a series of unit variance, by row. */
export interface Outcome {
  readonly name: string;
  readonly values: Float64Array;
}

const MOST_CANDIDATES = 6;
const MOST_BLANK_TIMES = 0.05;
/** The share of the rows that may have the time of the row before: for a date that no key explains, and otherwise. */
const MOST_TIES = { date: 0.5, other: 0.1 };
/** With no order, a key of fewer groups is just a category. */
const FEWEST_GROUPS = 20;
const NEARLY_ALL = 0.9;
/** The least mean of the squared correlations between neighbours. */
const LEAST_LIKENESS = 0.03;

const shareOf = (count: number, test: (k: number) => boolean): number => range(count).filter(test).length / count;

const countOf = (groups: Int32Array): number => groups.reduce((most, group) => Math.max(most, group + 1), 0);

/** Whether a group's rows stand together in the file. */
const isTogether = ({ groups }: GroupCandidate): boolean =>
  groups.filter((group, row) => group !== groups[row - 1]).length * NEARLY_ALL <= countOf(groups);

/** A number is a time if it rises down the file: in each group, or else by even steps. */
function risesLikeTime({ times }: OrderCandidate, lineup: Lineup, isGrouped: boolean): boolean {
  const { count, rows, starts } = lineup;
  const follows = range(count).filter((place) => starts[place] < place);
  if (shareOf(follows.length, (k) => rows[follows[k]] > rows[follows[k] - 1]) < NEARLY_ALL) return false;
  const step = lineup.usualStep();
  return isGrouped || shareOf(count, (row) => Math.abs(times[row] - times[row - 1] - step) < step / 100) > 0.5;
}

function tiesIn(lineup: Lineup): number {
  return lineup.steps().filter((step) => step === 0).length / lineup.count;
}

/** The mean over columns of the squared correlation between consecutive values. */
function likenessIn({ count, rows, starts }: Lineup, outcomes: readonly Outcome[]): number {
  const squares = outcomes.map(({ values }) => {
    let [products, pairs, last] = [0, 0, -1];
    for (let place = 0; place < count; place++) {
      if (Number.isNaN(values[rows[place]])) continue;
      if (last >= starts[place]) [products, pairs] = [products + values[rows[place]] * values[rows[last]], pairs + 1];
      last = place;
    }
    // Less what chance gives, and only for the rows that have a neighbour.
    return (Math.min(1, Math.max(0, products / pairs - 3 / Math.sqrt(pairs))) ** 2 * pairs) / count || 0;
  });
  return squares.reduce((a, b) => a + b, 0) / squares.length || 0;
}

/** The keys under which consecutive rows are most alike, of those that look like keys. */
export function guessKeys(
  orders: readonly OrderCandidate[],
  keys: readonly GroupCandidate[],
  outcomes: readonly Outcome[],
): Keys | undefined {
  const count = outcomes[0]?.values.length ?? 0;
  const whole = new Int32Array(count);
  const repeated = keys.filter(({ groups }) => countOf(groups) > 1 && countOf(groups) <= count / 2);
  const together = new Set(repeated.filter(isTogether));
  const tried = [...together, ...repeated.filter((key) => !together.has(key))].slice(0, MOST_CANDIDATES);
  const mostlyRises = ({ times }: OrderCandidate): boolean =>
    shareOf(count, (row) => !(times[row] < times[row - 1])) > 0.6;
  const timed = orders
    .filter((order) => shareOf(count, (row) => Number.isNaN(order.times[row])) <= (order.isDate ? MOST_BLANK_TIMES : 0))
    .filter((order) => order.isDate || mostlyRises(order))
    .slice(0, MOST_CANDIDATES);

  const options: { keys: Keys; lineup: Lineup }[] = [];
  for (const order of timed) {
    const { name: orderBy, times, isDate } = order;
    const alone = new Lineup({ times, groups: whole });
    const ties = tiesIn(alone);
    if (isDate ? ties <= MOST_TIES.date : ties <= MOST_TIES.other && risesLikeTime(order, alone, false))
      options.push({ keys: { orderBy }, lineup: alone });
    for (const key of tried) {
      // A key is one whose rows stand together, or which tells apart rows of the same time.
      const isMany = together.has(key) && countOf(key.groups) >= FEWEST_GROUPS;
      if (key.name === orderBy || !(isMany || ties > MOST_TIES.date / 2)) continue;
      const lineup = new Lineup({ times, groups: key.groups });
      if (tiesIn(lineup) <= MOST_TIES.other && (isDate || risesLikeTime(order, lineup, true)))
        options.push({ keys: { orderBy, groupBy: key.name }, lineup });
    }
  }
  for (const key of tried.filter((each) => together.has(each) && countOf(each.groups) >= FEWEST_GROUPS))
    options.push({ keys: { groupBy: key.name }, lineup: new Lineup({ groups: key.groups }) });

  const named = new Set(options.flatMap((option) => Object.values(option.keys)));
  const judged = outcomes.filter(({ name }) => !named.has(name));
  // A key and an order count for a little more than either, which in a sorted file gives nearly the same neighbours.
  const scores = options.map(
    ({ keys: pair, lineup }) => likenessIn(lineup, judged) * (pair.groupBy && pair.orderBy ? 1.25 : 1),
  );
  const best = Math.max(...scores);
  return best >= LEAST_LIKENESS ? options[scores.indexOf(best)].keys : undefined;
}
