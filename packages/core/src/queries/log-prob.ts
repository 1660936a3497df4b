import { logSumExp } from '../math.js';
import type { Model } from '../model.js';
import { finished, watchedItems, within } from '../progress.js';
import { checkRows, type Rows, takeRows } from '../rows.js';
import { checkColumns } from '../schema.js';
import {
  type Accuracy,
  accuracyOf,
  effectiveSize,
  exactSizes,
  forEachParticleSet,
  hasLateEvidence,
  type Query,
  type QueryOptions,
  randomForRow,
  resolveQuery,
} from './particles.js';
import { groupBy, type Part, partsOf } from './parts.js';
import { keepColumns, walk } from './walk.js';

export interface LogProbOptions extends QueryOptions {
  /** Columns to condition on, by index. */
  readonly given?: readonly number[];
}

export interface LogProbs extends Accuracy {
  /** Nats, for each row. */
  readonly values: Float64Array;
}

/** For each row, log Σ shareₖ · exp(scoreₖ). */
async function logAverage<T extends { share: number }>(
  count: number,
  items: readonly T[],
  query: Query,
  score: (item: T, query: Query) => Promise<Float64Array>,
): Promise<Float64Array> {
  const totals = new Float64Array(count).fill(-Infinity);
  for (const [item, ofItem] of watchedItems(items, query)) {
    const scores = await score(item, ofItem);
    for (let i = 0; i < count; i++) totals[i] = logSumExp([totals[i], Math.log(item.share) + scores[i]]);
  }
  return totals;
}

const chainRule = (part: Part, rows: Rows, shown: (column: number) => boolean, query: Query): Promise<Float64Array> =>
  logAverage(rows.count, part.components, query, (component, control) => walk(component, rows, { shown }, control));

/** log p(the cells that are not blank), for a fixed-order part. Lowers `sizes` where it has to estimate. */
export async function marginal(part: Part, rows: Rows, query: Query, sizes: Float64Array): Promise<Float64Array> {
  const [exact, estimated] = groupBy(rows.count, 2, (row) => Number(hasLateEvidence(part, rows, row)));
  const values = new Float64Array(rows.count);
  const exactShare = exact.length / (exact.length + estimated.length * query.particles || 1);
  const exactValues = await chainRule(part, takeRows(rows, exact), () => false, within(query, 0, exactShare));
  for (const [i, value] of exactValues.entries()) values[exact[i]] = value;
  await forEachParticleSet(
    part,
    rows,
    estimated,
    (row) => randomForRow(rows, row, query.seed),
    within(query, exactShare, 1),
    (row, { logWeights }) => {
      values[row] = logSumExp(logWeights) - Math.log(query.particles);
      sizes[row] = Math.min(sizes[row], effectiveSize(logWeights));
    },
  );
  return values;
}

/** log p(row | the given columns), with blanks marginalised. */
export async function logProb(model: Model, rows: Rows, options: LogProbOptions = {}): Promise<LogProbs> {
  checkRows(model.schema, rows);
  const given = new Set(checkColumns(model.schema, options.given ?? []));
  const isGiven = (column: number): boolean => given.has(column);
  const sizes = exactSizes(rows.count);
  const values = await logAverage(rows.count, partsOf(model), resolveQuery(options), async (part, query) => {
    if (part.anyOrder) return chainRule(part, rows, isGiven, query);
    if (given.size === 0) return marginal(part, rows, query, sizes);
    const joint = await marginal(part, rows, within(query, 0, 0.5), sizes);
    const evidence = await marginal(part, keepColumns(rows, isGiven), within(query, 0.5, 1), sizes);
    return joint.map((value, i) => value - evidence[i]);
  });
  // Rounding, or a ratio of two estimates, can take a probability past 1.
  const discrete = model.schema.variables.every((variable) => variable.type === 'category' || variable.step > 0);
  return finished(options, {
    values: discrete ? values.map((value) => Math.min(0, value)) : values,
    ...accuracyOf(sizes),
  });
}
