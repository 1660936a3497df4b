import {
  type Autoregressive,
  type CellReader,
  type Conditioner,
  type Family,
  type FitControl,
  type FitResult,
  InputError,
  type Model,
  type Progress,
  Random,
  type Rows,
  type Schema,
  type StopReason,
  type TrainingReport,
  takeRows,
} from '@oade/core';
import {
  checkFit,
  checkFitSize,
  histogramDistribution,
  logSumExp,
  normalizeLogs,
  type OptionRules,
  range,
  realNumber,
  resolveOptions,
  splitRows,
  startsOf,
  validate,
  wholeNumber,
} from '@oade/core/internal';
import { naturalOrder } from '@oade/orderings';
import * as v from 'valibot';
import { estimateMean } from '../estimate.js';
import { type Counts, countClasses, type LatentClasses, latentClasses, toShares } from './latent-classes.js';
import { readWeights } from './shared.js';

export interface BernoulliMixtureOptions {
  /** By default 2·√rows, up to 256. */
  readonly components: number;
  /** How many rows' worth of each column's own frequencies every component starts with. */
  readonly smoothing: number;
  /** The most rounds of EM. */
  readonly steps: number;
  /** Rounds in a row with no gain that end training, or 0 to go on to the last. */
  readonly patience: number;
  /** The share of the rows set aside for validation when none are given. */
  readonly holdout: number;
}

const NAME = 'bernoulli-mixture';
const RULES: OptionRules<BernoulliMixtureOptions> = {
  components: wholeNumber(1, 4096),
  smoothing: realNumber(1e-6, 1e9),
  steps: wholeNumber(1, 1e6),
  patience: wholeNumber(0, 1e6),
  holdout: realNumber(0, 0.5),
};
// In nats for each row.
const LEAST_GAIN = 1e-4;

/** The first slot of each column, and then the number of slots. */
function slotsOf({ variables }: Schema): number[] {
  return startsOf(
    variables.map((variable) => {
      if (variable.type === 'category') return variable.levels;
      throw new InputError(`${NAME} takes only categories, and "${variable.name}" is a number.\nTry independent.`);
    }),
  );
}

function scoreRows(mixture: LatentClasses, K: number, rows: Rows): Float64Array {
  const joint = new Float64Array(K);
  return new Float64Array(rows.count).map((_, row) => {
    mixture.logJoint(rows, row, joint);
    return logSumExp(joint);
  });
}

function build(schema: Schema, options: BernoulliMixtureOptions, counts: Counts): Autoregressive {
  const [starts, K] = [slotsOf(schema), options.components];
  const mixture = latentClasses(starts, counts);
  const { chances } = mixture;

  function condition(shown: Rows): Conditioner {
    const joints = range(shown.count).map(() => new Float64Array(K));
    for (const [row, joint] of joints.entries()) mixture.logJoint(shown, row, joint);
    return {
      async predict(): Promise<CellReader> {
        const posteriors = joints.map(normalizeLogs);
        return (row, column, temperature) => {
          const edges = range(starts[column + 1] - starts[column] + 1);
          const chanceOf = (code: number): number =>
            posteriors[row].reduce((total, share, k) => total + share * chances[(starts[column] + code) * K + k], 0);
          const histogram = { edges, counts: edges.slice(0, -1).map(chanceOf) };
          return histogramDistribution(schema.variables[column], histogram, temperature);
        };
      },
      show(column, values): void {
        for (const [row, code] of values.entries()) {
          if (Number.isNaN(code)) continue;
          for (let k = 0; k < K; k++) joints[row][k] += Math.log(chances[(starts[column] + code) * K + k]);
        }
      },
    };
  }

  const weights = {
    classes: { shape: [K], data: counts.classes },
    levels: { shape: [chances.length / K, K], data: counts.levels },
  };
  return {
    family: NAME,
    kind: 'any-order',
    schema,
    orders: [naturalOrder(schema.variables.length)],
    batchRows: 1024,
    condition,
    logProbs: async (rows) => scoreRows(mixture, K, rows),
    state: () => ({ options, weights }),
  };
}

