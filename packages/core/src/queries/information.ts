import { InputError } from '../errors.js';
import { range } from '../math.js';
import type { Model } from '../model.js';
import { finished, watchedChunks, within } from '../progress.js';
import { checkRows, type Rows, sliceRows } from '../rows.js';
import { checkColumns, type Schema } from '../schema.js';
import { validate, wholeNumber } from '../validate.js';
import { binsOf, type Outcome, outcomesOf } from './discretize.js';
import { type Accuracy, accuracyOf, exactSizes, type Query, type QueryOptions, resolveQuery } from './particles.js';
import { forEachPrediction } from './predict.js';
import { predictVariants, type Variant } from './variants.js';
import { keepColumns } from './walk.js';

export interface InformationOptions extends QueryOptions {
  /** The column to learn about, by index. The rows' own values of it are ignored. */
  readonly target: number;
  /** What each column costs to measure, 1 by default. `Infinity` rules it out. */
  readonly costs?: ArrayLike<number>;
  /** How many slices a number is cut into, 16 by default. It can then show at most log(resolution) nats. */
  readonly resolution?: number;
}

/** A blank that could be measured. */
export interface Candidate {
  readonly column: number;
  /** I(target; this cell | the row's known cells), in nats. */
  readonly information: number;
}

export interface Information extends Accuracy {
  /** For each row, its blanks: the most information for its cost first. */
  readonly candidates: readonly (readonly Candidate[])[];
}

/** A value that a blank may turn out to have. */
interface Hypothesis extends Variant, Outcome {
  /** p(this value, each bin of the target | the row's known cells). */
  joint: readonly number[];
}

// Each cell of a batch brings a hypothesis for each of its values.
const BATCH_CELLS = 1024;

/** Σ p(x, y) · log(p(x, y) / (p(x) · p(y))), with the margins taken from the table itself. */
function mutualInformation(joint: readonly (readonly number[])[]): number {
  const ofX = joint.map((line) => line.reduce((a, b) => a + b, 0));
  const ofY = joint[0].map((_, y) => joint.reduce((total, line) => total + line[y], 0));
  const all = ofX.reduce((a, b) => a + b, 0);
  let nats = 0;
  for (const [x, line] of joint.entries()) {
    for (const [y, p] of line.entries()) if (p > 0) nats += p * (Math.log(p / ofX[x]) - Math.log(ofY[y] / all));
  }
  return Math.max(0, nats / all);
}

function checkCosts({ variables }: Schema, costs: ArrayLike<number> = variables.map(() => 1)): ArrayLike<number> {
  if (costs.length !== variables.length) {
    throw new InputError(`There are ${costs.length} costs for ${variables.length} columns.`);
  }
  const wrong = variables.findIndex((_, j) => !(typeof costs[j] === 'number' && costs[j] > 0));
  if (wrong < 0) return costs;
  throw new InputError(`The cost of "${variables[wrong].name}" must be a number above 0, not ${costs[wrong]}.`);
}

/**
 * Feature acquisition: how much measuring each blank would tell about a target. The joint distribution of the two is
 * p(blank | known) · p(target | blank, known), both from `predict`, and it is summed over, not sampled.
 */
export async function information(model: Model, rows: Rows, options: InformationOptions): Promise<Information> {
  const { schema } = model;
  checkRows(schema, rows);
  const [target] = checkColumns(schema, [options.target]);
  const costs = checkCosts(schema, options.costs);
  const resolution = validate('The resolution', wholeNumber(2, 1024), options.resolution ?? 16);
  const measurable = range(rows.width).filter((j) => j !== target && costs[j] < Infinity);

  async function rank(known: Rows, sizes: Float64Array, query: Query): Promise<Candidate[][]> {
    const bins: ReturnType<typeof binsOf>[] = [];
    const blanks: Hypothesis[][][] = [];
    const first = await forEachPrediction(model, known, within(query, 0, 0.1), (row, at) => {
      const columns = measurable.filter((j) => Number.isNaN(known.values[row * known.width + j]));
      if (columns.length > 0) bins[row] = binsOf(schema.variables[target], at(target), resolution);
      blanks[row] = columns.map((column) =>
        outcomesOf(schema.variables[column], at(column), resolution).map((one) => ({ ...one, row, column, joint: [] })),
      );
    });
    sizes.set(first);
    await predictVariants(
      model,
      known,
      blanks.flat(2),
      { ...within(query, 0.1, 1), columns: [target] },
      sizes,
      (one, at) => {
        one.joint = bins[one.row](at(target)).map((p) => p * one.weight);
      },
    );
    return blanks.map((ofRow) =>
      ofRow
        .map((values) => ({ column: values[0].column, information: mutualInformation(values.map((v) => v.joint)) }))
        .sort((a, b) => b.information / costs[b.column] - a.information / costs[a.column]),
    );
  }

  const withoutTarget = keepColumns(rows, (column) => column !== target);
  const sizes = exactSizes(rows.count);
  const candidates: Candidate[][] = [];
  for (const [start, end, query] of watchedChunks(rows.count, BATCH_CELLS / rows.width, resolveQuery(options))) {
    candidates.push(...(await rank(sliceRows(withoutTarget, start, end), sizes.subarray(start), query)));
  }
  return finished(options, { candidates, ...accuracyOf(sizes) });
}
