import {
  type Autoregressive,
  type CellReader,
  type Conditioner,
  type Family,
  type FitResult,
  InputError,
  type Model,
  type Rows,
  type Schema,
} from '@oade/core';
import {
  checkComplete,
  checkFit,
  checkFitSize,
  clamp,
  columnOf,
  meanGiven,
  type OptionRules,
  range,
  realNumber,
  resolveOptions,
  sweep,
  validate,
} from '@oade/core/internal';
import { naturalOrder } from '@oade/orderings';
import * as v from 'valibot';
import { estimateMean } from '../estimate.js';
import { cholesky, fromCholesky, logDensity, normalDistribution } from './normal.js';
import { closedForm, readWeights } from './shared.js';

export interface FullGaussianOptions {
  /** Added to the diagonal of the correlation matrix, so that columns which fix one another leave it invertible. */
  readonly ridge: number;
}

/** Means and deviations need more digits than weights have. */
interface Saved extends FullGaussianOptions {
  readonly means: readonly number[];
  readonly deviations: readonly number[];
}

const NAME = 'full-gaussian';
const RULES: OptionRules<FullGaussianOptions> = { ridge: realNumber(1e-9, 1e9) };
const SAVED = v.object({ ...RULES, means: v.array(realNumber()), deviations: v.array(realNumber(Number.MIN_VALUE)) });
// Each row of a batch may have its own blanks, and then its own covariance.
const MAX_BATCH_CELLS = 2 ** 24;

function checkContinuous({ variables }: Schema): void {
  const other = variables.find((variable) => variable.type !== 'number' || variable.step > 0);
  if (!other) return;
  throw new InputError(
    `${NAME} takes only continuous numbers, and "${other.name}" is ${other.type === 'number' ? 'on a grid' : 'a category'}.` +
      '\nThe families independent and fvsbn take any column.',
  );
}

const standardRow = ({ means, deviations }: Saved, { width, values }: Rows, row: number): Float64Array =>
  values.slice(row * width, (row + 1) * width).map((value, j) => (value - means[j]) / deviations[j]);

/** `factor` is the Cholesky factor of the covariance, in standard units. */
function build(schema: Schema, saved: Saved, factor: Float32Array): Autoregressive {
  const { means, deviations } = saved;
  const D = means.length;
  const whole = fromCholesky(factor, D);
  const logScale = deviations.reduce((total, deviation) => total + Math.log(deviation), 0);

  function condition(shown: Rows): Conditioner {
    const beliefs = range(shown.count).map(() => ({ centre: new Float64Array(D) as Float64Array, covariance: whole }));
    function show(column: number, values: Float64Array): void {
      // Rows that have shown the same columns share one covariance.
      const updated = new Map<Float64Array, Float64Array>();
      for (const [row, value] of values.entries()) {
        if (Number.isNaN(value)) continue;
        const { centre, covariance } = beliefs[row];
        const swept = updated.get(covariance) ?? sweep(covariance.slice(), D, column);
        updated.set(covariance, swept);
        const standard = (value - means[column]) / deviations[column];
        beliefs[row] = { centre: meanGiven(centre, swept, column, standard), covariance: swept };
      }
    }
    for (let column = 0; column < D; column++) show(column, columnOf(shown, column));
    async function predict(): Promise<CellReader> {
      const now = [...beliefs];
      return (row, j, temperature = 1) => {
        const { centre, covariance } = now[row];
        const deviation = Math.sqrt(temperature * covariance[j * (D + 1)]);
        return normalDistribution(means[j] + deviations[j] * centre[j], deviations[j] * deviation);
      };
    }
    return { show, predict };
  }

  return {
    family: NAME,
    kind: 'any-order',
    schema,
    orders: [naturalOrder(D)],
    batchRows: clamp(Math.floor(MAX_BATCH_CELLS / D ** 2), 1, 4096),
    condition,
    logProbs: async (rows) =>
      range(rows.count).map((row) => logDensity(factor, standardRow(saved, rows, row)) - logScale),
    state: () => ({ options: saved, weights: { factor: { shape: [D, D], data: factor } } }),
  };
}

function momentsOf(name: string, cells: Float64Array): { mean: number; deviation: number } {
  if (cells.every((cell) => cell === cells[0])) return { mean: cells[0], deviation: 1 };
  const { mean, standardError, count } = estimateMean(cells);
  const deviation = standardError * Math.sqrt(count - 1);
  if (deviation > 0 && deviation < Infinity) return { mean, deviation };
  throw new InputError(`The numbers in "${name}" are too large or too small to square. Rescale them.`);
}

/** One multivariate normal, by maximum likelihood. Every marginal and conditional is exact. */
export const fullGaussian: Family<FullGaussianOptions> = {
  name: NAME,
  async fit(schema, rows, given, control = {}): Promise<FitResult> {
    checkFit(schema, rows, control);
    checkContinuous(schema);
    checkComplete(NAME, schema, rows, 'row', 'independent');
    const options = resolveOptions(NAME, RULES, { ridge: 1e-6 }, given);
    // The covariance is held before and after it is factored, in double precision, beside the factor.
    checkFitSize({ weights: 4 * rows.width ** 2, training: 20 * rows.width ** 2, options: [] }, control);
    const moments = schema.variables.map(({ name }, j) => momentsOf(name, columnOf(rows, j)));
    const saved = { ...options, means: moments.map(({ mean }) => mean), deviations: moments.map((m) => m.deviation) };
    const D = rows.width;
    const lower = new Float64Array(D * D);
    for (let row = 0; row < rows.count; row++) {
      const z = standardRow(saved, rows, row);
      for (let i = 0; i < D; i++) {
        const share = z[i] / rows.count;
        for (let j = 0; j <= i; j++) lower[i * D + j] += share * z[j];
      }
    }
    for (let i = 0; i < D; i++) lower[i * (D + 1)] += options.ridge;
    return closedForm(build(schema, saved, new Float32Array(cholesky(lower, D))));
  },
  async restore(schema, { options, weights }): Promise<Model> {
    checkContinuous(schema);
    const saved = validate(`The ${NAME} option`, SAVED, options);
    const D = schema.variables.length;
    if (saved.means.length !== D || saved.deviations.length !== D) {
      throw new InputError(`The model needs a mean and a deviation for each of its ${D} columns.`);
    }
    return build(
      schema,
      saved,
      readWeights(weights, 'factor', [D, D], (value, at) => at % (D + 1) > 0 || value > 0),
    );
  },
};
