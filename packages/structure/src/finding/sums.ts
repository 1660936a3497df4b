import type { Probed } from '../column.js';
import { bandOf, type Proposal, probeShare } from './proposal.js';

const MOST_SUMS = 2_000_000;
export const LONGEST_RUN = 64;
/** Probes on which sums are built up term by term. Only those that do well there meet the rest. */
const FIRST_PROBES = 12;

interface Term {
  readonly column: Probed;
  readonly sign: number;
}

const slackOf = (column: Probed): number => bandOf({ unit: column.unit, mode: 'nearest' }, column).high;

function sumOf(terms: readonly Term[], row: number): number {
  let total = 0;
  for (const { column, sign } of terms) total += sign * column.values[row];
  return total;
}

/** last = Σ terms, solved for the column that stands alone on its side if there is one: a = b + c for c = a − b. */
function propose(last: Probed, terms: readonly Term[], candidates: number): Proposal[] {
  const added = terms.filter(({ sign }) => sign > 0);
  const turns = added.length === 1 && terms.length > 1;
  const target = turns ? added[0].column : last;
  const rest = terms.filter(({ sign }) => sign < 0).map(({ column }) => column);
  const solved = turns ? [...rest, last].map((column) => ({ column, sign: 1 })) : [...terms];
  const rounding = { unit: target.unit, mode: 'nearest' } as const;
  const predict = (row: number): number => sumOf(solved, row);
  if (probeShare(target, predict, bandOf(rounding, target)) === 0) return [];
  const [plus, minus] = [1, -1].map((side) => solved.filter(({ sign }) => sign === side).map((t) => t.column.name));
  return [{ formula: { kind: 'sum', column: target.name, plus, minus, rounding }, target, predict, candidates }];
}

/** Every choice of `size` of the others, with signs, that comes to `last` on its first probes. */
function signedSums(last: Probed, others: readonly Probed[], size: number, limit: number): Term[][] {
  const nearest = others.slice(-LONGEST_RUN);
  const blanksIn = (row: number): number => nearest.reduce((n, { values }) => n + Number(Number.isNaN(values[row])), 0);
  const fullest = last.probes.map((row) => ({ row, blanks: blanksIn(row) })).sort((a, b) => a.blanks - b.blanks);
  // Where even the fullest rows have blanks, it takes more of them to try each sum a few times.
  const count = fullest[FIRST_PROBES]?.blanks ? 4 * FIRST_PROBES : FIRST_PROBES;
  const rows = fullest.slice(0, count).map(({ row }) => row);
  const cellsOf = ({ values }: Probed): number[] => rows.map((row) => values[row]);
  const cells = others.map(cellsOf);
  const remainders = Array.from({ length: size }, () => cellsOf(last));
  const slack = slackOf(last);
  const found: Term[][] = [];
  const terms: Term[] = [];

  function cancels(remainder: readonly number[], term: readonly number[], sign: number): boolean {
    let lead = 0;
    for (let i = 0; i < term.length && lead > -3; i++) {
      const gap = Math.abs(remainder[i] - sign * term[i]);
      if (gap <= slack) lead++;
      else if (gap > slack) lead--;
    }
    return lead > 0;
  }

  function extend(depth: number, from: number): void {
    const remainder = remainders[depth];
    for (let j = from; j <= others.length - size + depth && found.length < limit; j++) {
      for (let sign = 1; sign >= -1; sign -= 2) {
        if (depth === size - 1) {
          if (cancels(remainder, cells[j], sign)) found.push([...terms, { column: others[j], sign }]);
          continue;
        }
        for (let i = 0; i < rows.length; i++) remainders[depth + 1][i] = remainder[i] - sign * cells[j][i];
        terms.push({ column: others[j], sign });
        extend(depth + 1, j + 1);
        terms.pop();
      }
    }
  }

  extend(0, 0);
  return found;
}

const choose = (n: number, k: number): number => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);

/** Signed sums of `size` terms, each among the `reach` columns before the last. */
const sumCount = (width: number, reach: number, size: number): number =>
  2 ** size * (choose(reach, size + 1) + (width - reach) * choose(reach, size));

/** Columns that are the sum of `size` others, with any signs. In a wide table, longer sums must lie closer together. */
export function* proposeSums(columns: readonly Probed[], size: number): Generator<Proposal> {
  let reach = size;
  while (reach < columns.length - 1 && sumCount(columns.length, reach + 1, size) <= MOST_SUMS) reach++;
  const candidates = sumCount(columns.length, reach, size);
  for (let index = size; index < columns.length; index++) {
    const others = columns.slice(Math.max(0, index - reach), index);
    for (const terms of signedSums(columns[index], others, size, 50_000 / columns.length)) {
      yield* propose(columns[index], terms, candidates);
    }
  }
}

/** The lengths at which a running total of some columns comes to `total` on most of its probes. */
function runLengths(total: Probed, run: readonly Probed[]): number[] {
  const slack = slackOf(total);
  const remainder = total.probes.map((row) => total.values[row]);
  return run.flatMap(({ values }, index) => {
    let lead = 0;
    for (let i = 0; i < remainder.length; i++) {
      remainder[i] -= values[total.probes[i]];
      if (!Number.isNaN(remainder[i])) lead += Math.abs(remainder[i]) <= slack ? 1 : -1;
    }
    return lead > 0 ? index + 1 : [];
  });
}

/** Totals of the columns just before or after, such as twelve months. */
export function* proposeRuns(columns: readonly Probed[]): Generator<Proposal> {
  const candidates = 2 * Math.min(LONGEST_RUN, columns.length) * columns.length;
  for (const [index, total] of columns.entries()) {
    const before = columns.slice(Math.max(0, index - LONGEST_RUN), index);
    const after = columns.slice(index + 1, index + 1 + LONGEST_RUN);
    const runs = [
      ...runLengths(total, before.toReversed()).map((length) => before.slice(-length)),
      ...runLengths(total, after).map((length) => after.slice(0, length)),
    ];
    for (const run of runs) {
      const terms = run.map((column) => ({ column, sign: 1 }));
      yield* propose(total, terms, candidates);
    }
  }
}
