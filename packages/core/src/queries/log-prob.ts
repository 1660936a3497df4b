import { logSumExp } from '../math.js';
import type { Model } from '../model.js';
import { checkRows, type Rows, takeRows } from '../rows.js';
import { checkColumns } from '../schema.js';
import {
  type Accuracy,
  accuracyOf,
  effectiveSize,
  exactSizes,
  forEachParticleSet,
  hasLateEvidence,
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
  score: (item: T) => Promise<Float64Array>,
): Promise<Float64Array> {
  const totals = new Float64Array(count).fill(-Infinity);
  for (const item of items) {
    const scores = await score(item);
    for (let i = 0; i < count; i++) totals[i] = logSumExp([totals[i], Math.log(item.share) + scores[i]]);
  }
  return totals;
}

const chainRule = (part: Part, rows: Rows, shown: (column: number) => boolean): Promise<Float64Array> =>
  logAverage(rows.count, part.components, (component) => walk(component, rows, { shown }));

/** log p(the cells that are not blank), for a fixed-order part. Lowers `sizes` where it has to estimate. */
export async function marginal(
  part: Part,
  rows: Rows,
  query: Required<QueryOptions>,
  sizes: Float64Array,
): Promise<Float64Array> {
  const [exact, estimated] = groupBy(rows.count, 2, (row) => Number(hasLateEvidence(part, rows, row)));
  const values = new Float64Array(rows.count);
  for (const [i, value] of (await chainRule(part, takeRows(rows, exact), () => false)).entries())
    values[exact[i]] = value;
  await forEachParticleSet(
    part,
    rows,
    estimated,
    (row) => randomForRow(rows, row, query.seed),
    query,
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
  const query = resolveQuery(options);
  const sizes = exactSizes(rows.count);
  const values = await logAverage(rows.count, partsOf(model), async (part) => {
    if (part.anyOrder) return chainRule(part, rows, isGiven);
    const joint = await marginal(part, rows, query, sizes);
    if (given.size === 0) return joint;
    const evidence = await marginal(part, keepColumns(rows, isGiven), query, sizes);
    return joint.map((value, i) => value - evidence[i]);
  });
  // Rounding, or a ratio of two estimates, can take a probability past 1.
  const discrete = model.schema.variables.every((variable) => variable.type === 'category' || variable.step > 0);
  return { values: discrete ? values.map((value) => Math.min(0, value)) : values, ...accuracyOf(sizes) };
}