/** Expectation maximisation from random shares. It keeps the round that scores best on `valid`. */
async function runEm(
  starts: readonly number[],
  rows: Rows,
  valid: Rows,
  { components: K, smoothing, steps, patience }: BernoulliMixtureOptions,
  { seed = 0, seconds: budget = Infinity, signal, onProgress }: FitControl,
): Promise<{ counts: Counts; training: TrainingReport }> {
  const started = performance.now();
  const halves = new Float64Array(starts[rows.width]).fill(0.5);
  const pooled = countClasses(starts, rows, halves, 1, (_, shares) => shares.fill(1));
  const prior = latentClasses(starts, pooled).chances.map((chance) => chance * smoothing);
  const random = new Random(seed);
  let counts = countClasses(starts, rows, prior, K, (_, shares) => {
    shares.fill(0)[random.integer(K)] = 1;
  });

  let mixture = latentClasses(starts, counts);
  let best = { counts, loss: Infinity };
  let [stale, stopped]: [number, StopReason?] = [0];
  const history: Progress[] = [];
  while (!stopped) {
    let loss = 0;
    counts = countClasses(starts, rows, prior, K, (row, shares) => {
      mixture.logJoint(rows, row, shares);
      loss -= toShares(shares) / rows.count;
    });
    mixture = latentClasses(starts, counts);
    const validationLoss = valid.count > 0 ? -estimateMean(scoreRows(mixture, K, valid)).mean : undefined;
    const score = validationLoss ?? loss;
    // The first rounds gain little, as the components have yet to move apart.
    stale = score < best.loss - LEAST_GAIN || history.length < 10 ? 0 : stale + 1;
    if (score < best.loss) best = { counts, loss: score };

    const [step, seconds] = [history.length + 1, (performance.now() - started) / 1000];
    history.push({
      fraction: Math.min(1, Math.max(step / steps, seconds / budget)),
      step,
      seconds,
      loss,
      validationLoss,
    });
    onProgress?.(history[step - 1]);
    await new Promise((resolve) => setTimeout(resolve));
    if (step >= steps) stopped = 'finished';
    else if (signal?.aborted) stopped = 'aborted';
    else if (seconds >= budget) stopped = 'time';
    else if (patience > 0 && stale >= patience) stopped = 'patience';
  }
  return { counts: best.counts, training: { steps: history.length, stopped, recoveries: 0, history } };
}

/** p(x) = Σₖ πₖ Πⱼ p(xⱼ | k). Columns may have more than two levels, and rows may have blanks. */
export const bernoulliMixture: Family<BernoulliMixtureOptions> = {
  name: NAME,
  async fit(schema, rows, given, control = {}): Promise<FitResult> {
    checkFit(schema, rows, control);
    const components = Math.min(Math.round(2 * Math.sqrt(rows.count)), rows.count, 256);
    const defaults = { components, smoothing: 1, steps: 100, patience: 5, holdout: 0.1 };
    const options = resolveOptions(NAME, RULES, defaults, given);
    const weights = 4 * slotsOf(schema)[rows.width] * options.components;
    // A round holds its counts and their chances in double precision, beside the last round's and the best.
    checkFitSize({ weights, training: 6 * weights, options: ['components'] }, control);
    const [split] = splitRows(rows, options.holdout, 1, control);
    const trained = split.heldOut.length > 0 ? takeRows(rows, split.training) : rows;
    const { counts, training } = await runEm(slotsOf(schema), trained, split.valid, options, control);
    const model = build(schema, options, counts);
    return { model, training, heldOut: split.heldOut.length > 0 ? [{ model, indices: split.heldOut }] : [] };
  },
  async restore(schema, { options: saved, weights }): Promise<Model> {
    const options = validate(`The ${NAME} option`, v.object(RULES), saved);
    const [slots, K] = [slotsOf(schema)[schema.variables.length], options.components];
    const read = (name: string, shape: number[]): Float32Array =>
      readWeights(weights, name, shape, (count) => count > 0);
    return build(schema, options, { classes: read('classes', [K]), levels: read('levels', [slots, K]) });
  },
};
