// The default family: the trees, and the network where a short trial shows that it adds to them.
import {
  type FitControl,
  type FitResult,
  InputError,
  type Model,
  openCheckpoint,
  type Progress,
  type Rows,
  type Schema,
} from '@oade/core';
import { checkFit, isAnyOrder, memberWeights, realNumber, restoreModel, validate } from '@oade/core/internal';
import { forest } from '@oade/forest';
import type { BackendOptions } from '@oade/tensor';
import * as v from 'valibot';
import { type AnyFamily, loadOrderlessNade } from '../any-family.js';
import { AUTO, blend, isBlend } from './blend.js';
import { planFor } from './plan.js';
import { type Weighing, weigh } from './weigh.js';

type Context = FitControl & BackendOptions;

/** Where the trees and the trial end, as shares of the progress and of a time budget. */
const ENDS = { trees: 0.4, trial: 0.55 };

async function fitBlend(
  schema: Schema,
  rows: Rows,
  options: object = {},
  context: Context = {},
  from?: Model,
): Promise<FitResult> {
  const { effort = 'normal', seconds = Infinity, signal, valid, onProgress } = context;
  checkFit(schema, rows, context);
  const plan = planFor(effort, rows.count, schema);
  const isAsked = from !== undefined || Object.keys(options).length > 0;
  const isTried = isAsked || plan.isTried;
  const checkpoint = await openCheckpoint({ family: AUTO, schema, rows, options, from }, context);
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  let steps = 0;

  /** The context of the stretch from `start` to `end` of the whole fit. */
  const stage = (name: string, start: number, end: number): Context => ({
    ...context,
    checkpoint: checkpoint?.part(name),
    seconds: context.seconds && (end - start) * seconds,
    onProgress: (progress: Progress) =>
      onProgress?.({
        ...progress,
        fraction: start + (end - start) * progress.fraction,
        step: steps + progress.step,
        seconds: elapsed(),
      }),
  });
  const trees = await forest.fit(schema, rows, {}, stage('trees', 0, isTried ? ENDS.trees : 1));
  steps += trees.training.steps;
  let { stopped } = trees.training;
  let best: (FitResult & Weighing) | undefined;

  /** Keeps the network if it is the best so far, and returns its gain. */
  async function tryNetwork(fit: (family: AnyFamily) => Promise<FitResult> | undefined): Promise<number> {
    if (signal?.aborted) return 0;
    // A network that is aborted before its first step throws, which must not lose the trees.
    const network = await fit(await loadOrderlessNade())?.catch((error) => {
      if (!signal?.aborted) throw error;
    });
    if (!network) return 0;
    steps += network.training.steps;
    if (network.training.stopped === 'time') stopped = 'time';
    const weighing = await weigh(trees.model, network, rows, valid);
    if (isAsked || weighing.gain > (best?.gain ?? plan.keep)) best = { ...network, ...weighing };
    return weighing.gain;
  }
  if (isAsked) {
    const last = stage('network', ENDS.trees, 1);
    await tryNetwork((family) =>
      from ? family.fitFrom?.(from, rows, options, last) : family.fit(schema, rows, options, last),
    );
  } else if (isTried) {
    const gain = await tryNetwork((family) =>
      family.fit(schema, rows, {}, { ...stage('trial', ENDS.trees, ENDS.trial), effort: 'fast' }),
    );
    if (gain >= plan.lengthen) {
      await tryNetwork((family) =>
        family.fit(schema, rows, plan.options, { ...stage('network', ENDS.trial, 1), effort: plan.effort }),
      );
    }
  }

  const { loss } = trees.training.history[trees.training.history.length - 1];
  onProgress?.({ fraction: 1, step: steps, seconds: elapsed(), loss });
  const training = { ...trees.training, steps, stopped: signal?.aborted ? 'aborted' : stopped } as const;
  if (!best) {
    const alone = (model: Model): Model =>
      blend(
        [model],
        schema.variables.map(() => [1]),
      );
    return {
      model: alone(trees.model),
      training,
      heldOut: trees.heldOut.map((fold) => ({ ...fold, model: alone(fold.model) })),
    };
  }
  const { weights, model, heldOut } = best;
  const unseenByBoth = heldOut.flatMap((set) =>
    trees.heldOut.map((fold) => {
      const left = new Set(fold.indices);
      return { model: blend([fold.model, set.model], weights), indices: set.indices.filter((row) => left.has(row)) };
    }),
  );
  return {
    model: blend([trees.model, model], weights),
    training,
    heldOut: unseenByBoth.filter(({ indices }) => indices.length > 0),
  };
}

const STATE = v.object({
  parts: v.pipe(v.array(v.object({ family: v.string(), options: v.unknown() })), v.nonEmpty(), v.maxLength(2)),
  weights: v.array(v.array(realNumber(0, 1))),
});

export const auto: AnyFamily = {
  name: AUTO,
  makesJobs: true,
  fit: (schema, rows, options, context) => fitBlend(schema, rows, options, context),
  // Trees cannot go on from others, so they are grown anew.
  fitFrom: (start, rows, options, context) =>
    fitBlend(start.schema, rows, options, context, isBlend(start) ? start.parts[1] : undefined),
  async restore(schema, state, context): Promise<Model> {
    const { parts, weights } = validate('The blend', STATE, state.options);
    const models: Model[] = [];
    for (const [k, { family, options }] of parts.entries()) {
      const known = k === 0 ? forest : await loadOrderlessNade();
      models.push(
        await restoreModel(
          { family, schema, state: { options, weights: memberWeights(state.weights, k) } },
          [known],
          context,
        ),
      );
    }
    const sumsTo1 = (ofParts: number[]): boolean =>
      ofParts.length === parts.length && Math.abs(ofParts.reduce((a, b) => a + b) - 1) < 1e-9;
    if (weights.length !== schema.variables.length || !weights.every(sumsTo1) || !models.every(isAnyOrder)) {
      throw new InputError('Its weights do not match its columns.');
    }
    return blend(models, weights);
  },
};
