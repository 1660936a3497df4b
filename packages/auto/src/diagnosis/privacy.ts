import { logProb, type Model, type QueryOptions, Random, type Rows, type Schema, takeRows } from '@oade/core';
import { clamp, range } from '@oade/core/internal';
import { encodeRows, type Table } from '@oade/tables';
import type { Fitted } from '../answers/answer.js';
import { fitBaseline, spread } from '../held-out.js';
import { scorerOf } from '../held-to-rules.js';
import { isTooCostly } from './limits.js';

const TRIAL = { share: 0.1, fewest: 10, cells: 20_000, bounds: [30, 500] } as const;
const TRIAL_STREAM = 3;
const SEARCHED_ROWS = 20_000;

/** A figure for rows that the model was fitted on, and for rows that were held out of its fit. */
type Sides<T> = Readonly<Record<'seen' | 'unseen', T>>;

/** Whether the model treats the rows that it saw differently from others. It is evidence, and no guarantee. */
export interface Privacy {
  /** How many rows were held out. Distances and guesses compare them with as many that were seen. */
  readonly rows: number;
  /** The real rows that some synthetic row repeats in every known, modelled cell. */
  readonly copies: Sides<{ readonly count: number; readonly of: number }>;
  /** From a real row to the closest synthetic one: the 5th percentile, and the median. */
  readonly distances: Sides<{ readonly low: number; readonly median: number }>;
  /** The chance of telling which of two rows was seen. By luck alone it is within `margin` of 0.5, 19 times in 20. */
  readonly membership: { readonly fromRows: number; readonly fromModel?: number; readonly margin: number };
}

/** Rows to hold out of a fit, and as many to show it whole. None if the table cannot spare enough. */
export function chooseTrial(indices: readonly number[], width: number, seed: number): Sides<number[]> | undefined {
  const count = Math.floor(Math.min(TRIAL.share * indices.length, clamp(TRIAL.cells / width, ...TRIAL.bounds)));
  if (count < TRIAL.fewest) return undefined;
  const order = new Random(seed, TRIAL_STREAM).permutation(indices.length);
  const [seen, unseen] = [0, count].map((start) => range(count).map((k) => indices[order[start + k]]));
  return { seen, unseen };
}

const knownColumns = ({ values, width }: Rows, row: number): number[] =>
  range(width).filter((j) => !Number.isNaN(values[row * width + j]));

function copiesOf({ variables }: Schema, real: Rows, synthetic: Rows): Privacy['copies']['seen'] {
  const { width, values } = real;
  const slack = variables.map((variable) => (variable.type === 'number' ? variable.step / 2 : 0));
  const candidates = range(synthetic.count);
  let [count, of] = [0, 0];
  for (let row = 0; row < real.count; row++) {
    const known = knownColumns(real, row);
    if (known.length === 0) continue;
    const repeats = (other: number): boolean =>
      known.every((j) => Math.abs(values[row * width + j] - synthetic.values[other * width + j]) <= slack[j]);
    of++;
    if (candidates.some(repeats)) count++;
  }
  return { count, of };
}

/** How much likelier each row is under the model than under independent columns, which allows for rows that are rare. */
async function familiarity(model: Model, baseline: Model, rows: Rows, query: QueryOptions): Promise<Float64Array> {
  const [own, usual] = [await logProb(model, rows, query), await logProb(baseline, rows, query)];
  return own.values.map((value, row) => value - usual.values[row] || 0);
}

/** `others` are rows of the fit that are not in the trial. */
export async function studyPrivacy(
  fitted: Fitted,
  table: Table,
  { seen, unseen, others }: Sides<readonly number[]> & { readonly others: readonly number[] },
  synthetic: Rows,
  query: QueryOptions,
): Promise<Privacy> {
  const { auroc, nearestNeighbours } = await import('@oade/eval');
  const [model, { encoding }] = [scorerOf(fitted), fitted];
  const { schema } = model;
  const rowsAt = (indices: readonly number[]): Rows => encodeRows(encoding, table.take(indices)).rows;
  const real = { seen: rowsAt(seen), unseen: rowsAt(unseen) };
  const searched = rowsAt([...seen, ...spread(others, SEARCHED_ROWS - seen.length)]);

  const [toSeen, toUnseen] = [real.seen, real.unseen].map((rows) =>
    Float64Array.from(nearestNeighbours(schema, rows, synthetic), ([{ distance }], row) => {
      // The search counts each blank as a difference.
      const blanks = rows.width - knownColumns(rows, row).length;
      return Math.sqrt(Math.max(0, Number((distance ** 2 - blanks).toFixed(9))));
    }).sort(),
  );
  const summarised = (sorted: Float64Array): Privacy['distances']['seen'] => ({
    low: sorted[Math.floor(0.05 * sorted.length)],
    median: sorted[Math.floor(0.5 * sorted.length)],
  });

  async function guessFromModel(): Promise<number> {
    const baseline = await fitBaseline(schema, takeRows(searched, range(searched.count).slice(seen.length)));
    return auroc(
      await familiarity(model, baseline, real.seen, query),
      await familiarity(model, baseline, real.unseen, query),
    );
  }

  const rows = seen.length;
  return {
    rows,
    copies: { seen: copiesOf(schema, searched, synthetic), unseen: copiesOf(schema, real.unseen, synthetic) },
    distances: { seen: summarised(toSeen), unseen: summarised(toUnseen) },
    membership: {
      fromRows: auroc(toUnseen, toSeen),
      fromModel: isTooCostly(model) ? undefined : await guessFromModel(),
      // From the variance of Mann and Whitney's statistic.
      margin: (1.96 * Math.sqrt((2 * rows + 1) / 12)) / rows,
    },
  };
}
